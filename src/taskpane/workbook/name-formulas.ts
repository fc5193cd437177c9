// Saved workbooks hold these formulas in their names, so they must stay readable.
import { parseReference, reference } from './address';
import type { Area, Mark } from './workbook';

/** A reference to the room's rows down to the last filled one. Unlike OFFSET, it is not volatile. */
export function filledPart(room: Area): string {
  const all = reference(room);
  const corner = `INDEX(${all},1,1)`;
  const rows = `MAX(1,SUMPRODUCT(MAX(ROW(${all})*(1-ISBLANK(${all}))))-ROW(${corner})+1)`;
  return `${corner}:INDEX(${all},${rows},COLUMNS(${all}))`;
}

/** The room of a formula that `filledPart` wrote, wherever the spreadsheet has moved it since. */
export function roomOf(formula: string): Area | undefined {
  const [, room] = /^=?INDEX\((.+?),1,1\):INDEX\(\1,MAX\(1,SUMPRODUCT\(/.exec(formula) ?? [];
  return room ? parseReference(room, '') : undefined;
}

export function alias(otherName: string, mark?: Mark): string {
  if (!mark) return otherName;
  const cell = reference({ ...mark.cell, rows: 1, columns: 1 });
  // The playground's IF cannot choose between ranges of different sizes.
  return `CHOOSE(1+(${cell}="${mark.text.replaceAll('"', '""')}"),${cell},${otherName})`;
}

const PLAIN_ALIAS = /^=([\p{L}_][\p{L}\d_.]*)$/u;
const MARKED_ALIAS = /^=CHOOSE\(1\+\((.+?)="((?:[^"]|"")*)"\),\1,([\p{L}_][\p{L}\d_.]*)\)$/u;

export function aliasOf(formula: string): { otherName: string; mark?: Mark } | undefined {
  const [, typed = '', text = '', otherName = PLAIN_ALIAS.exec(formula)?.[1]] = MARKED_ALIAS.exec(formula) ?? [];
  const cell = parseReference(typed, '');
  // A mark whose cell has been deleted leaves the name broken.
  if (!otherName || (typed && !cell)) return undefined;
  return { otherName, mark: cell && { cell, text: text.replaceAll('""', '"') } };
}
