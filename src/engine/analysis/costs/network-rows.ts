import type { Decimal } from '../../basics/decimal';
import { invalid } from '../../basics/errors';
import { keyOf } from '../../basics/spelling';
import { type Facts, judge, writeConditions } from '../../tariff/conditions';
import type { Law } from '../../tariff/model';
import type { Column } from '../../tariff/vocabulary';
import { WHOLE_DAY } from '../../tariff/zone-names';
import type { Text } from '../../basics/text';
import { derivationOf, DERIVED_KINDS, type DerivedKind, G12AS } from '../derived-groups';
import { rounded } from './allocation';
import type { GroupRates } from './group-rates';
import { groupNamed } from './rate-groups';
import { costMessages } from './words';

export type TableRow = Partial<Record<Column, string | Decimal | Text>>;

interface Multiple {
  readonly times: Decimal | number;
  readonly row?: TableRow;
  /** The law sets a ceiling, which rounding must not pass. */
  readonly atMost?: boolean;
}

const UNCHANGED: readonly Multiple[] = [{ times: 1 }];

/** The network rates of every group, the derived ones from the rounded rates of their bases (§ 7). */
export function networkRows(rates: readonly GroupRates[], asked: readonly DerivedKind[], law: Law): TableRow[] {
  const planned = rates.flatMap(({ group }) => group.members.map(({ volume }) => derivationOf(volume.name)?.kind));
  const kinds = DERIVED_KINDS.filter((kind) => asked.includes(kind) || planned.includes(kind));
  return [...rates.flatMap(ordinaryRows), ...kinds.flatMap((kind) => derivedRows(kind, rates, law))];
}

function ordinaryRows(rates: GroupRates): TableRow[] {
  const { row, voltage, household } = rates.group;
  const nameless = !household && !groupNamed(row.name)?.voltage;
  return [
    ...(nameless ? [{ rodzaj: 'grupa', grupa: row.name, warunek: `napiecie=${voltage}` }] : []),
    ...rateRows(row.name, rates, UNCHANGED, UNCHANGED),
  ];
}

function derivedRows(kind: DerivedKind, rates: readonly GroupRates[], law: Law): TableRow[] {
  const oneZone = rates.filter(({ zoneRates }) => zoneRates.has(WHOLE_DAY));
  const name = { em: undefined, c11s: 'C11s', g12as: 'G12as' }[kind];
  const names = (name && derivationOf(name)?.bases) || [];
  const bases = name
    ? names.flatMap((base) => oneZone.filter(({ group }) => keyOf(group.row.name) === keyOf(base))).slice(0, 1)
    : oneZone.filter(({ group }) => !group.household && /\d$/.test(group.row.name));
  if (bases.length === 0) throw invalid(costMessages.cannotDerive(kind, name ? names : ['B21', 'C11', 'C21']), 'opcje');
  const multiples = (rule: string, facts: Facts): Multiple[] =>
    (law.regulation.rules.get(rule) ?? [])
      .filter(({ conditions }) => judge(conditions, facts) !== false)
      .map(({ number = 1, conditions }) => ({
        times: number,
        row: { warunek: writeConditions(conditions.filter(({ fact }) => !(fact in facts))) },
      }));
  return bases.flatMap((base) => {
    if (kind === 'g12as') return nightRows(base);
    if (kind === 'c11s') return rateRows('C11s', base, UNCHANGED, multiples('udzial_zmiennej', { cel: 'straz' }), '');
    const [fixed, variable] = ['mnoznik_stalej', 'mnoznik_zmiennej'].map((rule) =>
      multiples(rule, { cel: 'ladowanie' }),
    );
    return rateRows(`${base.group.row.name}em`, base, fixed ?? [], variable ?? [], '§ 7 ust. 9');
  });
}

function nightRows(base: GroupRates): TableRow[] {
  const hours = { dzien: '06:00-22:00', noc: '22:00-06:00' };
  const variable: Multiple[] = [
    ...Object.keys(hours).map((strefa) => ({ times: 1, row: { strefa } })),
    { times: G12AS.night, row: { strefa: 'noc', warunek: 'zuzycie=ponad_baze' }, atMost: true },
  ];
  return [
    ...Object.entries(hours).map(([strefa, wartosc]) => ({ rodzaj: 'strefa', grupa: 'G12as', strefa, wartosc })),
    ...rateRows('G12as', base, [{ times: G12AS.fixed }], variable, '§ 7 ust. 5'),
  ];
}

function rateRows(
  grupa: string,
  { fixedRate, fixedUnit, zoneRates, zoneUnit }: GroupRates,
  fixed: readonly Multiple[],
  variable: readonly Multiple[],
  clause?: string,
): TableRow[] {
  const rows = (rate: Decimal, unit: typeof fixedUnit, multiples: readonly Multiple[], cells: TableRow): TableRow[] =>
    multiples.map(({ times, row, atMost }) => ({
      rodzaj: 'stawka',
      grupa,
      wartosc: rounded(rate.times(times), unit.places, atMost),
      jednostka: unit.name,
      ...cells,
      ...row,
    }));
  return [
    ...rows(fixedRate, fixedUnit, fixed, { kod: 'sieciowa_stala', podstawa: clause ?? '§ 18 ust. 3' }),
    ...[...zoneRates].flatMap(([zone, rate]) =>
      rows(rate, zoneUnit, variable, {
        kod: 'sieciowa_zmienna',
        strefa: zone === WHOLE_DAY ? '' : zone,
        podstawa: clause ?? '§ 18 ust. 4',
      }),
    ),
  ];
}
