import { type Decimal, sum } from '../../engine/basics/decimal';
import type { Document } from './document';
import type { Item } from './item';

export interface Reconciled {
  readonly items: readonly Item[];
  /** Whether they come to the invoice's net total. */
  readonly addsUp: boolean;
}

export function totalOf(items: readonly Item[]): Decimal {
  return sum(items.flatMap(({ amount }) => amount ?? []));
}

function comesTo(items: readonly Item[], total: Decimal): boolean {
  const grosze = items.filter(({ derived }) => derived).length;
  return totalOf(items).minus(total).abs().times(100).lte(grosze);
}

const isLump = ({ side, code }: Item): boolean => side !== undefined && code === undefined;
const siteOf = ({ facts, around }: Item): string | undefined => facts.site ?? around.site;

/** How much a set of lines tells: its components first, then its delivery points. */
function detailOf(items: readonly Item[]): number {
  const distinct = (keyOf: (item: Item) => string | undefined): number =>
    new Set(items.flatMap((item) => keyOf(item) ?? [])).size;
  return distinct(({ code }) => code) * 1e8 + distinct(siteOf) * 1e4 + distinct(({ zone }) => zone);
}

/**
 * The attachment repeats the invoice's lines, or some of them, in detail, and either may hold subtotals.
 * Of the ways to count each złoty once, this takes the most detailed that comes to the net total.
 */
export function reconcile({ lines, charges, net }: Document): Reconciled {
  const details = [
    charges,
    charges.filter((item) => !isLump(item)),
    charges.filter((item) => siteOf(item) !== undefined),
    charges.filter((item) => siteOf(item) !== undefined && !isLump(item)),
  ].filter((items) => items.length > 0);
  const kept = [
    [],
    lines.filter(({ side }) => side === undefined),
    lines.filter(({ side }) => side !== 'distribution'),
    lines.filter(({ side }) => side !== 'seller'),
  ];
  const ways = [
    ...details.flatMap((items) => kept.map((rest) => [...items, ...rest])),
    lines,
    lines.filter((item) => !isLump(item)),
  ];
  const total = net ?? totalOf(lines);
  const mostDetailed = (sets: Item[][]): Item[] =>
    sets.reduce((best, items) => (detailOf(items) > detailOf(best) ? items : best));
  const sound = ways.filter((items) => items.length > 0 && comesTo(items, total));
  const fullest = mostDetailed([lines, charges]);
  const best = sound.length > 0 ? mostDetailed(sound) : undefined;
  // Totals alone always add up, and must not hide a detail that does not.
  const hidesDetail = best?.some(isLump) && best.every((item) => !charges.includes(item)) && fullest === charges;
  return best && !hidesDetail ? { items: best, addsUp: true } : { items: fullest, addsUp: false };
}
