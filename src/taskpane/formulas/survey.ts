import type { CellState, Progress, Workbook } from '../workbook/workbook';
import { taryfaCalls } from './parse';

/** Every TARYFA formula of these sheets, once it has its result. */
export async function taryfaFormulas(
  workbook: Workbook,
  sheets: readonly string[],
  onProgress?: Progress,
): Promise<CellState[]> {
  let found: CellState[] = [];
  for (const [index, sheet] of sheets.entries()) {
    await workbook.calculated({ sheet, row: 0, column: 0, rows: 1, columns: 1 });
    const formulas = await workbook.formulas(sheet, (share) => onProgress?.((index + share) / sheets.length));
    found = found.concat(formulas.filter(({ formula = '' }) => taryfaCalls(formula).length > 0));
  }
  return found;
}
