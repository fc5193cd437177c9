import type { Tariff } from '../../../engine/tariff/model';
import { writeTable } from '../../../engine/tariff/table/table-writer';
import { type Column, COLUMNS, HEADING_CODES } from '../../../engine/tariff/vocabulary';
import { parseDate } from '../../../engine/basics/typed-date';
import type { NewCell, Value } from '../../workbook/workbook';
import { DATE } from '../../layouts/formats';
import { type Layout, type Place, SheetBuilder } from '../../layouts/sheet-builder';

export const TABLE_WIDTHS = [10, 18, 20, 14, 26, 22, 11, 11, 11, 11, 36, 8];

type Line = Partial<Record<Column, Value | NewCell>>;

function cellsOf(line: Line): NewCell[] {
  return COLUMNS.map((column) => {
    const cell = line[column] ?? {};
    return typeof cell === 'object' ? cell : { value: cell };
  });
}

/** From A1, so that a finding's row is the sheet's, and under an id of its own, so that it cannot pass for the original. */
export function copyLayout(place: Place, tariff: Tariff): Layout {
  const dated = (cell: Value | undefined): NewCell => ({ value: parseDate(cell) ?? '', format: DATE });
  const lines = writeTable(tariff)
    .slice(1)
    .map((row): Line => {
      const line = Object.fromEntries(COLUMNS.map((column, index) => [column, row[index]]));
      const heading = line.rodzaj === 'taryfa' ? String(line.kod) : '';
      const value =
        HEADING_CODES[heading] === 'date'
          ? dated(line.wartosc)
          : { value: heading === 'id' ? `${tariff.id}-kopia` : line.wartosc };
      return { ...line, od: dated(line.od), do: dated(line.do), wartosc: { ...value, style: 'input' } };
    });
  const sheet = new SheetBuilder(place, TABLE_WIDTHS);
  sheet.add(...COLUMNS.map((value): NewCell => ({ value, style: 'header' })));
  for (const line of lines) sheet.add(...cellsOf(line));
  return { block: { ...sheet.layout().block, frozen: { rows: 1, columns: 0 } } };
}
