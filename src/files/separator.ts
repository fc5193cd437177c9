import { splitLine } from '../engine/meter/table';

const LINES_INSPECTED = 60;
const CHARACTERS_INSPECTED = 200_000;
const ONE_NUMBER = /^\s*-?\d[\d ]*(,\d+)?\s*$/;
const SPACES_AFTER_TIME = /\d:\d\d +-?\d/;

export interface Separator {
  readonly mark: string;
  /** The usual number of cells in a line. */
  readonly width: number;
}

/** A comma is also a decimal mark, so it wins only where it gives more columns, in at least as many lines. */
export function findSeparator(content: string): Separator {
  const lines = content
    .slice(0, CHARACTERS_INSPECTED)
    .split('\n')
    .filter((line) => line.trim() !== '')
    .slice(0, LINES_INSPECTED);
  const commas = usualSplit(lines, ',');
  const [other] = ['\t', ';', '|']
    .map((mark) => usualSplit(lines, mark))
    .sort((first, second) => second.lines - first.lines);
  const commasWin = commas.width > other!.width && commas.lines >= other!.lines;
  if (other!.lines * 3 > lines.length && !commasWin) return other!;
  if (lines.filter((line) => SPACES_AFTER_TIME.test(line)).length * 2 > lines.length) return { mark: ' ', width: 2 };
  const oneColumn = lines.slice(Number(lines.length > 1)).every((line) => ONE_NUMBER.test(line));
  return oneColumn || commas.lines === 0 ? { mark: ';', width: 1 } : commas;
}

/** The commonest number of cells above one, and how many lines have it. */
function usualSplit(lines: readonly string[], mark: string): Separator & { readonly lines: number } {
  const widths = lines.map((line) => splitLine(line, mark).length).filter((width) => width > 1);
  const counts = widths.map((width) => widths.filter((other) => other === width).length);
  const most = Math.max(0, ...counts);
  return { mark, width: widths[counts.indexOf(most)] ?? 1, lines: most };
}

/** Columns set off by runs of spaces or, failing that, a stamp and what follows it, under a header split alike. */
export function splitAtSpaces(line: string): string[] {
  const trimmed = line.trim();
  const stamp = /^\S+ +\d\d?:\d\d\S*/.exec(trimmed)?.[0];
  const gap = trimmed.includes('  ') ? / {2,}/ : / /;
  if (stamp) return [stamp, ...trimmed.slice(stamp.length).trim().split(gap)];
  const [first = '', ...rest] = trimmed.split(gap);
  return trimmed.includes('  ') ? [first, ...rest] : [first, rest.join(' ')];
}
