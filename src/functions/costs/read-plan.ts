import { type Cost, COST_KINDS, rowError, type Volume } from '../../engine/analysis/costs/plan';
import type { Grid } from '../../engine/basics/cell';
import { type Decimal, sum, ZERO } from '../../engine/basics/decimal';
import { fold, keyOf } from '../../engine/basics/spelling';
import type { CustomerOptions } from '../../engine/tariff/customer';
import { VOLTAGES } from '../../engine/tariff/vocabulary';
import { WHOLE_DAY } from '../../engine/tariff/zone-names';
import { customerOptions } from '../declarations/customer-options';
import { choice, energy, MONEY, number, POWER, share, words } from '../values/scalars';
import { columnKey, type PlanTable } from './plan-headers';
import { type PlanCells, readPlanTable } from './plan-table';
import { planMessages } from './words';

const startOf =
  (starts: Readonly<Record<string, RegExp>>) =>
  (typed: string): string =>
    Object.entries(starts).find(([, start]) => start.test(fold(typed)))?.[0] ?? typed;

const kind = choice(
  COST_KINDS,
  startOf({
    staly: /^(koszty? )?(stal[aey]|fixed)$/,
    zmienny: /^(koszty? )?(zmienn[aey]|variable)$/,
    przychod: /^((pozostale|inne) )?(przychody?|revenue)$/,
    konto: /^(saldo|konto|account)\b/,
  }),
);
const voltage = choice(VOLTAGES, startOf({ nN: /^niskie/, SN: /^srednie/, WN: /^wysokie/ }));
const amount = number({ ...MONEY, min: -1e12, units: { ...MONEY.units, tyszl: 1e3, tys: 1e3, mlnzl: 1e6, mln: 1e6 } });
const plainNumber = number({ units: { szt: 1, '%': 0.01 } });
const power = number(POWER);

const TOTAL = /^(razem|suma|ogolem|lacznie|total)\b/;
const MAYBE_TOTAL = /\b(razem|suma|ogolem|lacznie|total)\b/;

export function readCosts(grid: Grid): PlanTable<Cost> {
  const spec = {
    known: ['pozycja', 'kwota', 'rodzaj', 'napiecie', 'klucz', 'grupy', 'grupa'],
    header: ['kwota', 'rodzaj'],
  };
  const table = readPlanTable(grid, 'koszty', spec, (cells): Cost[] => {
    const [zloty, costKind] = [cells.read('kwota', amount), cells.read('rodzaj', kind)];
    // A subheading or a total.
    if (!costKind && (!zloty || MAYBE_TOTAL.test(fold(cells.name)))) return [];
    if (!costKind) throw rowError(cells, planMessages.noKind);
    if (cells.isEmpty('kwota')) throw rowError(cells, planMessages.noAmount);
    if (costKind === 'przychod' && zloty?.lt(0)) throw rowError(cells, planMessages.negativeRevenue);
    const key = cells.read('klucz', words) ?? (costKind === 'staly' ? 'moc' : 'energia');
    const groups = (cells.read('grupy', words) ?? cells.read('grupa', words) ?? '').split(/[,;/ ]+/).filter(Boolean);
    const standard = ['moc', 'energia', 'liczniki'].find((name) => name === columnKey(key));
    const terms = { kind: costKind, voltage: cells.read('napiecie', voltage), key: standard ?? key, groups };
    return [{ ...cells, ...terms, amount: zloty ?? ZERO }];
  });
  return { ...table, items: table.items.filter((cost, index) => !isSubtotal(cost, index, table.items)) };
}

/** A row so named that adds up its neighbours of the same kind, above or below, is no cost of its own. */
function isSubtotal(cost: Cost, index: number, costs: readonly Cost[]): boolean {
  if (!MAYBE_TOTAL.test(fold(cost.name))) return false;
  const addsUp = (neighbours: readonly Cost[]): boolean => {
    const parts = neighbours.filter(({ kind: its, name }) => its === cost.kind && !MAYBE_TOTAL.test(fold(name)));
    return parts.some((_, last) => sum(parts.slice(0, last + 1).map((part) => part.amount)).eq(cost.amount));
  };
  if (addsUp(costs.slice(0, index).reverse()) || addsUp(costs.slice(index + 1))) return true;
  if (TOTAL.test(fold(cost.name))) throw rowError(cost, planMessages.strayTotal);
  return false;
}

export function readVolumes(grid: Grid): PlanTable<Volume> {
  const known = ['grupa', 'liczniki', 'moc', 'energia', 'udzial_stalych', 'zuzycie_bazowe'];
  const options = Object.values(customerOptions).map(({ name }) => name);
  return readPlanTable(grid, 'wolumeny', { known, options, header: ['grupa'] }, (cells): Volume[] => {
    if (MAYBE_TOTAL.test(fold(cells.name))) return [];
    if (cells.name === '') throw rowError(cells, planMessages.noGroup);
    const weights = byZone(cells, 'waga.', plainNumber);
    return [
      {
        ...cells,
        name: cells.name.replace(/(?<=^[a-z]) (?=\d)/i, ''),
        options: optionsOf(cells),
        meters: cells.read('liczniki', plainNumber) ?? ZERO,
        power: cells.read('moc', power) ?? ZERO,
        energy: energyOf(cells, weights),
        weights,
        cap: cells.read('udzialstalych', share()),
        baseUse: cells.read('zuzyciebazowe', energy) ?? ZERO,
        quantity(name: string): Decimal | undefined {
          const key = columnKey(name);
          // A key is a proportion, so the unit in its header does not matter.
          return cells.columns.includes(key) ? (cells.read(key, plainNumber) ?? ZERO) : undefined;
        },
      },
    ];
  });
}

function byZone(cells: PlanCells, prefix: string, type: typeof energy): Map<string, Decimal> {
  return new Map(
    cells.columns.flatMap((column) => {
      const value = column.startsWith(prefix) ? cells.read(column, type) : undefined;
      return value && !value.isZero() ? [[column.slice(prefix.length), value] as const] : [];
    }),
  );
}

/** A zone with a weight and no energy still gets its rate. */
function energyOf(cells: PlanCells, weights: ReadonlyMap<string, Decimal>): Map<string, Decimal> {
  const zones = byZone(cells, 'energia.', energy);
  const total = cells.read('energia', energy);
  const weighted = [...weights.keys()];
  const unmatched =
    weighted.some((zone) => !cells.columns.includes(`energia.${zone}`)) || !weighted.some((zone) => zones.has(zone));
  // Weights may have been filled down over a one-zone group, whose name has a 1 in its third place.
  if (weighted.length > 0 && unmatched && (zones.size > 0 || /^\D+\d[2-9]/.test(cells.name)))
    throw rowError(cells, planMessages.strayWeights(weighted));
  if (zones.size === 0) return new Map([[WHOLE_DAY, total ?? ZERO]]);
  if (total && !total.eq(sum([...zones.values()]))) throw rowError(cells, planMessages.zonesDisagree);
  for (const zone of weights.keys()) if (!zones.has(zone)) zones.set(zone, ZERO);
  if (zones.size === 1 && !zones.has(WHOLE_DAY)) throw rowError(cells, planMessages.loneZone);
  return zones;
}

function optionsOf(cells: PlanCells): CustomerOptions {
  const stated = Object.entries({ ...customerOptions, voltage: { name: 'napiecie', type: voltage } }).map(
    ([key, { name, type }]) => [key, cells.read<unknown>(keyOf(name), type)] as const,
  );
  return Object.fromEntries(stated.filter(([, value]) => value !== undefined));
}
