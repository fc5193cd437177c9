import { excerpt, type Text, text, withComma } from '../engine/basics/text';

interface Bounds {
  readonly min: number;
  readonly max: number | undefined;
  readonly positive: boolean;
  readonly share: boolean;
}

function allowed({ min, max, positive, share }: Bounds): Text {
  const shown = (bound: number): string => (share ? `${withComma(Math.round(bound * 100))}%` : withComma(bound));
  const lower = positive ? text('większą od 0', 'above 0') : text(`od ${shown(min)}`, `from ${shown(min)}`);
  if (max === undefined) return positive ? lower : text(`${lower.pl} wzwyż`, `${lower.en} up`);
  return text(`${lower.pl} do ${shown(max)}`, `${lower.en} to ${shown(max)}`);
}

export function suggestion(meant: string | undefined): Text {
  return meant ? text(` Czy chodzi o ${meant}?`, ` Did you mean ${meant}?`) : text('', '');
}

export const inputMessages = {
  missingSeveral: (names: readonly string[]): Text =>
    text(`Brak wartości: ${names.join(', ')}. Uzupełnij je.`, `Missing: ${names.join(', ')}. Fill them in.`),
  errorCell: (name: string, code: string, place?: readonly [row: number, column: number]): Text =>
    text(
      `${name}: komórka${place ? ` w ${place[0]}. wierszu i ${place[1]}. kolumnie zakresu` : ''} zawiera błąd ${code}. Najpierw ją popraw.`,
      `${name}: the cell${place ? ` in row ${place[0]}, column ${place[1]} of the range` : ''} holds the error ${code}. Mend it first.`,
    ),
  missing: (name: string, help: Text): Text =>
    text(`${name}: brak wartości. ${help.pl}.`, `${name} is missing. ${help.en}.`),
  missingOption: (name: string, help: Text): Text =>
    text(`opcje: podaj opcję ${name}. ${help.pl}.`, `opcje: give the option ${name}. ${help.en}.`),
  oneCell: (name: string): Text =>
    text(`${name}: podaj jedną wartość, nie zakres.`, `${name}: give one value, not a range.`),
  tooManyCells: (name: string, limit: number): Text =>
    text(
      `${name}: zakres może mieć najwyżej ${limit} komórek. Zmniejsz go.`,
      `${name}: a range may have at most ${limit} cells. Make it smaller.`,
    ),
  notANumber: (name: string, typed: unknown, unit: string | undefined): Text =>
    text(
      `${name}: „${excerpt(typed)}” nie jest liczbą${unit ? ` w ${unit}` : ''}. Wpisz np. 12,5.`,
      `${name}: "${excerpt(typed)}" is not a number${unit ? ` in ${unit}` : ''}. Enter 12.5, say.`,
    ),
  outOfRange: (name: string, typed: unknown, bounds: Bounds): Text =>
    text(
      `${name}: ${excerpt(typed)} jest poza zakresem. Podaj wartość ${allowed(bounds).pl}${bounds.share ? ' (ze znakiem % albo jako ułamek)' : ''}.`,
      `${name}: ${excerpt(typed)} is out of range. Give a value ${allowed(bounds).en}${bounds.share ? ' (with % or as a fraction)' : ''}.`,
    ),
  notADate: (name: string, typed: unknown): Text =>
    text(
      `${name}: „${excerpt(typed)}” nie jest datą z lat 1990–2099. Wpisz np. 2026-01-31 albo 31.01.2026.`,
      `${name}: "${excerpt(typed)}" is not a date in 1990–2099. Enter 2026-01-31 or 31.01.2026, say.`,
    ),
  notOneOf: (name: string, typed: unknown, choices: readonly string[]): Text =>
    text(
      `${name}: nieznana wartość „${excerpt(typed)}”. Dozwolone: ${choices.join(', ')}.`,
      `${name}: unknown value "${excerpt(typed)}". Allowed: ${choices.join(', ')}.`,
    ),
  zoneShape: (name: string): Text =>
    text(
      `${name}: podaj wiersz albo kolumnę wartości w kolejności stref lub dwie kolumny: strefa i wartość.`,
      `${name}: give a row or a column of values in the order of the zones, or two columns: zone and value.`,
    ),
  unknownTariff: (name: string, typed: string, meant: string | undefined): Text =>
    text(
      `${name}: nie ma taryfy „${excerpt(typed)}”.${suggestion(meant).pl} Wbudowane podaje TARYFA.LISTA(); każdą inną wczytasz z pliku PDF w okienku dodatku.`,
      `${name}: there is no tariff "${excerpt(typed)}".${suggestion(meant).en} TARYFA.LISTA() lists the bundled ones; import any other from its PDF in the pane.`,
    ),
  unknownOption: (typed: string, meant: string | undefined): Text =>
    text(
      `opcje: ta funkcja nie ma opcji „${excerpt(typed)}”.${suggestion(meant).pl} Opcje pisze się tak: nazwa=wartość; nazwa=wartość.`,
      `opcje: this function has no option "${excerpt(typed)}".${suggestion(meant).en} Options are written name=value; name=value.`,
    ),
  argumentAsOption: (name: string, place: number): Text =>
    text(
      `opcje: ${name} to w tej funkcji ${place}. argument, nie opcja.`,
      `opcje: in this function ${name} is argument ${place}, not an option.`,
    ),
  repeatedOption: (name: string): Text =>
    text(
      `opcje: „${excerpt(name)}” występuje dwa razy. Zostaw jedną wartość.`,
      `opcje: "${excerpt(name)}" occurs twice. Keep one value.`,
    ),
  namelessOption: (value: unknown): Text =>
    text(
      `opcje: wartość „${excerpt(value)}” nie ma obok nazwy opcji.`,
      `opcje: the value "${excerpt(value)}" has no option name beside it.`,
    ),
  unknownFunction: (typed: string, meant: string | undefined): Text =>
    text(
      `Nie ma funkcji „${excerpt(typed)}”.${suggestion(meant).pl}`,
      `There is no function "${excerpt(typed)}".${suggestion(meant).en}`,
    ),
  tooManyArguments: (name: string, parameters: readonly string[]): Text =>
    text(
      `Za dużo argumentów: ${name}(${parameters.join('; ')}).`,
      `Too many arguments: ${name}(${parameters.join('; ')}).`,
    ),
  notFinite: text('Wynik jest zbyt duży. Sprawdź argumenty.', 'The result is too large. Check the arguments.'),
};
