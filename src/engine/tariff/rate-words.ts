import { type Day, isoDate } from '../basics/day';
import type { Decimal } from '../basics/decimal';
import type { Group, Row } from './model';
import { labelOf } from './line-words';
import { type Basis, unitOfBasis } from './units';
import { excerpt, shorten, type Text, text, withComma } from '../basics/text';

const FACT_HINTS: Readonly<Record<string, Text>> = {
  moc: text('moc umowną w kW', 'the contracted power in kW'),
  zuzycie_roczne: text('zużycie z ostatniego roku w kWh', "the last year's use in kWh"),
  fazy: text('opcję fazy=1 albo fazy=3', 'the option fazy=1 or fazy=3'),
  napiecie: text('opcję napiecie=nN, SN albo WN', 'the option napiecie=nN, SN or WN'),
  data: text('datę', 'a date'),
  udzial_oze: text('udział według branży, np. udzial_oze=15%', 'the share by line of business, such as udzial_oze=15%'),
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
  missingFact: (option: string, code: string): Text =>
    text(
      `${option}: brak wartości, a zależy od niej ${code}. Podaj ${FACT_HINTS[option]?.pl ?? `opcję ${option}`}.`,
      `${option} is missing, and ${code} depends on it. Give ${FACT_HINTS[option]?.en ?? `the option ${option}`}.`,
    ),
  twoRows: (first: number, second: number, code: string): Text =>
    text(
      `taryfa: wiersz ${first} i wiersz ${second} tabeli podają różne wartości ${code} dla tego samego przypadku. Usuń jeden albo rozdziel je datami lub warunkiem.`,
      `taryfa: row ${first} and row ${second} of the table give different values of ${code} for the same case. Remove one, or set them apart by dates or a condition.`,
    ),
  notInTariff: (id: string, topic: Text): Text =>
    text(`Taryfa ${id} nie określa: ${topic.pl}.`, `The tariff ${id} does not define ${topic.en}.`),
  noRate: (id: string, group: string, code: string, day: Day | undefined, variants: readonly string[]): Text => {
    const list = shorten(variants.join(' | '), 90);
    return text(
      `Taryfa ${id} nie ma stawki ${code} dla grupy ${group}${onDay(day).pl}${list && ` poza przypadkami: ${list}`}. Możesz podać opcję stawka.${code}.`,
      `The tariff ${id} has no rate ${code} for the group ${group}${onDay(day).en}${list && ` except for: ${list}`}. You can give the option stawka.${code}.`,
    );
  },
  unknownRate: (id: string, code: string, reason: string): Text =>
    text(
      `Stawka ${code} w taryfie ${id} nie jest znana. Podaj opcję stawka.${code}. ${reason}`.trim(),
      `The rate ${code} of the tariff ${id} is not known. Give the option stawka.${code}. ${reason}`.trim(),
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
      `Stawka ${code} grupy ${group} (${withComma(number ?? 0)} ${unit}) jest zapewne błędem w tekście taryfy. Sprawdź ją u operatora i podaj opcję stawka.${code}.`,
      `The rate ${code} of the group ${group} (${number?.toFixed()} ${unit}) is probably a fault in the tariff's text. Check it with the operator and give the option stawka.${code}.`,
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
  unknownScenarioCode: (option: string, key: string, meant: string): Text =>
    text(
      `opcje: nieznany kod w ${option}.${excerpt(key)}. Czy chodzi o ${option}.${meant}?`,
      `opcje: unknown code in ${option}.${excerpt(key)}. Did you mean ${option}.${meant}?`,
    ),
  wrongBasis: (code: string, basis: Basis | undefined): Text =>
    text(
      `opcje: stawka.${code} ma tu niewłaściwą jednostkę. Podaj ją ${basis ? `w ${unitOfBasis(basis)}` : 'jako samą liczbę, w zł za jednostkę pozycji'}.`,
      `opcje: stawka.${code} has the wrong unit here. Give it ${basis ? `in ${unitOfBasis(basis)}` : 'as a bare number, in zł for a unit of the line'}.`,
    ),
  unbelievable: (code: string, value: Decimal, basis: Basis): Text =>
    text(
      `opcje: stawka.${code} bez jednostki oznacza tu ${withComma(value)} ${unitOfBasis(basis)}, co jest nieprawdopodobne. Dopisz jednostkę: zł/kWh, zł/MWh, zł/kW/m-c, zł/MW/m-c albo zł/m-c.`,
      `opcje: without a unit, stawka.${code} here means ${value.toFixed()} ${unitOfBasis(basis)}, which is implausible. Add the unit: zł/kWh, zł/MWh, zł/kW/m-c, zł/MW/m-c or zł/m-c.`,
    ),
  replaced: (code: string): Text =>
    text(`Scenariusz: stawka z opcji stawka.${code}.`, `Scenario: the rate is from the option stawka.${code}.`),
  scaled: (change: Decimal): Text =>
    text(`Scenariusz: zmiana stawki o ${percent(change)}.`, `Scenario: the rate is changed by ${percent(change)}.`),
  idleScenario: (entries: readonly string[]): Text =>
    text(
      `Scenariusz bez wpływu na ten wynik: ${entries.join(', ')}.`,
      `The scenario has no effect on this result: ${entries.join(', ')}.`,
    ),
  borrowed: (share: Decimal, group: string): Text =>
    text(`${percent(share)} stawki grupy ${group}.`, `${percent(share)} of the rate of the group ${group}.`),
  zeroRate: text(
    'Stawka wynosi 0: sprawdź, czy komórka w tabeli nie jest pusta.',
    'The rate is 0: check that its cell in the table is not blank.',
  ),
  weakEvidence: (sources: '1' | '2', remark: string): Text => {
    const aside = remark && ` (${remark})`;
    return sources === '1'
      ? text(`Wartość z jednego źródła wtórnego${aside}.`, `The figure rests on one secondary source${aside}.`)
      : text(`Wartość z dwóch źródeł wtórnych${aside}.`, `The figure rests on two secondary sources${aside}.`);
  },
};
