import type { Text } from '../../engine/basics/text';
import { findDeclaration } from '../../functions/call';
import type { Area, NewCell, Position, Value } from '../workbook/workbook';
import { callFormula, type Passed, type SheetBuilder } from './sheet-builder';

export const WHOLE = '#,##0';
export const SIGNED_PERCENT = '+0.0%;-0.0%;0.0%';
export const LABELLED = '"etykiety=tak"';

export function calling(name: string, passed: Passed): string {
  return callFormula(findDeclaration(name), passed);
}

export function cellOf({ sheet, row, column }: Position, down = 0, across = 0): Area {
  return { sheet, row: row + down, column: column + across, rows: 1, columns: 1 };
}

export function columnOf(area: Area, across: number): Area {
  return { ...area, column: area.column + across, columns: 1 };
}

/** Words as a constant in a formula. */
export function quoted(sheet: SheetBuilder, words: Text): string {
  return `"${words[sheet.place.language].replaceAll('"', '""')}"`;
}

/** A figure taken from a spill. Where the spill has failed, its cells are blank, and would count as 0. */
export function fromSpill(sheet: SheetBuilder, spill: Area, expression: string): string {
  const corner = sheet.refer(cellOf(spill));
  return `IF(ISERROR(${corner}),${corner},${expression})`;
}

/** The cell in one column of the spill's row that starts with this key. */
export function lookUp(sheet: SheetBuilder, spill: Area, key: string, across: number): string {
  const [keys, values] = [0, across].map((column) => sheet.refer(columnOf(spill, column)));
  return fromSpill(sheet, spill, `INDEX(${values},MATCH(${key},${keys},0))`);
}

export function addSection(sheet: SheetBuilder, title: Text, note?: Text): void {
  sheet.add();
  sheet.section(title);
  if (note) sheet.add(sheet.words(note, 'note'));
}

/** A spill with its columns' formats and room for so many rows under its header. Returns all of that room. */
export function addSpill(
  sheet: SheetBuilder,
  formula: string,
  formats: readonly (string | undefined)[],
  rows: number,
): Area {
  const area = sheet.ahead(0, rows + 1, formats.length);
  sheet.add(
    ...formats.map((format, column): NewCell => {
      const look = { style: 'header', align: format ? 'right' : undefined } as const;
      return column === 0 ? { ...look, formula: `=${formula}` } : look;
    }),
  );
  for (let row = 0; row < rows; row++) sheet.add(...formats.map((format) => ({ format })));
  return area;
}

export type InputColumn = readonly [title: Text | string, format?: string];

/** A table for the user to fill in, with spare rows. A cell given whole is not an input. Returns it with its header. */
export function addInputTable(
  sheet: SheetBuilder,
  columns: readonly InputColumn[],
  rows: readonly (readonly (Value | NewCell | undefined)[])[],
  spare: number,
): Area {
  const area = sheet.ahead(0, rows.length + spare + 1, columns.length);
  sheet.add(
    ...columns.map(([title, format]): NewCell => {
      const value = typeof title === 'string' ? title : title[sheet.place.language];
      return { value, style: 'header', wrap: true, align: format ? 'right' : undefined };
    }),
  );
  for (let row = 0; row < rows.length + spare; row++) {
    sheet.add(
      ...columns.map(([, format], column): NewCell => {
        const cell = rows[row]?.[column];
        return typeof cell === 'object' ? { format, ...cell } : { value: cell, format, style: 'input' };
      }),
    );
  }
  return area;
}
