// Saved workbooks hold this formula in their names, so `roomOf` must go on reading it.
import { parseReference, reference } from './address';
import type { Area } from './workbook';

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
