// A cell's look, between the grid's terms and those of exceljs.
import type { IBorderData, IStyleData } from '@univerjs/presets';
import type { Borders, BorderStyle, Color, Style } from 'exceljs';
import { DATE, DATE_TIME } from '../../taskpane/layouts/formats';

// Each list is in the order of the grid's numbers.
const HORIZONTAL = [undefined, 'left', 'center', 'right', 'justify'] as const;
const VERTICAL = [undefined, 'top', 'middle', 'bottom'] as const;
const LINES = [
  undefined,
  'thin',
  'hair',
  'dotted',
  'dashed',
  'dashDot',
  'dashDotDot',
  'double',
  'medium',
  'mediumDashed',
  'mediumDashDot',
  'mediumDashDotDot',
  'slantDashDot',
  'thick',
] as const;
const SIDES = { t: 'top', r: 'right', b: 'bottom', l: 'left' } as const;
const WRAP = 3;

/** Office's usual theme. A file's own is not read. */
const THEME = ['FFFFFF', '000000', 'E7E6E6', '44546A', '4472C4', 'ED7D31', 'A5A5A5', 'FFC000', '5B9BD5', '70AD47'];

/** Excel shows these in the user's own order of day and month; exceljs spells them the American way. */
const LOCAL_FORMATS: Readonly<Record<string, string>> = { 'mm-dd-yy': DATE, 'm/d/yy "h":mm': DATE_TIME };

const hex = (channels: readonly number[]): string =>
  channels
    .map((channel) => Math.round(channel).toString(16).padStart(2, '0'))
    .join('')
    .toUpperCase();

function fileColor(color?: { rgb?: string | null | void } | null | void): Partial<Color> | undefined {
  const rgb = (color && color.rgb) || '';
  const digits = rgb.startsWith('#')
    ? rgb
        .slice(1)
        .replace(/^(.)(.)(.)$/, '$1$1$2$2$3$3')
        .slice(0, 6)
    : hex(rgb.match(/\d+/g)?.slice(0, 3).map(Number) ?? []);
  return digits ? { argb: `FF${digits.toUpperCase()}` } : undefined;
}

function gridColor({ argb, theme = -1, tint = 0 }: Partial<Color> & { tint?: number } = {}):
  { rgb: string } | undefined {
  const channels = (argb?.slice(-6) ?? THEME[theme])?.match(/../g)?.map((pair) => parseInt(pair, 16));
  const tinted = (channel: number): number => channel + tint * (tint < 0 ? channel : 255 - channel);
  return channels && { rgb: `#${hex(channels.map(tinted))}` };
}

const sides = Object.entries(SIDES) as [keyof typeof SIDES, (typeof SIDES)[keyof typeof SIDES]][];

export function fileStyle({ n, ff, fs, bl, it, ul, st, cl, bg, ht, vt, tb, bd }: IStyleData): Partial<Style> {
  const fgColor = fileColor(bg);
  const border: Partial<Borders> = {};
  for (const [key, side] of sides) {
    const line = bd ? bd[key] : undefined;
    if (line) border[side] = { style: LINES[line.s] as BorderStyle, color: fileColor(line.cl) };
  }
  return {
    numFmt: n ? n.pattern : undefined,
    font: {
      name: ff || 'Calibri',
      size: fs ?? 11,
      bold: !!bl,
      italic: !!it,
      underline: !!ul?.s,
      strike: !!st?.s,
      color: fileColor(cl),
    },
    fill: fgColor && { type: 'pattern', pattern: 'solid', fgColor, bgColor: fgColor },
    alignment: { horizontal: HORIZONTAL.at(ht || 0), vertical: VERTICAL[vt || 0], wrapText: tb === WRAP },
    border,
  };
}

export function gridStyle({ numFmt, font = {}, fill, alignment = {}, border = {} }: Partial<Style>): IStyleData {
  const place = (list: readonly unknown[], item: unknown): number | undefined =>
    list.indexOf(item) > 0 ? list.indexOf(item) : undefined;
  const bd: IBorderData = {};
  for (const [key, side] of sides) {
    const s = place(LINES, border[side]?.style);
    if (s) bd[key] = { s, cl: gridColor(border[side]?.color) ?? { rgb: '#000000' } };
  }
  return {
    n: numFmt && numFmt !== 'General' ? { pattern: LOCAL_FORMATS[numFmt] ?? numFmt } : undefined,
    fs: font.size,
    bl: font.bold ? 1 : 0,
    it: font.italic ? 1 : 0,
    ul: font.underline ? { s: 1 } : undefined,
    st: font.strike ? { s: 1 } : undefined,
    cl: gridColor(font.color),
    bg: fill?.type === 'pattern' && fill.pattern === 'solid' ? gridColor(fill.fgColor) : undefined,
    ht: place(HORIZONTAL, alignment.horizontal),
    vt: place(VERTICAL, alignment.vertical),
    tb: alignment.wrapText ? WRAP : undefined,
    bd,
  };
}
