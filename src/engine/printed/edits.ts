import type { Cell } from '../basics/cell';
import { withComma } from '../basics/text';
import { CONFIRMED, tokensOf, UNSURE } from './layout/figures';

const VERDICTS = / ?(\(\?\)|[✓✔]|\(ok\))/gi;

/** The cell's new text, with one of its figures confirmed and, if given, corrected. Its other words stay. */
export function confirmFigure(cell: Cell, place: number, corrected?: string): string {
  const text = typeof cell === 'number' ? withComma(cell) : String(cell ?? '');
  const token = tokensOf(text)[place];
  if (!token) return (corrected ?? text.replace(UNSURE, '')) + CONFIRMED;
  const marks = text.slice(token.from + token.printed.length, token.to).replace(VERDICTS, '');
  const before = text.slice(0, token.from);
  const sign = corrected !== undefined && /^[-−]$/.test(before) ? '' : before;
  return sign + (corrected?.trim() ?? token.printed) + marks + CONFIRMED + text.slice(token.to);
}
