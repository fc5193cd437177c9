import { type Day, dottedDate, monthAround, type Period } from '../../basics/day';
import type { Decimal } from '../../basics/decimal';
import { type Text, text, verbatim, withComma, zlotys } from '../../basics/text';
import { componentLabels, totalLabels } from '../../tariff/line-words';

const signed = (amount: Decimal): string => `${amount.gt(0) ? '+' : ''}${zlotys(amount)}`;

/** Short, for a frozen column: `03.2026`, or `04.02–05.04.2026`. */
export function periodWords({ from, to }: Period): string {
  const [first, last, month] = [dottedDate(from), dottedDate(to), monthAround(from)];
  if (from === month.from && to === month.to) return last.slice(3);
  return `${first.endsWith(last.slice(5)) ? first.slice(0, 5) : first}–${last}`;
}

const LABELS: Readonly<Record<string, Text>> = {
  ...componentLabels,
  bierna: text('Energia bierna', 'Reactive energy'),
  netto: totalLabels.net,
  vat: totalLabels.vat,
  brutto: totalLabels.gross,
  dystrybucja: text('Dystrybucja', 'Distribution'),
  sprzedaz: text('Sprzedaż', 'Supply'),
};

export function checkLabel(code: string): Text {
  return LABELS[code] ?? verbatim(code);
}

export const verdictWords = {
  zgodna: text('Zgodna', 'Right'),
  zaokraglenie: text('Tylko zaokrąglenie', 'Rounding only'),
  zawyzona: text('Zawyżona', 'Overcharged'),
  zanizona: text('Zaniżona', 'Undercharged'),
  niezgodna: text('Pozycje niezgodne', 'Lines differ'),
};

export const auditMessages = {
  lineDiffers: (code: string, invoiced: Decimal, due: Decimal): Text => {
    const [label, gap] = [checkLabel(code), signed(invoiced.minus(due))];
    return text(
      `${label.pl}: na fakturze ${zlotys(invoiced)}, według taryfy ${zlotys(due)} (${gap}).`,
      `${label.en}: invoiced ${zlotys(invoiced)}, due ${zlotys(due)} (${gap}).`,
    );
  },
  /** The cause comes first, for a narrow column. An only finding leaves its amount to the difference beside it. */
  finding: (cause: Text, code: string | undefined, gap: Decimal | undefined): Text => {
    const [pl, en] = (['pl', 'en'] as const).map((language) => {
      const where = [code && checkLabel(code)[language], gap && signed(gap)].filter(Boolean).join(' ');
      return `${cause[language][0]!.toUpperCase()}${cause[language].slice(1)}${where && ` (${where})`}.`;
    });
    return text(pl!, en!);
  },
  unchecked: (label: Text, amount: Decimal, why: Text): Text =>
    text(
      `Nie sprawdzono: ${label.pl}, ${zlotys(amount)} (${why.pl}).`,
      `Not checked: ${label.en}, ${zlotys(amount)} (${why.en}).`,
    ),
  notChecked: (labels: readonly Text[]): Text =>
    text(
      `Nie sprawdzono: ${labels.map(({ pl }) => pl).join(', ')}.`,
      `Not checked: ${labels.map(({ en }) => en).join(', ')}.`,
    ),
  otherLines: text('Inne pozycje', 'Other lines'),
  takenAsWhole: text(
    'Kwotę netto przyjęto jako całą fakturę, ze sprzedażą energii.',
    'The net amount is taken as the whole invoice, with the supply.',
  ),
  takenAsDistribution: text(
    'Kwotę netto przyjęto jako samą dystrybucję.',
    'The net amount is taken as the distribution alone.',
  ),
};

export const lacks = {
  reactive: text('brak ilości energii biernej', 'the reactive energy is not given'),
  excess: text('brak mocy maksymalnej lub sumy nadwyżek', 'neither the highest power nor the excesses are given'),
  price: text('brak ceny energii z umowy', "the contract's energy price is not given"),
  fee: text('brak opłaty handlowej z umowy', "the contract's monthly fee is not given"),
  unknown: text('spoza taryfy albo nierozpoznane', 'outside the tariff, or not recognised'),
};

/** Each ends a sentence that names the line and the difference. */
export const causeWords = {
  grosze: text('zaokrąglenie groszy', 'rounding to the grosz'),
  byZone: text('zaokrąglenie osobno w każdej strefie', 'rounding zone by zone'),
  onSum: text('zaokrąglenie od sumy stref', 'rounding on the sum of the zones'),
  wholeKwh: text('zaokrąglenie do pełnych kWh', 'rounding to whole kWh'),
  ended: (day: Day): Text =>
    text(`opłata zniesiona od ${dottedDate(day)}`, `a charge abolished from ${dottedDate(day)}`),
  lastYear: (year: number): Text => text(`stawka z ${year} r.`, `the rate of ${year}`),
  rateBefore: (day: Day): Text => text(`stawka sprzed ${dottedDate(day)}`, `the rate from before ${dottedDate(day)}`),
  rateFrom: (day: Day): Text =>
    text(`stawka obowiązująca dopiero od ${dottedDate(day)}`, `a rate in force only from ${dottedDate(day)}`),
  band: ({ above, upTo }: { above?: number; upTo?: number }): Text => {
    const [pl, en] =
      above === undefined
        ? [`poniżej ${upTo}`, `under ${upTo}`]
        : upTo === undefined
          ? [`powyżej ${above}`, `over ${above}`]
          : [`${above}–${upTo}`, `${above}–${upTo}`];
    return text(`stawka dla zużycia rocznego ${pl} kWh`, `the band for a yearly use of ${en} kWh`);
  },
  group: (name: string): Text => text(`stawki grupy ${name}`, `the rates of group ${name}`),
  phases: (count: number): Text => text(`stawka dla układu ${count}-fazowego`, `the rate for ${count}-phase supply`),
  billingPeriod: (months: string): Text =>
    text(`stawka dla ${months}-miesięcznego okresu rozliczeniowego`, `the rate for a ${months}-month billing period`),
  remoteReading: text('stawka dla odczytu zdalnego', 'the rate for remote reading'),
  manualReading: text('stawka dla odczytu ręcznego', 'the rate for reading on site'),
  coefficient: (value: Decimal): Text =>
    text(`współczynnik opłaty mocowej ${withComma(value)}`, `a capacity coefficient of ${value.toString()}`),
  capacityOnAll: text('naliczenie opłaty mocowej od całego zużycia', 'the capacity charge on all the energy'),
  months: (count: number): Text =>
    text(
      `opłaty stałe za ${count} mies., a nie za dni okresu`,
      `fixed charges for ${count} months, not for the period's days`,
    ),
  otherSplit: text(
    'inny niż według dni podział zużycia między starą a nową stawkę',
    'the energy is shared between the old and the new rate otherwise than by days',
  ),
  swappedZones: text('zamienione strefy', 'the zones are swapped'),
  twice: (label: Text): Text => text(`pozycja „${label.pl}” naliczona dwa razy`, `"${label.en}" is charged twice`),
  absent: (label: Text): Text => text(`brak pozycji „${label.pl}”`, `"${label.en}" is not charged`),
  exciseInPrice: text('akcyza jest zapewne wliczona w cenę', 'the excise is probably within the price'),
  gross: text('to kwota brutto', 'this is the gross amount'),
  notDue: text('opłata nienależna', 'the charge is not due'),
  implied: (rate: Decimal, due: Decimal, quantity: Decimal, dueQuantity: Decimal, unit: string): Text => {
    const [rates, quantities] = [[rate, due].map(withComma), [quantity, dueQuantity].map(withComma)];
    return text(
      `stawka ${rates[0]} zamiast ${rates[1]} zł albo ilość ${quantities[0]} zamiast ${quantities[1]} ${unit}`,
      `a rate of ${rates[0]} in place of ${rates[1]} zł, or ${quantities[0]} in place of ${quantities[1]} ${unit}`,
    );
  },
  inLine: (label: Text, cause: Text): Text => text(`${cause.pl} (${label.pl})`, `${cause.en} (${label.en})`),
  withSupply: text(
    'kwota może obejmować sprzedaż energii; podaj jej cenę albo samą dystrybucję',
    'the amount may include the supply; give its price, or the distribution alone',
  ),
  needsLines: text('aby poznać przyczynę, podaj kwoty pozycji', "give the lines' amounts to find the cause"),
  unknown: text('przyczyna nieznana', 'the cause is not known'),
};
