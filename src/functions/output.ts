import { invalid, TaryfaError } from '../engine/basics/errors';
import { inputMessages } from './words';
import { Decimal, numberOf } from '../engine/basics/decimal';
import { Ratio } from '../engine/basics/ratio';
import { type Language, shorten, type Text } from '../engine/basics/text';

/** What a function body may put in a cell. A list of texts is joined; undefined is an empty cell. */
export type Output = Decimal | Ratio | Text | readonly Text[] | string | number | TaryfaError | undefined;

export type ResultCell = string | number | TaryfaError;
export type Result = string | number | ResultCell[][];

/** Excel for Mac cuts an error message near 255 characters. */
const LONGEST_MESSAGE = 250;

export function messageOf(error: TaryfaError, language: Language): string {
  return shorten(error.text[language], LONGEST_MESSAGE);
}

export function toCell(output: Output, language: Language): ResultCell {
  if (output === undefined) return '';
  if (typeof output === 'string' || output instanceof TaryfaError) return output;
  if (typeof output === 'number') return finite(output);
  if (output instanceof Ratio) return finite(numberOf(output.toDecimal()));
  if (Decimal.isDecimal(output)) return finite(numberOf(output));
  return 'pl' in output ? output[language] : [...new Set(output.map((note) => note[language]))].join(' ');
}

/** Excel shows NaN and Infinity as 0. Adding 0 turns -0 into 0. */
function finite(value: number): number {
  if (!Number.isFinite(value)) throw invalid(inputMessages.notFinite);
  return value + 0;
}
