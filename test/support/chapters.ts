import { records } from './formula';

/** The lines of a money function, without the three totals. The last input is its options. */
export function itemised(name, ...inputs) {
  const options = inputs.pop();
  return records(name, ...inputs, `${options}; wynik=tabela`).slice(0, -3);
}

export function amountsByCode(name, ...inputs) {
  return itemised(name, ...inputs).map(({ kod, kwota }) => [kod, kwota]);
}

export function allNotes(name, ...inputs): string {
  const options = inputs.pop();
  return records(name, ...inputs, `${options}; wynik=tabela`)
    .map(({ uwagi }) => uwagi)
    .join(' ');
}

export const column = (...cells) => cells.map((cell) => [cell]);
