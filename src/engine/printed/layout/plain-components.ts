import type { Condition } from '../../tariff/conditions';
import type { RateUnit } from '../../tariff/units';
import { QUALITY, RATE_BASES, RATE_CODES, type RateCode, ZONED_CODES } from '../../tariff/vocabulary';
import { isCharging, isHousehold, usualZones } from '../labels/group-names';
import { combined, type Meaning, NO_MEANING } from '../labels/meaning';
import type { Column, Layer } from './columns';
import type { Line } from './line';
import { pricesAcross } from './plain-groups';
import { isBare } from './stacked-figures';

/** For each column, the names of its zone. */
type Zones = readonly (readonly string[])[];

/**
 * The columns of a group's row, in text whose spaces say nothing: each component takes as many figures as the header
 * and the group's name give it. Undefined where that is not the number of the figures.
 */
export function componentsAcross(
  layers: readonly Layer[],
  line: Line,
  row: Meaning,
  captioned?: RateCode,
): Column[] | undefined {
  const [group = ''] = row.groups;
  const said = layers.map((layer) => layer.map(({ meaning }) => meaning));
  const header = said.flat();
  const named = [...new Set([...header.flatMap(({ codes }) => codes), ...(captioned ? [captioned] : [])])];
  const unitLines = said.map((layer) => layer.flatMap(({ units }) => units)).filter((units) => units.length > 0);
  const inOneLine =
    named.length < 2 || said.some((layer) => new Set(layer.flatMap(({ codes }) => codes)).size === named.length);
  const byUnits = inOneLine ? undefined : unitLines.map((units) => orderedByUnits(named, units)).find(Boolean);
  const codes = byUnits ?? named;
  const prices = pricesAcross(layers, line);
  const columnsWith = (zones: Zones): Meaning[] =>
    codes.flatMap((code, index) => {
      const units = unitsFor(code, group, unitLines, unitLines.at(-1)?.length === codes.length ? index : -1);
      const variants = ZONED_CODES.includes(code)
        ? zones.map((names) => ({ ...NO_MEANING, zones: names }))
        : casesOf(code, group, header);
      return variants
        .map((variant) => combined({ ...NO_MEANING, codes: [code], units }, variant))
        .flatMap((column) => (prices.length > 0 ? prices.map((gross) => ({ ...column, gross })) : column));
    });
  const crossed = line.slots.some(({ figures }) => figures.length === 0);
  const candidates = zoneColumns(row, header, crossed).map(columnsWith);
  // The two network rates of an `em` group stand above and below the line with its other rates.
  const stacked = isCharging(group)
    ? candidates[0]?.filter(({ codes: [code] }) => code!.startsWith('sieciowa') === isBare(line))
    : [];
  const columns = [...candidates, stacked ?? []].find(
    (each) => each.length === line.slots.length && suitsZones(each, line, group),
  );
  const unsure = !inOneLine && !(byUnits && looksOrdered(columns ?? [], line));
  return columns?.map((meaning) => ({ meaning, unsure }));
}

/** The columns that the zones may take: the group's own, or all that the header names, where a row marks the others. */
function zoneColumns({ groups: [group = ''], zones }: Meaning, header: readonly Meaning[], crossed: boolean): Zones[] {
  const printed = [...new Set(header.flatMap((meaning) => meaning.zones))];
  if (zones.length > 0 || printed.length === 0) return [[[]]];
  const own = usualZones(group).map((names) => printed.filter((zone) => names.includes(zone)));
  const inOrder = own.every((names) => names.length > 0) && isRising(own.map(([name]) => printed.indexOf(name!)));
  const synonyms = usualZones('G12').map((names) => printed.filter((zone) => names.includes(zone)));
  const joined = printed.map((zone) => synonyms.find((names) => names.includes(zone)) ?? [zone]);
  if (crossed) return [printed.map((zone) => [zone]), [...new Set(joined)]];
  return own.length === 1 ? [[[]]] : inOrder ? [own] : [];
}

/** Whether the figures fall in the group's own zones, in their usual order. */
function suitsZones(columns: readonly Meaning[], { slots }: Line, group: string): boolean {
  const variable = columns.filter(({ codes, gross }) => codes[0] === 'sieciowa_zmienna' && !gross);
  const filled = variable.filter((column) => slots[columns.indexOf(column)]!.figures.length > 0);
  if (variable.length < 2) return filled.length === variable.length;
  const usual = usualZones(group);
  return (
    filled.length === usual.length &&
    filled.every(({ zones }, index) => zones.some((zone) => usual[index]!.includes(zone)))
  );
}

/** From the last line that has a unit for the component, since a table may change its units midway. */
function unitsFor(code: RateCode, group: string, unitLines: readonly RateUnit[][], place: number): RateUnit[] {
  const basis = isHousehold(group) ? RATE_BASES[code].at(-1) : RATE_BASES[code][0];
  const own = unitLines.at(-1)?.[place];
  if (own && own.basis === basis) return [own];
  return (
    unitLines
      .map((units) => units.filter((unit) => unit.basis === basis))
      .filter((units) => units.length > 0)
      .at(-1) ?? []
  );
}

/** None where the header's variants have no order to rely on. */
function casesOf(code: RateCode, group: string, header: readonly Meaning[]): Meaning[] {
  const fact = code === 'abonamentowa' ? 'okres' : code === 'sieciowa_stala' && isHousehold(group) && 'fazy';
  const cases = header.flatMap(({ conditions }) => conditions.filter((condition) => condition.fact === fact));
  const size = ({ values }: Condition): number => Number(values[0]) || 0;
  if (cases.length === 0) return [NO_MEANING];
  return isRising(cases.map(size)) ? cases.map((condition) => ({ ...NO_MEANING, conditions: [condition] })) : [];
}

function isRising(numbers: readonly number[]): boolean {
  return numbers.every((number, index) => !(number <= numbers[index - 1]!));
}

/** The words of a wrapped header come in no order, but its line of units does. */
function orderedByUnits(named: readonly RateCode[], units: readonly RateUnit[]): RateCode[] | undefined {
  const left = RATE_CODES.filter((code) => named.includes(code));
  const ordered = units.flatMap(({ basis }) => {
    const usual = left.findIndex((code) => RATE_BASES[code][0] === basis);
    return usual < 0 ? [] : left.splice(usual, 1);
  });
  return left.length === 0 && ordered.length === units.length ? ordered : undefined;
}

/** Of two components in one unit, the network rate is taken to come first, and must then be the larger. */
function looksOrdered(columns: readonly Meaning[], { slots }: Line): boolean {
  const sizeOf = (code: RateCode): number => {
    const index = columns.findIndex(({ codes }) => codes[0] === code);
    return Number(
      slots[index]?.figures[0]?.value?.times(
        code === QUALITY || code === 'sieciowa_zmienna' ? (columns[index]?.units[0]?.factor ?? 1) : 1,
      ),
    );
  };
  const known = columns.every(({ codes }) => !['oze', 'kogeneracyjna', 'mocowa', 'energia'].includes(codes[0]!));
  return (
    known && !(sizeOf(QUALITY) >= sizeOf('sieciowa_zmienna')) && !(sizeOf('przejsciowa') >= sizeOf('sieciowa_stala'))
  );
}
