import { type Day, dottedDate } from '../../basics/day';
import type { Decimal } from '../../basics/decimal';
import { type Text, text, withComma } from '../../basics/text';
import type { Row } from '../../tariff/model';
import { percent } from '../../tariff/rate-words';
import { type Basis, unitOfBasis } from '../../tariff/units';
import { chargeName, printedRate, zoneLabel } from '../rate-names';

function since(day: Day | undefined): Text {
  return day === undefined ? text('', '') : text(` od ${dottedDate(day)}`, ` from ${dottedDate(day)}`);
}

function about(subject: Text, pl: string, en: string): Text {
  return text(`${subject.pl} – ${pl}`, `${subject.en} – ${en}`);
}

const aboutRate = (row: Row, pl: string, en: string): Text => about(printedRate(row), pl, en);
const aboutCharge = ({ code, zone }: Row, pl: string, en: string): Text => about(chargeName(code, zone), pl, en);

export const checkMessages = {
  nothingFound: text('Kontrola nie wykazała nieprawidłowości.', 'The checks found nothing.'),
  noRate: (code: string, zone: string, facts: readonly (readonly [string, unknown])[], day: Day | undefined): Text => {
    const shown = (value: unknown): string =>
      typeof value === 'number' ? withComma(Number(value.toFixed(4))) : String(value);
    const when = facts.map(([fact, value]) => `${fact}=${shown(value)}`).join('; ');
    return about(
      chargeName(code, zone),
      `brak stawki${when && ` dla warunku ${when}`}${since(day).pl}. Dodaj wiersz; jeśli opłaty nie ma, wpisz w nim „brak”.`,
      `no rate${when && ` for the condition ${when}`}${since(day).en}. Add a row; if nothing is charged, enter "brak" in it.`,
    );
  },
  noNationalRate: (code: string, day: Day | undefined): Text =>
    about(
      chargeName(code),
      `stawka krajowa${since(day).pl} nie jest znana. Dodaj ją w wierszu z datami, bez grupy.`,
      `the national rate${since(day).en} is not known. Add it in a row with dates and no group.`,
    ),
  unknown: (row: Row): Text =>
    aboutCharge(
      row,
      `stawka jest oznaczona jako nieznana. ${row.label}`.trim(),
      `the rate is marked as not known. ${row.label}`.trim(),
    ),
  doubtful: (row: Row): Text =>
    aboutRate(
      row,
      `stawka jest oznaczona jako wątpliwa. Popraw ją albo podaj w rachunku opcję stawka.${row.code}.`,
      `the rate is marked as doubtful. Correct it, or give a bill the option stawka.${row.code}.`,
    ),
  zero: (row: Row): Text =>
    aboutCharge(
      row,
      'wartość wynosi 0. Jeśli komórka jest pusta, uzupełnij ją.',
      'the value is 0. If its cell is blank, fill it in.',
    ),
  derived: (row: Row, { times, atMost }: { times: Decimal; atMost: boolean }, base: string, expected: Decimal): Text =>
    aboutRate(
      row,
      `powinno być ${atMost ? 'najwyżej ' : ''}${percent(times)} stawki grupy ${base}, czyli ${withComma(expected)}; różnicy nie tłumaczy zaokrąglenie.`,
      `it should be ${atMost ? 'at most ' : ''}${percent(times)} of the rate of ${base}, which is ${withComma(expected)}; rounding does not explain the gap.`,
    ),
  industrial: (code: string, zone: string, share: Decimal, least: Decimal, base: string): Text => {
    const found = percent(share.toDecimalPlaces(4));
    return about(
      chargeName(code, zone),
      `${found} stawki grupy ${base}, a § 7 ust. 15 rozporządzenia dopuszcza od ${percent(least)} do 100%.`,
      `${found} of the rate of ${base}, where § 7(15) of the regulation allows ${percent(least)} to 100%.`,
    );
  },
  noIndustrialBase: text(
    'Stawki grupy przemysłowej muszą wynikać ze stawek grupy wielostrefowej o tych samych strefach (§ 7 ust. 15 rozporządzenia), a takiej tu nie ma.',
    'The rates of an industrial group must follow those of a multi-zone group with the same zones (§ 7(15) of the regulation), and there is none.',
  ),
  ended: (row: Row, end: Row): Text =>
    aboutRate(
      row,
      `tej opłaty nie pobiera się od ${dottedDate(end.from)}. Usuń stawkę.`,
      `this charge is not levied from ${dottedDate(end.from)}. Remove the rate.`,
    ),
  outlives: (row: Row, end: Row): Text =>
    aboutRate(
      row,
      `tej opłaty nie pobiera się od ${dottedDate(end.from)}. Wpisz ${dottedDate(end.from - 1)} w kolumnie „do”.`,
      `this charge is not levied from ${dottedDate(end.from)}. Enter ${dottedDate(end.from - 1)} in the column "do".`,
    ),
  wrongUnit: (row: Row, tooLarge: boolean): Text =>
    aboutRate(
      row,
      `stawka jest nieprawdopodobnie ${tooLarge ? 'wysoka' : 'niska'}. Sprawdź jednostkę (kWh czy MWh, kW czy MW) i przecinek.`,
      `the rate is implausibly ${tooLarge ? 'high' : 'low'}. Check its unit (kWh or MWh, kW or MW) and its decimal mark.`,
    ),
  unusualBasis: (row: Row, usual: Basis): Text =>
    aboutRate(
      row,
      `nietypowa jednostka; taka grupa płaci zwykle w ${unitOfBasis(usual)}.`,
      `an unusual unit; such a group usually pays in ${unitOfBasis(usual)}.`,
    ),
  outlier: (row: Row, ratio: number): Text => {
    const times = withComma(Number(Math.max(ratio, 1 / ratio).toFixed(1)));
    return aboutRate(
      row,
      `${times}× ${ratio > 1 ? 'więcej' : 'mniej'} niż mediana podobnych stawek. Sprawdź przecinek.`,
      `${times}× ${ratio > 1 ? 'above' : 'below'} the median of like rates. Check its decimal mark.`,
    );
  },
  outOfOrder: (row: Row, other: Row): Text => {
    const rival = `${withComma(other.number ?? 0)} ${other.unit}`;
    return aboutRate(
      row,
      `więcej niż ${rival} w wierszu ${other.line}, a zwykle jest odwrotnie. Sprawdź przecinek w obu stawkach.`,
      `more than ${rival} in row ${other.line}, which is usually the higher. Check the decimal marks of both.`,
    );
  },
  notNational: (row: Row, national: Row, day: Day): Text => {
    const value = `${withComma(national.number ?? 0)} ${national.unit}`;
    return aboutRate(
      row,
      `stawka krajowa${since(day).pl} wynosi ${value}. Rachunek użyje stawki z tabeli.`,
      `the national rate${since(day).en} is ${value}. A bill will use the table's.`,
    );
  },
  wage: (found: Decimal, year: number, due: Decimal | undefined): Text => {
    const figure = due ? ` (${withComma(due)} zł)` : '';
    return text(
      `Bonifikaty są liczone od ${withComma(found)} zł, a nie od przeciętnego wynagrodzenia z ${year} r.${figure}, czyli z roku przed zatwierdzeniem taryfy.`,
      `Credits rest on ${withComma(found)} zł, not on the average wage of ${year}${figure}, the year before approval.`,
    );
  },
  noHours: (zones: readonly string[], quality: boolean): Text => {
    const [pl, en] = (['pl', 'en'] as const).map((language) =>
      zones.map((zone) => zoneLabel(zone)[language]).join(', '),
    );
    return text(
      `Strefy ${quality ? 'stawki jakościowej ' : ''}bez godzin: ${pl}. Dodaj wiersze „strefa”, aby rozliczać dane z licznika.`,
      `${quality ? 'Quality zones' : 'Zones'} without hours: ${en}. Add "strefa" rows to bill meter data.`,
    );
  },
  strayGroup: (group: string): Text =>
    text(
      `Grupa ${group} nie ma stawek, więc ten wiersz jej nie dotyczy. Sprawdź nazwę.`,
      `The group ${group} has no rates, so this row does nothing for it. Check the name.`,
    ),
  endsBeforeStart: text('Koniec taryfy wypada przed jej początkiem.', 'The tariff ends before it starts.'),
  undated: (start: boolean): Text =>
    text(
      `Brak daty ${start ? 'początku' : 'końca'} taryfy, więc rachunek nie wykryje dat spoza jej okresu.`,
      `The tariff has no ${start ? 'start' : 'end'} date, so a bill will not notice dates outside its period.`,
    ),
  startsBeforeApproval: text(
    'Taryfa zaczyna się przed dniem zatwierdzenia.',
    'The tariff starts before the day of its approval.',
  ),
  neverInForce: (row: Row): Text =>
    aboutCharge(
      row,
      'daty stawki leżą w całości poza okresem taryfy.',
      "the dates of the rate lie wholly outside the tariff's period.",
    ),
};
