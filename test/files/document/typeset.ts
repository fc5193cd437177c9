// Sets the parts of an invented tariff as a PDF, in one of many styles.
import { readFileSync } from 'node:fs';
import fontkit from '@pdf-lib/fontkit';
import { concatTransformationMatrix, degrees, grayscale, PDFDocument, type PDFPage } from 'pdf-lib';
import type { Cell, Part, Random } from './invented';

export function styleOf(random: Random) {
  return {
    font: `pdfjs-dist/standard_fonts/LiberationSans-${random.pick('Regular', 'Regular', 'Bold')}.ttf`,
    size: random.pick(8, 9, 10, 11),
    padding: random.pick(2, 3, 5, 8),
    ruling: random.pick('full', 'full', 'full', 'double', 'floors', 'none', 'frame', 'walls'),
    strokes: random.chance(),
    shade: random.pick(1, 1, 0.85, 0.4),
    flush: random.pick(0.5, 0.5, 1),
    top: random.chance(0.25),
    labelWidth: random.pick(11, 16, 24),
    glyphByGlyph: random.chance(0.2),
    breaksTables: random.chance(0.3),
    /** `page`: by the page's own setting. `content`: drawn on its side on an upright page. */
    turn: random.pick('none', 'none', 'none', 'page', 'content'),
  };
}

export type Style = ReturnType<typeof styleOf>;
type Placed = Cell & { row: number; column: number; across: number; down: number; lines: string[] };

const MARGIN = 50;

function placed(rows: Cell[][]): Placed[] {
  const taken = new Set<string>();
  return rows.flatMap((cells, row) => {
    let column = 0;
    return cells.map(({ across = 1, down = 1, ...cell }) => {
      while (taken.has(`${row},${column}`)) column++;
      for (let at = 0; at < across * down; at++)
        taken.add(`${row + Math.floor(at / across)},${column + (at % across)}`);
      return { ...cell, row, column, across, down, lines: [] };
    });
  });
}

/** The edges of columns or rows that give every cell the room it needs. */
function edgesFor(needs: [first: number, count: number, room: number][]): number[] {
  const rooms: number[] = Array(Math.max(...needs.map(([first, count]) => first + count))).fill(0);
  for (const [first, count, room] of needs.sort((a, b) => a[1] - b[1])) {
    const lacking = room - rooms.slice(first, first + count).reduce((a, b) => a + b);
    for (let at = first; at < first + count; at++) rooms[at]! += Math.max(0, lacking) / count;
  }
  return rooms.reduce((edges, room) => [...edges, edges.at(-1)! + room], [0]);
}

export async function typeset(parts: Part[], style: Style): Promise<Uint8Array> {
  const pdf = await PDFDocument.create();
  pdf.registerFontkit(fontkit);
  const font = await pdf.embedFont(readFileSync(require.resolve(style.font)), { subset: true });
  const { size, ruling } = style;
  const [leading, isWalled] = [1.2 * size, ['full', 'double', 'walls'].includes(ruling)];
  const [sides, ends] = [style.padding + (isWalled ? 0 : 3), style.padding / 2];
  const widths = new Map<string, number>();
  const advance = (sign: string) => widths.get(sign) ?? widths.set(sign, font.widthOfTextAtSize(sign, size)).get(sign)!;
  const piecesOf = (text: string) =>
    text.split(/\^(\d\))/).map((piece, index) => ({ piece, scale: index % 2 ? 0.65 : 1 }));
  const widthOf = (text: string) =>
    piecesOf(text).reduce(
      (sum, { piece, scale }) => sum + scale * [...piece].reduce((all, sign) => all + advance(sign), 0),
      0,
    );
  const wrapped = (text: string, room: number) =>
    text.split('\n').flatMap((line) =>
      line.split(' ').reduce((lines: string[], word) => {
        const longer = `${lines.at(-1)} ${word}`;
        return lines.length > 0 && (widthOf(longer) <= room || lines.at(-1)!.length < 2)
          ? [...lines.slice(0, -1), longer]
          : [...lines, word];
      }, []),
    );

  const tables = new Map(
    parts
      .filter((part) => typeof part !== 'string')
      .map((rows) => {
        const cells = placed(rows);
        for (const cell of cells)
          cell.lines = wrapped(cell.text, size * cell.across * (cell.label ? style.labelWidth : cell.header ? 7 : 99));
        const extent = ({ lines, turned }: Placed, down: boolean) =>
          down === !turned ? lines.length * leading : Math.max(...lines.map(widthOf));
        const xs = edgesFor(cells.map((cell) => [cell.column, cell.across, extent(cell, false) + 2 * sides]));
        return [
          rows,
          { cells, xs, ys: edgesFor(cells.map((cell) => [cell.row, cell.down, extent(cell, true) + 2 * ends + 1])) },
        ];
      }),
  );
  const width = Math.max(595, ...[...tables.values()].map(({ xs }) => xs.at(-1)! + 2 * MARGIN));
  const height = width > 595 ? 595 : 842;
  let [page, y] = [undefined as unknown as PDFPage, 0];

  function write(text: string, x: number, baseline: number, shade = 0, turned = false) {
    for (const { piece, scale } of piecesOf(text))
      for (const run of style.glyphByGlyph && !turned ? [...piece] : [piece]) {
        const options = { font, size: size * scale, color: grayscale(shade), rotate: degrees(turned ? 90 : 0) };
        if (run.trim()) page.drawText(run, { ...options, x, y: height - baseline + (scale < 1 ? 0.35 * size : 0) });
        x += scale * widthOf(run);
      }
  }
  function newPage() {
    page = pdf.addPage(style.turn === 'none' ? [width, height] : [height, width]);
    if (style.turn !== 'none') page.pushOperators(concatTransformationMatrix(0, 1, -1, 0, height, 0));
    if (style.turn === 'page') page.setRotation(degrees(90));
    write(`Strona ${pdf.getPageCount()}`, width / 2, height - 25);
    y = MARGIN;
  }
  function rule(left: number, top: number, right: number, bottom: number) {
    for (const off of ruling === 'double' ? [-0.8, 0.8] : [0]) {
      const [x, base] = [left + (left === right ? off : 0), height - bottom + (top === bottom ? off : 0)];
      if (style.strokes)
        page.drawLine({ start: { x, y: base }, end: { x: x + right - left, y: base + bottom - top }, thickness: 0.6 });
      else
        page.drawRectangle({
          x: x - 0.25,
          y: base - 0.25,
          width: right - left + 0.5,
          height: bottom - top + 0.5,
          color: grayscale(0),
        });
    }
  }
  function drawCell(cell: Placed, left: number, top: number, right: number, bottom: number) {
    const shade = cell.header ? style.shade : 1;
    if (shade < 1)
      page.drawRectangle({
        x: left + 0.3,
        y: height - bottom + 0.3,
        width: right - left - 0.6,
        height: bottom - top - 0.6,
        color: grayscale(shade),
      });
    const block = cell.lines.length * leading;
    cell.lines.forEach((line, index) => {
      const [step, ink] = [index * leading + 0.9 * size, shade < 0.5 ? 1 : 0];
      const flush = cell.label ? 0 : cell.header || cell.across > 1 ? 0.5 : style.flush;
      const start = style.top && !cell.header ? top + ends + 0.5 : (top + bottom - block) / 2;
      if (cell.turned) write(line, (left + right - block) / 2 + step, (top + bottom + widthOf(line)) / 2, ink, true);
      else write(line, left + sides + flush * (right - left - 2 * sides - widthOf(line)), start + step, ink);
    });
  }

  newPage();
  for (const part of parts) {
    if (typeof part === 'string') {
      for (const line of wrapped(part, width - 2 * MARGIN)) {
        if (y + leading > height - MARGIN) newPage();
        write(line, MARGIN, (y += leading));
      }
      y += 0.8 * size;
      continue;
    }
    const { cells, xs, ys } = tables.get(part)!;
    const breaks = [...part.keys()].filter(
      (row) => row > 3 && !cells.some((cell) => cell.row < row && cell.row + cell.down > row),
    );
    const cut = style.breaksTables ? breaks[breaks.length >> 1] : undefined;
    for (const [first, end] of cut
      ? [
          [0, cut],
          [cut, part.length],
        ]
      : [[0, part.length]]) {
      if (first! > 0 || y + ys[end!]! > height - MARGIN) newPage();
      for (const cell of cells.filter(({ row }) => row >= first! && row < end!)) {
        const [left, right] = [MARGIN + xs[cell.column]!, MARGIN + xs[cell.column + cell.across]!];
        const [top, bottom] = [y + ys[cell.row]! - ys[first!]!, y + ys[cell.row + cell.down]! - ys[first!]!];
        const isFloored = ['full', 'double', 'floors'].includes(ruling);
        drawCell(cell, left, top, right, bottom);
        if (ruling === 'none') continue;
        if (cell.row === first || (isFloored && !cell.open)) rule(left, top, right, top);
        if (cell.row + cell.down === end || cell.header) rule(left, bottom, right, bottom);
        if (isWalled || (ruling === 'frame' && cell.column === 0)) rule(left, top, left, bottom);
        if (ruling !== 'floors' && cell.column + cell.across === xs.length - 1) rule(right, top, right, bottom);
      }
      y += ys[end!]! - ys[first!]! + 0.6 * size;
    }
  }
  return pdf.save();
}
