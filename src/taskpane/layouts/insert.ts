import type { Language, Text } from '../../engine/basics/text';
import type { Choice } from '../choice/choice';
import { CELL_NAME, CHOSEN_NAME } from '../choice/stored-choice';
import { blockArea } from '../workbook/address';
import type { Area, Position, Progress, Workbook } from '../workbook/workbook';
import type { Layout, Place } from './sheet-builder';

export interface Target {
  readonly workbook: Workbook;
  readonly language: Language;
  readonly choice: Choice;
}

export interface Insertion {
  /** The name of the sheet, should it get a new one. */
  readonly name: Text;
  /** Ranges that its formulas read, and that it must not cover. */
  readonly reads?: readonly Area[];
  layout(place: Place): Layout;
}

export type Consent = 'replace' | 'new sheet' | undefined;

function overlaps(first: Area, second: Area): boolean {
  return (
    first.sheet === second.sheet &&
    first.row < second.row + second.rows &&
    second.row < first.row + first.rows &&
    first.column < second.column + second.columns &&
    second.column < first.column + first.columns
  );
}

async function commit(
  { workbook, choice }: Target,
  { block, tariffCell }: Layout,
  onProgress?: Progress,
): Promise<string> {
  // A formula must find its name already there.
  if (tariffCell) await workbook.setName(CHOSEN_NAME, choice.table ?? tariffCell);
  await workbook.write(block, onProgress);
  if (tariffCell) await workbook.setName(CELL_NAME, tariffCell);
  await workbook.select(block.at);
  return block.at.sheet;
}

function laidOut({ language, choice }: Target, insertion: Insertion, at: Position, hasTariffCell: boolean): Layout {
  return insertion.layout({ at: { sheet: at.sheet, row: at.row, column: at.column }, language, choice, hasTariffCell });
}

/** Returns the sheet's name. */
export async function insertOnNewSheet(target: Target, insertion: Insertion, onProgress?: Progress): Promise<string> {
  const hasTariffCell = (await target.workbook.namedArea(CELL_NAME)) !== undefined;
  const sheet = await target.workbook.addSheet(insertion.name[target.language]);
  return commit(target, laidOut(target, insertion, { sheet, row: 0, column: 0 }, hasTariffCell), onProgress);
}

/** Returns the sheet's name, or nothing if the user gave up. Filled cells are replaced only with consent. */
export async function insertAtSelection(
  target: Target,
  insertion: Insertion,
  ask: (filled: Area) => Promise<Consent>,
): Promise<string | undefined> {
  const { workbook, choice } = target;
  const { cell } = await workbook.selection();
  const tariffCell = await workbook.namedArea(CELL_NAME);
  const hosting = laidOut(target, insertion, cell, false);
  const area = blockArea(hosting.block);
  const coversCell = tariffCell !== undefined && overlaps(area, tariffCell);
  const needed = [...(insertion.reads ?? []), ...(choice.table ? [choice.table] : [])];
  if ((coversCell && !hosting.tariffCell) || needed.some((read) => overlaps(area, read))) {
    return insertOnNewSheet(target, insertion);
  }

  const consent = (await workbook.isEmpty(area)) ? 'replace' : await ask(area);
  if (consent !== 'replace') return consent && insertOnNewSheet(target, insertion);
  const layout = tariffCell && !coversCell ? laidOut(target, insertion, cell, true) : hosting;
  const columnWidths = (await sharesColumns(workbook, area)) ? undefined : layout.block.columnWidths;
  return commit(target, { ...layout, block: { ...layout.block, columnWidths } });
}

/** Whether something above or below the area relies on the widths of its columns. */
async function sharesColumns(workbook: Workbook, area: Area): Promise<boolean> {
  const used = await workbook.usedArea(area.sheet);
  const bottom = area.row + area.rows;
  const outside = [
    { ...area, row: 0, rows: area.row },
    { ...area, row: bottom, rows: used ? used.row + used.rows - bottom : 0 },
  ];
  for (const part of outside) if (part.rows > 0 && !(await workbook.isEmpty(part))) return true;
  return false;
}
