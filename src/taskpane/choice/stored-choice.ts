// The two names are a stored format: saved workbooks refer to them.
import type { Language } from '../../engine/basics/text';
import { findBundled } from '../../tariffs/bundled';
import { sheetWords } from '../words/sheet';
import type { Area, NewCell, Position, Workbook } from '../workbook/workbook';
import type { TariffSource } from './choice';

/** What formulas pass as `taryfa`: the tariff cell, or the range of an own tariff. */
export const CHOSEN_NAME = 'Taryfa_Wybrana';
/** The tariff cell, even while an own tariff is chosen. */
export const CELL_NAME = 'Taryfa_Komorka';

export function tariffCellContent({ input, table }: TariffSource, language: Language): NewCell {
  return { value: table ? sheetWords.table(table.sheet)[language] : String(input), style: 'input' };
}

/** Makes a cell the workbook's tariff cell. Formulas read it, or else the table of an own tariff. */
export async function nameTariffCell(workbook: Workbook, cell: Position, table?: Area): Promise<void> {
  await workbook.setName(CHOSEN_NAME, table ?? cell);
  await workbook.setName(CELL_NAME, cell);
}

/** An id typed into the cell outranks an own tariff, so that formulas never disagree with what the cell shows. */
export async function syncChoice(workbook: Workbook): Promise<TariffSource | undefined> {
  const [target, cell] = [await workbook.namedArea(CHOSEN_NAME), await workbook.namedArea(CELL_NAME)];
  const typed = cell ? String((await workbook.read(cell))[0]?.[0] ?? '') : '';
  const table = target && target.rows > 1 ? target : undefined;
  if (table && !findBundled(typed)) return { input: await workbook.read(table), table };
  if (!cell) return undefined;
  if (table || !target) await workbook.setName(CHOSEN_NAME, cell);
  return { input: typed };
}

/** The tariff cell, if the user has put something there that choosing a tariff would destroy. */
export async function tariffCellInUse(workbook: Workbook): Promise<Position | undefined> {
  const cell = await workbook.namedArea(CELL_NAME);
  if (!cell) return undefined;
  const typed = String((await workbook.read(cell))[0]?.[0] ?? '');
  const ours =
    typed === '' || findBundled(typed) || Object.values(sheetWords.table('')).some((start) => typed.startsWith(start));
  const formulas = await workbook.formulas(cell.sheet);
  return ours && !formulas.some(({ row, column }) => row === cell.row && column === cell.column) ? undefined : cell;
}

/** Says whether formulas follow. A bundled tariff is stored only once something has been inserted. */
export async function storeChoice(workbook: Workbook, source: TariffSource, language: Language): Promise<boolean> {
  const cell = await workbook.namedArea(CELL_NAME);
  if (cell) {
    await workbook.write({ at: cell, cells: [[tariffCellContent(source, language)]] });
    await workbook.setName(CHOSEN_NAME, source.table ?? cell);
  } else if (source.table) {
    await workbook.setName(CHOSEN_NAME, source.table);
  } else if (await workbook.namedArea(CHOSEN_NAME)) {
    await addTariffSheet(workbook, source, language);
  }
  return cell !== undefined;
}

/** For a workbook whose formulas need a tariff cell that it lacks. */
export async function addTariffSheet(workbook: Workbook, source: TariffSource, language: Language): Promise<void> {
  const sheet = await workbook.addSheet(sheetWords.tariff[language]);
  const note: NewCell = { value: sheetWords.tariffCell[language], style: 'note' };
  const cells = [[{ value: sheetWords.tariff[language] }, tariffCellContent(source, language), note]];
  const cell = { sheet, row: 0, column: 1 };
  await workbook.write({ at: { ...cell, column: 0 }, cells, columnWidths: [12, 24] });
  await nameTariffCell(workbook, cell, source.table);
}
