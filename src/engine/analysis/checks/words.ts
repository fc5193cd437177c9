import { type Day, isoDate } from '../../basics/day';
import type { Decimal } from '../../basics/decimal';
import type { Row } from '../../tariff/model';
import { type Basis, unitOfBasis } from '../../tariff/units';
import { type Text, text, withComma } from '../../basics/text';
import { printed } from '../../tariff/figure-words';
import { percent } from '../../tariff/rate-words';

function since(day: Day | undefined): Text {
  return day === undefined ? text('', '') : text(` od ${isoDate(day)}`, ` from ${isoDate(day)}`);
}

export const checkMessages = {
  nothingFound: text('Sprawdzenie nie wykazało uwag.', 'The checks found nothing.'),
  noRate: (code: string, facts: readonly (readonly [string, unknown])[], day: Day | undefined): Text => {
    const shown = (value: unknown): string =>
      typeof value === 'number' ? withComma(Number(value.toFixed(4))) : String(value);
    const when = facts.length > 0 ? ` (${facts.map(([fact, value]) => `${fact}=${shown(value)}`).join('; ')})` : '';
    return text(
      `Brak stawki ${code}${when}${since(day).pl}. Dodaj wiersz; jeśli opłaty nie ma, wpisz w nim „brak”.`,
      `There is no rate ${code}${when}${since(day).en}. Add a row; if nothing is charged, enter "brak" in it.`,
    );
  },
  noNationalRate: (code: string, day: Day | undefined): Text =>
    text(
      `Krajowa stawka ${code}${since(day).pl} nie jest znana. Dodaj ją w wierszu z pustą grupą i z datami.`,
      `The national rate ${code}${since(day).en} is not known. Add it in a row with dates and no group.`,
    ),
  unknown: ({ code, label }: Row): Text =>
    text(
      `Stawka ${code} jest oznaczona jako nieznana. ${label}`.trim(),
      `The rate ${code} is marked as not known. ${label}`.trim(),
    ),
  doubtful: (row: Row): Text =>
    text(
      `Stawka ${printed(row)} jest oznaczona jako wątpliwa; rachunek wymaga jej poprawienia albo opcji stawka.${row.code}.`,
      `The rate ${printed(row)} is marked as doubtful; a bill needs it corrected, or the option stawka.${row.code}.`,
    ),
  zero: ({ code }: Row): Text =>
    text(
      `Wartość ${code} wynosi 0. Jeśli komórka jest pusta, uzupełnij ją.`,
      `The value of ${code} is 0. If its cell is blank, fill it in.`,
    ),
  derived: (row: Row, multiple: Decimal, base: string, expected: Decimal): Text =>
    text(
      `Stawka ${printed(row)} powinna wynosić ${percent(multiple)} stawki ${base}, czyli ${withComma(expected)}; różnicy nie tłumaczy zaokrąglenie.`,
      `The rate ${printed(row)} should be ${percent(multiple)} of that of ${base}, which is ${withComma(expected)}; rounding does not explain the gap.`,
    ),
  unusualBasis: (row: Row, usual: Basis): Text =>
    text(
      `Stawka ${printed(row)} ma nietypową jednostkę: taka grupa płaci zwykle w ${unitOfBasis(usual)}.`,
      `The rate ${printed(row)} has an unusual unit: such a group usually pays in ${unitOfBasis(usual)}.`,
    ),
  outlier: (row: Row, ratio: number): Text => {
    const times = withComma(Number(Math.max(ratio, 1 / ratio).toFixed(1)));
    return text(
      `Stawka ${printed(row)} jest ${times}× ${ratio > 1 ? 'wyższa' : 'niższa'} od mediany podobnych stawek na tym napięciu. Sprawdź przecinek.`,
      `The rate ${printed(row)} is ${times}× ${ratio > 1 ? 'above' : 'below'} the median of like rates at its voltage. Check its decimal mark.`,
    );
  },
  notNational: (row: Row, national: Row, day: Day): Text => {
    const value = `${withComma(national.number ?? 0)} ${national.unit}`;
    return text(
      `Stawka ${printed(row)} różni się od krajowej${since(day).pl}: ${value}. Rachunek użyje stawki z tabeli.`,
      `The rate ${printed(row)} differs from the national one${since(day).en}: ${value}. A bill will use the table's.`,
    );
  },
  wage: (found: Decimal, year: number, due: Decimal | undefined): Text => {
    const figure = due ? ` (${withComma(due)} zł)` : '';
    return text(
      `Bonifikaty liczone są od ${withComma(found)} zł, a nie od przeciętnego wynagrodzenia z ${year} r.${figure}, poprzedzającego rok zatwierdzenia.`,
      `Credits rest on ${withComma(found)} zł, not on the average wage of ${year}${figure}, the year before approval.`,
    );
  },
  noHours: (zones: readonly string[]): Text =>
    text(
      `Strefy bez godzin: ${zones.join(', ')}. Dodaj wiersze „strefa”, aby rozliczać dane z licznika.`,
      `Zones without hours: ${zones.join(', ')}. Add "strefa" rows to bill meter data.`,
    ),
  strayGroup: (group: string): Text =>
    text(
      `Grupa ${group} nie ma stawek, więc ten wiersz jej nie dotyczy. Sprawdź nazwę.`,
      `The group ${group} has no rates, so this row does nothing for it. Check the name.`,
    ),
  endsBeforeStart: text('Koniec taryfy wypada przed jej początkiem.', 'The tariff ends before it starts.'),
  undated: (code: string): Text =>
    text(
      `Brak daty w wierszu „taryfa” o kodzie ${code}: rachunek nie wykryje dat spoza okresu taryfy.`,
      `There is no date in a "taryfa" row with the code ${code}: a bill will not notice dates outside the tariff's period.`,
    ),
  startsBeforeApproval: text(
    'Taryfa zaczyna się przed dniem zatwierdzenia.',
    'The tariff starts before the day of its approval.',
  ),
  neverInForce: ({ code }: Row): Text =>
    text(
      `Daty stawki ${code} leżą w całości poza okresem taryfy.`,
      `The dates of the rate ${code} lie wholly outside the tariff's period.`,
    ),
};
