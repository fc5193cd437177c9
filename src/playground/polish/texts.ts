// The grid reads a number or a date inside quotes the American way: ">1,5" matches nothing, and "1,080" is 1080.
import { invalid } from '../../engine/basics/errors';
import { refusals } from './words';

const TAKES_CRITERIA = /^(SUM|COUNT|AVERAGE|MIN|MAX)IFS?$/;
/** These leave text as it is. No name stands for the formula's top level. */
const KEEPS_TEXT = /^(|TARYFA\..*|IFS?|IFERROR|IFNA|[VHX]?LOOKUP|X?MATCH|CONCAT.*|TEXTJOIN|SWITCH|CHOOSE|FILTER|LEN)$/;
const DECIMAL = /^"[<>=]* ?-?\d+[.,]\d+%?"$/;
const POLISH_VALUE = /^"[<>=]* ?(-?[\d ]+,\d+%?|\d\d?[./-]\d\d?[./-]\d{4}.*)"$/;
const POLISH_FORMAT = /[0#],0|# #|rr|gg/i;
const ARITHMETIC = /^[-+*/^]$/;

/** @param call The English name of the function that the text is given to. */
export function englishText(quoted: string, call: string, neighbours: readonly string[]): string {
  if (TAKES_CRITERIA.test(call) && DECIMAL.test(quoted)) return quoted.replace(',', '.');
  if (call === 'TEXT' && POLISH_FORMAT.test(quoted)) throw invalid(refusals.format(quoted));
  const isRead = !KEEPS_TEXT.test(call) || neighbours.some((token) => ARITHMETIC.test(token));
  if (isRead && POLISH_VALUE.test(quoted)) throw invalid(refusals.quotedValue(quoted));
  return quoted;
}

export function polishText(quoted: string, call: string): string {
  return TAKES_CRITERIA.test(call) && DECIMAL.test(quoted) ? quoted.replace('.', ',') : quoted;
}
