import type { Language, Text } from '../../engine/basics/text';
import type { Choice } from '../choice/choice';
import { CELL_NAME, CHOSEN_NAME, nextSuffix, SHARED } from '../choice/names';
import { pointFormulas, tariffCells } from '../choice/sheet-tariffs';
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

async function placeAt({ workbook, language, choice }: Target, { sheet, row, column }: Position): Promise<Place> {
  return { at: { sheet, row, column }, language, choice, suffix: nextSuffix(await workbook.names(), CHOSEN_NAME) };
}

async function commit(
  workbook: Workbook,
  { choice, suffix, language }: Place,
  { block, tariffCell }: Layout,
  onProgress?: Progress,
): Promise<string> {
  // A formula must find its name already there, and the pane must not find the cell before it is filled.
  if (tariffCell) await pointFormulas(workbook, suffix, tariffCell, choice, language);
  await workbook.write(block, onProgress);
  if (tariffCell) await workbook.setName(CELL_NAME + suffix, tariffCell);
  await workbook.select(block.at);
  return block.at.sheet;
}

/** Returns the sheet's name. */
export async function insertOnNewSheet(target: Target, insertion: Insertion, onProgress?: Progress): Promise<string> {
  const sheet = await target.workbook.addSheet(insertion.name[target.language]);
  const place = await placeAt(target, { sheet, row: 0, column: 0 });
  return commit(target.workbook, place, insertion.layout(place), onProgress);
}

/** Returns the sheet's name, or nothing if the user gave up. Filled cells are replaced only with consent. */
export async function insertAtSelection(
  target: Target,
  insertion: Insertion,
  ask: (filled: Area) => Promise<Consent>,
): Promise<string | undefined> {
  const { workbook, choice } = target;
  const place = await placeAt(target, (await workbook.selection()).cell);
  const layout = insertion.layout(place);
  const area = blockArea(layout.block);
  const covered = (await tariffCells(workbook)).filter(({ cell }) => overlaps(area, cell));
  const tables = [choice, ...(choice.ownTariffs ?? [])].flatMap(({ table }) => table ?? []);
  // Other sheets depend on the shared tariff cell, and an own tariff takes in whatever is written below it.
  const needed = [...(insertion.reads ?? []), ...tables.map((table) => ({ ...table, rows: Infinity }))];
  if (covered.some(({ suffix }) => suffix === SHARED) || needed.some((read) => overlaps(area, read))) {
    return insertOnNewSheet(target, insertion);
  }

  const consent = (await workbook.isEmpty(area)) ? 'replace' : await ask(area);
  if (consent !== 'replace') return consent && insertOnNewSheet(target, insertion);
  // What is left of a covered block must fail, and not follow whatever lands in its tariff cell.
  for (const { suffix } of covered) {
    for (const stem of [CELL_NAME, CHOSEN_NAME]) await workbook.deleteName(stem + suffix);
  }
  const columnWidths = (await sharesColumns(workbook, area)) ? undefined : layout.block.columnWidths;
  return commit(workbook, place, { ...layout, block: { ...layout.block, columnWidths, frozen: undefined } });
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
