import { type Decimal, sum } from '../../basics/decimal';
import { orError, TaryfaError } from '../../basics/errors';
import { keyOf } from '../../basics/spelling';
import type { Text } from '../../basics/text';
import { derivationOf } from '../derived-groups';
import { allocate, type Allocation, rounded } from './allocation';
import { dueFrom } from './group-rates';
import { type Cost, energyOf, MONTHS, type Volume } from './plan';
import { rateGroups } from './rate-groups';
import { type Prices, type Revenue, revenueOf } from './revenue';
import { costMessages } from './words';

export interface ProofRow extends Revenue {
  /** Undefined in the row of totals. */
  readonly group?: string;
  readonly energy: Decimal;
  readonly revenue: Decimal;
  readonly previous?: Decimal;
  /** As a share of `previous`. */
  readonly change?: Decimal;
  readonly due?: Decimal;
  readonly notes: readonly Text[];
}

/** A row for each group, then their totals. Both tariffs are applied to the same volumes (§ 24(3)). */
export function proveRevenue(
  volumes: readonly Volume[],
  prices: Prices,
  before?: Prices,
  costs?: readonly Cost[],
): ProofRow[] {
  const allocation = costs && allocate(costs, rateGroups(volumes, prices.tariff.law));
  const rows = [...new Set(volumes.map(({ name }) => keyOf(name)))].map((key) =>
    groupRow(
      volumes.filter(({ name }) => keyOf(name) === key),
      prices,
      before,
      allocation,
    ),
  );
  const total = (pick: (row: ProofRow) => Decimal | undefined, among = rows): Decimal =>
    sum(among.flatMap((row) => pick(row) ?? []));
  const compared = rows.filter(({ previous }) => previous);
  const previous = compared.length > 0 ? total((row) => row.previous) : undefined;
  const left = rows.flatMap(({ group = '', previous: known }) => (before && !known ? group : []));
  const carried = allocation?.carriedOver;
  const totals: ProofRow = {
    energy: total((row) => row.energy),
    fixed: total((row) => row.fixed),
    variable: total((row) => row.variable),
    revenue: total((row) => row.revenue),
    previous,
    change: changeOf(
      total((row) => row.revenue, compared),
      previous,
    ),
    due: allocation && total((row) => row.due),
    notes: [
      ...(left.length > 0 ? [costMessages.notCompared(left)] : []),
      ...(carried && !carried.isZero() ? [costMessages.carriedOver(carried)] : []),
    ],
  };
  return [...rows.map((row) => withCapNote(row, rows, volumes, prices)), totals];
}

/** A cap binds a group together with those that follow its rates, as it does in the calculation. */
function withCapNote(row: ProofRow, rows: readonly ProofRow[], volumes: readonly Volume[], prices: Prices): ProofRow {
  const baseOf = (name = ''): string =>
    keyOf(
      derivationOf(name)?.bases.find((base) => volumes.some((volume) => keyOf(volume.name) === keyOf(base))) ?? name,
    );
  const key = keyOf(row.group);
  const cap = volumes.find((volume) => volume.cap && keyOf(volume.name) === key)?.cap;
  if (!cap || baseOf(row.group) !== key) return row;
  const family = rows.filter(({ group }) => baseOf(group) === key);
  const excess = sum(family.map(({ fixed, revenue }) => fixed.minus(revenue.times(cap))));
  const margin = sum(
    volumes.filter(({ name }) => baseOf(name) === key).map((volume) => roundingMargin([volume], prices)),
  );
  return excess.gt(margin) ? { ...row, notes: [...row.notes, costMessages.aboveCap(cap)] } : row;
}

function groupRow(volumes: readonly Volume[], prices: Prices, before?: Prices, allocation?: Allocation): ProofRow {
  const under = (side: Prices): Revenue => {
    const parts = volumes.map((volume) => revenueOf(volume, side));
    return { fixed: sum(parts.map(({ fixed }) => fixed)), variable: sum(parts.map(({ variable }) => variable)) };
  };
  const group = volumes[0]?.name ?? '';
  const { fixed, variable } = under(prices);
  const revenue = fixed.plus(variable);
  const earlier = before && orError(() => under(before));
  const previous = earlier instanceof TaryfaError ? undefined : earlier?.fixed.plus(earlier.variable);
  const notes = earlier instanceof TaryfaError ? [costMessages.noPrevious(earlier.text)] : [];
  const shares = allocation?.pools.map((pool) => {
    const members = pool.group.members.filter(({ volume }) => volumes.includes(volume));
    return dueFrom(pool, members);
  });
  const due = shares && rounded(sum(shares), 2);
  const gap = due && revenue.minus(due);
  if (gap?.abs().gt(roundingMargin(volumes, prices))) notes.push(costMessages.crossSubsidy(gap.gt(0)));
  const unkeyed = allocation?.shares.find(({ share, group: { row } }) => share.isZero() && volumes.includes(row));
  if (unkeyed) notes.push(costMessages.noShare(unkeyed.cost.key));
  const energy = sum(volumes.map(energyOf));
  return { group, energy, fixed, variable, revenue, previous, change: changeOf(revenue, previous), due, notes };
}

function changeOf(revenue: Decimal, previous: Decimal | undefined): Decimal | undefined {
  return previous && !previous.isZero() ? revenue.div(previous).minus(1) : undefined;
}

/** The most that rounding can move a group's revenue: half a last digit of each rate, and a grosz a line. */
function roundingMargin(volumes: readonly Volume[], { tariff }: Prices): Decimal {
  const group = tariff.groups.get(keyOf(volumes[0]?.name));
  const perKWh = group?.voltage && group.voltage !== 'nN' ? 0.000005 : 0.00005;
  // A derived rate is rounded twice, and its base may be doubled in between.
  const slack = derivationOf(group?.name ?? '') ? 4 : 1;
  const margins = volumes.map((volume) =>
    energyOf(volume)
      .times(perKWh)
      .plus((group?.purpose === 'dom' ? volume.meters : volume.power).times(MONTHS * 0.005))
      .plus(0.05),
  );
  return sum(margins).times(slack);
}
