import type { Workbook } from '../workbook/workbook';
import type { TariffSource } from './choice';
import { SHARED } from './names';
import { readOwnTariffs } from './own-tariffs';
import { readTariffCell, type SheetTariff, suffixesUsed, tariffCells } from './sheet-tariffs';

/** The tariffs that a workbook holds. */
export interface Stock {
  readonly own: readonly TariffSource[];
  /** The open sheet, and the tariffs that it calculates with. */
  readonly sheet: string;
  readonly onSheet: readonly SheetTariff[];
}

export const NO_STOCK: Stock = { own: [], sheet: '', onSheet: [] };

/** Reading a sheet's formulas is slow, so it is done once for each visit: `earlier` is the stock of the last look. */
export async function takeStock(workbook: Workbook, earlier = NO_STOCK): Promise<Stock> {
  const own = await readOwnTariffs(workbook);
  const { sheet } = (await workbook.selection()).area;
  const all = await tariffCells(workbook);
  const shared = all.find(({ suffix, cell }) => suffix === SHARED && cell.sheet !== sheet);
  const followsShared = async (): Promise<boolean> =>
    earlier.sheet === sheet
      ? earlier.onSheet.some(({ suffix }) => suffix === SHARED)
      : suffixesUsed(await workbook.formulas(sheet)).includes(SHARED);
  const cells = all.filter(({ cell }) => cell.sheet === sheet);
  if (shared && (await followsShared())) cells.push(shared);
  const onSheet = [];
  for (const cell of cells) onSheet.push(await readTariffCell(workbook, cell, own));
  return { own, sheet, onSheet };
}

/** The open sheet's tariff, or else the one that was last used or added. */
export async function openingTariff(workbook: Workbook, { own, onSheet }: Stock): Promise<TariffSource | undefined> {
  const last = (await tariffCells(workbook)).at(-1);
  return (onSheet[0] ?? (last && (await readTariffCell(workbook, last, own))))?.source ?? own.at(-1);
}
