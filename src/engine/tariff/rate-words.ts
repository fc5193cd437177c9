import { type Day, isoDate } from '../basics/day';
import type { Decimal } from '../basics/decimal';
import { excerpt, shorten, type Text, text, withComma } from '../basics/text';
import { inSentence, isComponent, labelOf } from './line-words';
import type { Group, Row } from './model';

const FACT_HINTS: Readonly<Record<string, Text>> = {
  moc: text('moc umowną w kW', 'the contracted power in kW'),
  zuzycie_roczne: text('zużycie z ostatniego roku w kWh', "the last year's use in kWh"),
  fazy: text('opcję fazy=1 albo fazy=3', 'the option fazy=1 or fazy=3'),
  napiecie: text('opcję napiecie=nN, SN albo WN', 'the option napiecie=nN, SN or WN'),
  przylacze: text('rodzaj przyłącza, np. przylacze=kablowe', 'the kind of line, such as przylacze=kablowe'),
  data: text('datę', 'a date'),
  udzial_oze: text('udział według branży, np. udzial_oze=15%', 'the share by line of business, such as udzial_oze=15%'),
};

const PARTIAL_TEXTS: Readonly<Record<string, Text>> = {
  zmiana: text(' Znana jest tylko zmiana taryfy.', ' Only an amendment of it is known.'),
  opracowanie: text(' Znane są tylko stawki dla gospodarstw domowych.', ' Only its rates for households are known.'),
  wyciag: text(' Znany jest tylko wyciąg z taryfy.', ' Only an extract of it is known.'),
};

const NATIONAL_PUBLISHERS: Readonly<Record<string, Text>> = {
  kogeneracyjna: text('minister właściwy do spraw energii', 'the minister for energy'),
};
const REGULATOR = text('Prezes URE', 'the President of URE');

function onDay(day: Day | undefined): Text {
  return day === undefined ? text('', '') : text(` na dzień ${isoDate(day)}`, ` on ${isoDate(day)}`);
}

export function zoneList(group: Group): string {
  return group.zones.map(({ code }) => code).join(', ');
}

export function percent(share: Decimal): string {
  return `${withComma(share.times(100))}%`;
}

export const rateMessages = {
  missingFact: (option: string, code: string): Text => {
    const charge = isComponent(code) ? inSentence(code) : undefined;
    return text(
      `${option}: brak wartości${charge ? `, a zależy od niej ${charge.pl}` : ''}. Podaj ${FACT_HINTS[option]?.pl ?? `opcję ${option}`}.`,
      `${option} is missing${charge ? `, and the ${charge.en} depends on it` : ''}. Give ${FACT_HINTS[option]?.en ?? `the option ${option}`}.`,
    );
  },
  twoRows: (first: number, second: number, code: string): Text =>
    text(
      `taryfa: wiersz ${first} i wiersz ${second} tabeli podają różne wartości dla kodu „${code}” i tego samego przypadku. Usuń jeden albo rozdziel je datami lub warunkiem.`,
      `taryfa: row ${first} and row ${second} of the table give different values for the code "${code}" and the same case. Remove one, or set them apart by dates or a condition.`,
    ),
  notInTariff: (id: string, topic: Text, extent = ''): Text =>
    text(
      `Taryfa ${id} nie określa ${topic.pl}.${PARTIAL_TEXTS[extent]?.pl ?? ''}`,
      `The tariff ${id} does not define ${topic.en}.${PARTIAL_TEXTS[extent]?.en ?? ''}`,
    ),
  noRate: (id: string, group: string, code: string, day: Day | undefined, variants: readonly string[]): Text => {
    const list = shorten(variants.join(' | '), 70);
    return text(
      `${labelOf(code).pl}: taryfa ${id} nie ma stawki dla grupy ${group}${onDay(day).pl}${list && ` poza przypadkami: ${list}`}. Możesz podać opcję stawka.${code}.`,
      `${labelOf(code).en}: the tariff ${id} has no rate for the group ${group}${onDay(day).en}${list && ` except for: ${list}`}. You can give the option stawka.${code}.`,
    );
  },
  noRates: (id: string, group: string, day: Day | undefined): Text =>
    text(
      `W taryfie ${id} brakuje stawek grupy ${group}${onDay(day).pl}.`,
      `The tariff ${id} lacks rates of the group ${group}${onDay(day).en}.`,
    ),
  unknownRate: (id: string, code: string, reason: string): Text =>
    text(
      `${labelOf(code).pl}: stawka w taryfie ${id} nie jest znana. Podaj opcję stawka.${code}. ${reason}`.trim(),
      `${labelOf(code).en}: the rate of the tariff ${id} is not known. Give the option stawka.${code}. ${reason}`.trim(),
    ),
  noNationalRates: (day: Day | undefined): Text =>
    text(
      `Stawki krajowe${onDay(day).pl} nie są znane (ogłaszają je Prezes URE i minister).`,
      `The national rates${onDay(day).en} are not known (URE and the minister publish them).`,
    ),
  noNationalRate: (code: string, day: Day | undefined, asOn: boolean): Text => {
    const publisher = NATIONAL_PUBLISHERS[code] ?? REGULATOR;
    return text(
      `${labelOf(code).pl}: stawka${onDay(day).pl} nie jest znana; ogłasza ją ${publisher.pl}. Podaj opcję stawka.${code} z jednostką (obejmie cały okres)${asOn ? ' albo stan_na=DZIEŃ, aby liczyć po stawkach z dnia taryfy' : ''}.`,
      `${labelOf(code).en}: the rate${onDay(day).en} is not known; ${publisher.en} publishes it. Give the option stawka.${code} with its unit (it covers the whole period)${asOn ? ", or stan_na=DAY for the rates of one of the tariff's days" : ''}.`,
    );
  },
  carriedOver: ({ code, number, word, unit }: Row): Text => {
    const figure = number ? `${withComma(number)} ${unit}`.trim() : word;
    return text(
      `${labelOf(code).pl}: przyjęto ostatnią znaną wartość (${figure}). Sprawdź, czy się nie zmieniła.`,
      `${labelOf(code).en}: the last known value is taken (${figure}). Check that it has not changed.`,
    );
  },
  doubtful: (group: string, { code, number, unit }: Row): Text =>
    text(
      `${labelOf(code).pl}: stawka grupy ${group} (${withComma(number ?? 0)} ${unit}) jest zapewne błędem w tekście taryfy. Sprawdź ją u operatora i podaj opcję stawka.${code}.`,
      `${labelOf(code).en}: the rate of the group ${group} (${number?.toFixed()} ${unit}) is probably a fault in the tariff's text. Check it with the operator and give the option stawka.${code}.`,
    ),
  unknownZone: (argument: string, typed: unknown, group: Group): Text =>
    text(
      `${argument}: grupa ${group.name} nie ma strefy „${excerpt(typed ?? '')}”. Jej strefy: ${zoneList(group)}.`,
      `${argument}: the group ${group.name} has no zone "${excerpt(typed ?? '')}". Its zones: ${zoneList(group)}.`,
    ),
  valuePerZone: (argument: string, group: Group): Text =>
    text(
      `${argument}: podaj po jednej wartości na każdą strefę grupy ${group.name} (${group.zones.length}): ${zoneList(group)}.`,
      `${argument}: give one value for each zone of the group ${group.name} (${group.zones.length}): ${zoneList(group)}.`,
    ),
  repeatedZone: (argument: string, zone: string): Text =>
    text(
      `${argument}: strefa „${excerpt(zone)}” występuje dwa razy.`,
      `${argument}: the zone "${excerpt(zone)}" occurs twice.`,
    ),
  borrowed: (share: Decimal, group: string): Text =>
    text(`${percent(share)} stawki grupy ${group}.`, `${percent(share)} of the rate of the group ${group}.`),
  zeroRate: text(
    'Stawka wynosi 0: sprawdź, czy komórka w tabeli nie jest pusta.',
    'The rate is 0: check that its cell in the table is not blank.',
  ),
  weakEvidence: (sources: '1' | '2', remark: string): Text => {
    const aside = remark && ` (${remark})`;
    const cited =
      sources === '1'
        ? text('jedną publikacją', 'one publication')
        : text('dwiema niezależnymi publikacjami', 'two independent publications');
    return text(
      `Podano za ${cited.pl}, bez sprawdzenia w dokumencie urzędowym${aside}.`,
      `Taken from ${cited.en}, and not checked against the official document${aside}.`,
    );
  },
};
