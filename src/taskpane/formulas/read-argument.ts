import { dayOf } from '../../engine/basics/day';
import type { Input } from '../../functions/value-type';
import { parseReference } from '../workbook/address';
import type { Area, Workbook } from '../workbook/workbook';

const TEXT = /^"((?:[^"]|"")*)"$/;
const NUMBER = /^([+-]?[\d.]+(?:e[+-]?\d+)?)(%?)$/i;
const DATE = /^DATE\( *(\d+) *, *(\d+) *, *(\d+) *\)$/i;
const NAME = /^[\p{L}_][\p{L}\d_.]*$/u;

/** How the pane passes a cell, so that Excel does not turn a blank into 0. */
const KEPT_BLANK = /^IF\((.+)="", *"", *\1\)$/i;

/** `$B$4` for `IF($B$4="","",$B$4)`; any other argument as it is. */
export function bareArgument(given: string): string {
  return KEPT_BLANK.exec(given)?.[1] ?? given;
}

export async function areaBehind(workbook: Workbook, given: string, sheet: string): Promise<Area | undefined> {
  const source = bareArgument(given);
  return parseReference(source, sheet) ?? (NAME.test(source) ? workbook.namedArea(source) : undefined);
}

function constant(source: string): Input {
  if (source === '') return null;
  if (/^(TRUE|FALSE)$/i.test(source)) return source.toUpperCase() === 'TRUE';
  const [, digits, percent] = NUMBER.exec(source) ?? [];
  if (digits) return Number(digits) / (percent ? 100 : 1);
  const [, year, month, day] = DATE.exec(source) ?? [];
  if (year) return dayOf(Number(year), Number(month), Number(day));
  return TEXT.exec(source)?.[1]?.replaceAll('""', '"');
}

/** A constant, a date, a reference or a name. Anything that takes Excel's own arithmetic is `undefined`. */
export async function readArgument(workbook: Workbook, source: string, sheet: string): Promise<Input> {
  const value = constant(source);
  if (value !== undefined) return value;
  const area = await areaBehind(workbook, source, sheet);
  return area && workbook.read(area);
}
