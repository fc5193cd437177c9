// These names are a stored format: saved workbooks refer to them.
import type { DefinedName } from '../workbook/workbook';

/** What a block's formulas pass as `taryfa`: its tariff cell, or an own tariff. */
export const CHOSEN_NAME = 'Taryfa_Wybrana';
/** The tariff cell, even while the block calculates with an own tariff. */
export const CELL_NAME = 'Taryfa_Komorka';
export const OWN_NAME = 'Taryfa_Wlasna';

/** Each block has the first two names with a suffix such as `_3`. Older workbooks have one pair, with none, for all sheets. */
export const SHARED = '';

export function suffixesOf(names: readonly DefinedName[], stem: string): string[] {
  const pattern = new RegExp(`^${stem}(_\\d+)?$`, 'i');
  const suffixes = names.flatMap(({ name }) => (pattern.test(name) ? name.slice(stem.length) : []));
  return suffixes.sort((first, second) => Number(first.slice(1)) - Number(second.slice(1)));
}

/** A broken name keeps its number too, or the formulas that use it would take another tariff unasked. */
export function nextSuffix(names: readonly DefinedName[], stem: string): string {
  return `_${Number(suffixesOf(names, stem).at(-1)?.slice(1) ?? 0) + 1}`;
}
