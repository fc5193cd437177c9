import type { Day } from '../../engine/basics/day';
import { type Text, text } from '../../engine/basics/text';
import type { Tariff } from '../../engine/tariff/model';
import type { Choice } from './choice';

const words = {
  unreadable: text('tabela ma błędy', 'the table has errors'),
  expired: text('wygasła', 'expired'),
  households: text('tylko grupy G (gospodarstwa domowe)', 'G groups only (households)'),
  secondary: text('stawki ze źródeł wtórnych', 'rates from secondary sources'),
};

export function hasExpired({ validity }: Tariff, day: Day): boolean {
  return validity.to < day;
}

/** Most of its rates were not read from the tariff's own text. */
function isSecondary({ rows }: Tariff): boolean {
  const rates = rows.filter(({ price }) => price);
  return rates.filter(({ evidence }) => evidence === '1' || evidence === '2').length > rates.length / 2;
}

/** What to know of a tariff before calculating with it, as one line. */
export function cautionsOf({ tariff, problem }: Choice, day: Day): Text | undefined {
  const found = problem
    ? [words.unreadable]
    : [
        ...(hasExpired(tariff, day) ? [words.expired] : []),
        ...([...tariff.groups.values()].every(({ name }) => /^g/i.test(name)) ? [words.households] : []),
        ...(isSecondary(tariff) ? [words.secondary] : []),
      ];
  const line = (parts: string[]): string => parts.join(', ').replace(/^./, (first) => first.toUpperCase());
  return found.length > 0 ? text(line(found.map(({ pl }) => pl)), line(found.map(({ en }) => en))) : undefined;
}
