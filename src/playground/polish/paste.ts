import Papa from 'papaparse';
import { orError, TaryfaError } from '../../engine/basics/errors';
import type { Text } from '../../engine/basics/text';
import { parseDate } from '../../engine/basics/typed-date';
import { DATE } from '../../taskpane/layouts/formats';
import type { NewCell, Workbook } from '../../taskpane/workbook/workbook';
import type { Grid } from '../grid/grid';
import { englishFormula } from './formula';
import { typedNumber } from './numbers';
import { notPasted } from './words';

/** A formula, or a number with a decimal point or with spaces between its thousands. */
const MISREAD = /(^|\t)("?=| ?-?([\d ]*\.\d+|\d+([ \u00a0]\d{3})+(,\d+)?) ?%? *(\t|$))/m;
const DOTTED_DATE = /^\d\d?\.\d\d\.\d{4}$/;
/** The number of a meter or of a site, whose zeros and last digits count. */
const CODE = /^(0\d+|\d{16,})$/;

function pastedCell(typed: string): NewCell {
  if (/^=./.test(typed)) {
    const formula = orError(() => englishFormula(typed));
    if (formula instanceof TaryfaError) throw new TaryfaError(formula.code, notPasted(typed, formula.text));
    return { formula, keepFormat: true };
  }
  const day = DOTTED_DATE.test(typed) ? parseDate(typed) : undefined;
  if (day !== undefined) return { value: day, format: DATE };
  return { value: CODE.test(typed) ? typed : (typedNumber(typed) ?? typed), keepFormat: true };
}

/** Text from outside that the grid would misread is written by us, as if it had been typed. */
export function pasteInPolish({ api }: Grid, workbook: Workbook, tell: (refusal: Text) => void): void {
  async function paste(text: string): Promise<void> {
    const rows = Papa.parse<string[]>(text.replace(/[\r\n]+$/, ''), { delimiter: '\t' }).data;
    const cells = rows.map((row) => row.map(pastedCell));
    await workbook.write({ at: (await workbook.selection()).cell, cells });
  }

  api.addEvent(api.Event.BeforeClipboardPaste, (event) => {
    const { text = '', html = '' } = event;
    if (html.includes('data-copy-id') || !MISREAD.test(text)) return;
    event.cancel = true;
    paste(text).catch((error: unknown) => {
      if (!(error instanceof TaryfaError)) throw error;
      tell(error.text);
    });
  });
}
