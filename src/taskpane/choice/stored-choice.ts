import type { Language } from '../../engine/basics/text';
import type { CellState, NewCell, Workbook } from '../workbook/workbook';
import type { TariffSource } from './choice';
import { CELL_NAME, CHOSEN_NAME } from './names';
import { pointFormulas, suffixesUsed, tariffCellContent } from './sheet-tariffs';
import { choiceWords } from './words';

/** The suffixes of the tariff names that these formulas use, and whose cells have been deleted. */
export async function lostTariffs(workbook: Workbook, cells: readonly CellState[]): Promise<string[]> {
  const lost = [];
  for (const suffix of suffixesUsed(cells)) if (!(await workbook.namedArea(CHOSEN_NAME + suffix))) lost.push(suffix);
  return lost;
}

/** Gives each lost tariff a cell on a new sheet. */
export async function addTariffSheet(
  workbook: Workbook,
  source: TariffSource,
  language: Language,
  lost: readonly string[],
): Promise<void> {
  const sheet = await workbook.addSheet(choiceWords.tariff[language]);
  const note: NewCell = { value: choiceWords.restored[language], style: 'note' };
  const cells = lost.map(() => [{ value: choiceWords.tariff[language] }, tariffCellContent(source, language), note]);
  await workbook.write({ at: { sheet, row: 0, column: 0 }, cells, columnWidths: [12, 24] });
  for (const [row, suffix] of lost.entries()) {
    const cell = { sheet, row, column: 1 };
    await pointFormulas(workbook, suffix, cell, source, language);
    await workbook.setName(CELL_NAME + suffix, cell);
  }
}
