import { type Cost, COST_KINDS, rowError, type Volume } from '../../engine/analysis/costs/plan';
import type { Grid } from '../../engine/basics/cell';
import { type Decimal, sum, ZERO } from '../../engine/basics/decimal';
import { fold, keyOf } from '../../engine/basics/spelling';
import type { CustomerOptions } from '../../engine/tariff/customer';
import { VOLTAGES } from '../../engine/tariff/vocabulary';
import { WHOLE_DAY } from '../../engine/tariff/zone-names';
import { customerOptions } from '../declarations/common';
import { choice, energy, MONEY, number, POWER, share, words } from '../values/scalars';
import { columnKey, type PlanCells, readPlanTable } from './plan-table';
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

export function readCosts(grid: Grid): Cost[] {
  const needed = { name: 'pozycja', header: ['kwota', 'rodzaj'], blankInTotals: 'rodzaj' };
  return readPlanTable(grid, 'koszty', needed, (cells): Cost[] => {
    const [zloty, costKind] = [cells.read('kwota', amount), cells.read('rodzaj', kind)];
    // A row with a name alone is a subheading.
    if (!zloty && !costKind) return [];
    if (!costKind) throw rowError(cells, planMessages.noKind);
    if (cells.isEmpty('kwota')) throw rowError(cells, planMessages.noAmount);
    if (costKind === 'przychod' && zloty?.lt(0)) throw rowError(cells, planMessages.negativeRevenue);
    const key = cells.read('klucz', words) ?? (costKind === 'staly' ? 'moc' : 'energia');
    const groups = (cells.read('grupy', words) ?? cells.read('grupa', words) ?? '').split(/[,;/ ]+/).filter(Boolean);
    const standard = ['moc', 'energia', 'liczniki'].find((name) => name === columnKey(key));
    const terms = { kind: costKind, voltage: cells.read('napiecie', voltage), key: standard ?? key, groups };
    return [{ ...cells, ...terms, amount: zloty ?? ZERO }];
  }).flat();
}

export function readVolumes(grid: Grid): Volume[] {
  return readPlanTable(grid, 'wolumeny', { name: 'grupa', header: ['grupa'] }, (cells) => {
    if (cells.name === '') throw rowError(cells, planMessages.noGroup);
    const weights = byZone(cells, 'waga.', plainNumber);
    return {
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
    };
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
