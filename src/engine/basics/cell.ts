export type Cell = string | number | boolean | null | undefined;
export type Grid = readonly (readonly Cell[])[];

const INVISIBLE = /[\u200b-\u200d\u2060\ufeff\u00ad]/g;
const MAYBE_UNTIDY = /[^\S ]|[\u200b-\u200d\u2060\u00ad]|^ | $| {2}/;

/** The cell as text, without stray, non-breaking or invisible spaces. */
export function tidy(cell: Cell): string {
  if (typeof cell === 'string' && !MAYBE_UNTIDY.test(cell)) return cell;
  return String(cell ?? '')
    .replace(INVISIBLE, '')
    .replace(/\s+/g, ' ')
    .trim();
}

export function isEmpty(cell: Cell): boolean {
  return cell === null || cell === undefined || (typeof cell === 'string' && (cell === '' || tidy(cell) === ''));
}

/** A title or a remark has one filled cell at most. */
export function isTableRow(cells: readonly Cell[]): boolean {
  return cells.filter((cell) => !isEmpty(cell)).length > 1;
}

/** Some Excel platforms pass a blank cell as 0. Use this wherever zero makes no sense. */
export function isBlank(cell: Cell): boolean {
  return cell === 0 || isEmpty(cell);
}

const ERROR_CODE =
  /^#(N\/[AD]!?|VALUE!|ARG!|DIV\/0!|DZIEL\/0!|NAME\?|NAZWA\?|REF!|ADR!|NUM!|LICZBA!|NULL!|ZERO!|SPILL!|ROZLANIE!|CALC!|OBL!|BUSY!)$/;

/** A cell that shows an error reaches the engine as its code, as it does in a saved file. */
export function isErrorCell(cell: Cell): cell is string {
  return typeof cell === 'string' && cell[0] === '#' && ERROR_CODE.test(cell);
}
