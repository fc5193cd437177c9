import { CHOSEN_NAME } from '../choice/stored-choice';
import type { CellState, Progress, Workbook } from '../workbook/workbook';
import { mentionsName, taryfaCalls } from './parse';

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

/** Whether one of the formulas needs the workbook's tariff, while its cell or its sheet has been deleted. */
export async function lacksTariffCell(workbook: Workbook, cells: readonly CellState[]): Promise<boolean> {
  return (
    cells.some(({ formula = '' }) => mentionsName(formula, CHOSEN_NAME)) && !(await workbook.namedArea(CHOSEN_NAME))
  );
}
