import type { Language } from '../../engine/basics/text';
import { findBundled } from '../../tariffs/bundled';
import { parseReference } from '../workbook/address';
import type { Area, CellState, NewCell, Position, Workbook } from '../workbook/workbook';
import type { TariffSource } from './choice';
import { CELL_NAME, CHOSEN_NAME, SHARED, suffixesOf } from './names';
import { nameOwnTariff, sameCorner } from './own-tariffs';
import { choiceWords } from './words';

export interface TariffCell {
  /** Of its two names. */
  readonly suffix: string;
  readonly cell: Area;
}

/** A tariff cell and the tariff that its formulas calculate with. */
export interface SheetTariff extends TariffCell {
  readonly source: TariffSource;
}

export function tariffCellContent({ input, table }: TariffSource, language: Language): NewCell {
  return { value: table ? choiceWords.tableMark(table.sheet)[language] : String(input), style: 'input' };
}

const isTableMark = (typed: string): boolean =>
  Object.values(choiceWords.tableMark('')).some((start) => typed.startsWith(start));

async function typedIn(workbook: Workbook, cell: Area): Promise<string> {
  return String((await workbook.read(cell))[0]?.[0] ?? '');
}

/** From the list of names alone, as this is asked at every move in the sheet. */
export async function tariffCells(workbook: Workbook): Promise<TariffCell[]> {
  const names = await workbook.names();
  return suffixesOf(names, CELL_NAME).flatMap((suffix) => {
    const defined = names.find(({ name }) => name.toLowerCase() === (CELL_NAME + suffix).toLowerCase());
    const cell = defined && !defined.formula.includes('#REF!') ? parseReference(defined.formula, '') : undefined;
    return cell ? [{ suffix, cell }] : [];
  });
}

/** Formulas then read the cell, or an own tariff for as long as the cell holds its mark. */
export function pointFormulas(
  workbook: Workbook,
  suffix: string,
  cell: Position,
  { table, name }: TariffSource,
  language: Language,
): Promise<void> {
  if (!table || !name) return workbook.setName(CHOSEN_NAME + suffix, table ?? cell);
  return workbook.setAlias(CHOSEN_NAME + suffix, name, { cell, text: choiceWords.tableMark(table.sheet)[language] });
}

/** What is typed over the mark of an own tariff outranks it, so that formulas never disagree with what the cell shows. */
export async function readTariffCell(
  workbook: Workbook,
  { suffix, cell }: TariffCell,
  own: readonly TariffSource[],
): Promise<SheetTariff> {
  const [target, typed] = [await workbook.namedArea(CHOSEN_NAME + suffix), await typedIn(workbook, cell)];
  const table = target && !sameCorner(target, cell) ? target : undefined;
  if (table && (suffix === SHARED ? !findBundled(typed) : isTableMark(typed))) {
    const listed = own.find((each) => each.table && sameCorner(each.table, table));
    return { suffix, cell, source: listed ?? { input: await workbook.read(table), table } };
  }
  if (table || (!target && !isTableMark(typed))) await workbook.setName(CHOSEN_NAME + suffix, cell);
  return { suffix, cell, source: { input: typed } };
}

/** The suffixes of the tariff names that these formulas use. */
export function suffixesUsed(cells: readonly CellState[]): string[] {
  const mention = new RegExp(`\\b${CHOSEN_NAME}(_\\d+)?\\b`, 'gi');
  const mentions = cells.flatMap(({ formula = '' }) => [...formula.matchAll(mention)]);
  return [...new Set(mentions.map(([, suffix = SHARED]) => suffix))];
}

/** Every sheet that a change of these cells would re-price. */
export async function sheetsFollowing(workbook: Workbook, cells: readonly TariffCell[]): Promise<string[]> {
  const following = [];
  for (const sheet of await workbook.sheets()) {
    const used = suffixesUsed(await workbook.formulas(sheet));
    if (cells.some(({ suffix }) => used.includes(suffix))) following.push(sheet);
  }
  return following;
}

/** Whether the user has put something in the cell that a new tariff would destroy. */
export async function holdsOwnEntry(workbook: Workbook, cell: Area): Promise<boolean> {
  const typed = await typedIn(workbook, cell);
  if (typed !== '' && !findBundled(typed) && !isTableMark(typed)) return true;
  return (await workbook.formulas(cell.sheet)).some((formula) => sameCorner(formula, cell));
}

export async function reprice(
  workbook: Workbook,
  { suffix, cell }: TariffCell,
  source: TariffSource,
  language: Language,
): Promise<void> {
  // The own tariff of an older workbook has no other name, and would drop out of the pickers.
  const shared = suffix === SHARED ? await workbook.namedArea(CHOSEN_NAME) : undefined;
  if (shared && shared.rows > 1) await nameOwnTariff(workbook, shared);
  await workbook.write({ at: cell, cells: [[tariffCellContent(source, language)]] });
  await pointFormulas(workbook, suffix, cell, source, language);
}
