import type { Contents } from './driver';
import { STYLES } from './styles';
import type { NewCell, StyleName, Value } from './workbook';

/** The documentation does not promise English error codes in `values`. */
export const POLISH_ERRORS: Readonly<Record<string, string>> = {
  '#ARG!': '#VALUE!',
  '#NAZWA?': '#NAME?',
  '#N/D': '#N/A',
  '#N/D!': '#N/A',
  '#DZIEL/0!': '#DIV/0!',
  '#ADR!': '#REF!',
  '#LICZBA!': '#NUM!',
  '#ZERO!': '#NULL!',
  '#ROZLANIE!': '#SPILL!',
  '#OBL!': '#CALC!',
  '#ZAJĘTY!': '#BUSY!',
};

export function readValue(value: Value, type: string | undefined): Value {
  return type === 'Error' ? (POLISH_ERRORS[String(value)] ?? value) : value;
}

export function readContents(raw: Value, type: string | undefined, formula: unknown): Contents {
  const value = readValue(raw, type);
  // `formulas` repeats a constant, so text that starts with = is told from a formula by being its own value.
  const isFormula = typeof formula === 'string' && formula.startsWith('=') && formula !== raw;
  return { value, ...(isFormula && { formula }), ...(type === 'Error' && { error: String(value) }) };
}

/** What to put in `Range.formulas`. Excel reads it as if typed, so an apostrophe keeps text as text; `null` skips the cell. */
export function entry(cell: NewCell | null): Value | null {
  if (!cell) return null;
  const { formula, value = '' } = cell;
  return formula ?? (typeof value === 'string' && value !== '' ? `'${value}` : value);
}

type Look = Pick<NewCell, 'style' | 'wrap' | 'align'>;

const ALIGNMENTS = { left: 'Left', center: 'Center', right: 'Right' } as const;

export function applyLook(range: Excel.Range, { style, wrap, align }: Look): void {
  if (style) applyStyle(range, style);
  if (wrap !== undefined) range.format.wrapText = wrap;
  if (align) range.format.horizontalAlignment = ALIGNMENTS[align];
}

function applyStyle(range: Excel.Range, name: StyleName): void {
  const { bold = false, italic = false, size, color, fill } = STYLES[name];
  range.format.font.bold = bold;
  range.format.font.italic = italic;
  if (size) range.format.font.size = size;
  if (color) range.format.font.color = color;
  if (fill) range.format.fill.color = fill;
}

interface StyledArea extends Look {
  readonly row: number;
  readonly column: number;
  readonly columns: number;
  rows: number;
}

const lookKey = (cell?: Look | null): string => `${cell?.style ?? ''}${cell?.wrap ?? ''}${cell?.align ?? ''}`;

/** Rectangles of one look, so that a styled column costs one request and not one for each row. */
export function styledAreas(cells: readonly (readonly (NewCell | null)[])[]): StyledArea[] {
  const areas: StyledArea[] = [];
  const latest = new Map<string, StyledArea>();
  cells.forEach((line, row) => {
    for (let column = 0, end = 1; column < line.length; column = end++) {
      const look = lookKey(line[column]);
      if (!look) continue;
      while (lookKey(line[end]) === look) end++;
      const key = `${look} ${column} ${end}`;
      const above = latest.get(key);
      if (above && above.row + above.rows === row) {
        above.rows++;
      } else {
        const { style, wrap, align } = line[column] ?? {};
        const area = { style, wrap, align, row, column, rows: 1, columns: end - column };
        areas.push(area);
        latest.set(key, area);
      }
    }
  });
  return areas;
}
