import { totalLabels } from '../../engine/tariff/line-words';
import type { Text } from '../../engine/basics/text';
import { BILL_COLUMNS } from '../../functions/money';
import type { Result } from '../../functions/output';
import { entriesOf, filledOptions } from '../forms/entries';
import type { Form } from '../forms/form';
import { AS_TABLE, isBill, tableOf } from '../forms/outcome';
import { sheetWords } from '../words/sheet';
import type { Area } from '../workbook/workbook';
import { MONEY } from './formats';
import { addArguments, addOptions, addOptionsHeader } from './inputs';
import { callFormula, type Layout, type Place, SheetBuilder } from './sheet-builder';

/** A change of rates inside the period adds lines. */
export const SPARE_LINES = 20;

/** An error where the bill is one, unlike a sum, which would show 0. */
export function billTotal(sheet: SheetBuilder, bill: Area, code: 'netto' | 'brutto'): string {
  return `VLOOKUP("${code}",${sheet.refer(bill)},${BILL_COLUMNS.indexOf('kwota') + 1},FALSE)`;
}

function addBill(sheet: SheetBuilder, formula: string, lines: number): void {
  const totals = (['netto', 'brutto'] as const).map((code) => {
    const cell = sheet.ahead(1);
    sheet.add(sheet.words(code === 'netto' ? totalLabels.net : totalLabels.gross, 'total'));
    return { code, cell };
  });
  sheet.add();
  const bill = sheet.spill(formula, BILL_COLUMNS, lines + SPARE_LINES);
  for (const { code, cell } of totals) {
    sheet.set(cell, { formula: `=${billTotal(sheet, bill, code)}`, format: MONEY, style: 'total' });
  }
}

function addOptionsOf(sheet: SheetBuilder, form: Form): string {
  if (form.declaration.options.length === 0) return '';
  addOptionsHeader(sheet);
  const area = addOptions(sheet, filledOptions(entriesOf(form)));
  if (form.declaration.returns !== 'money') return sheet.given(area);
  sheet.add(...AS_TABLE.map((value) => ({ value })), sheet.words(sheetWords.asTable, 'note'));
  return sheet.given({ ...area, rows: area.rows + 1 });
}

/** A form as labelled inputs and the formula that reads them. `result` tells how much room the formula needs. */
export function calculationLayout(place: Place, title: Text, form: Form, result: Result): Layout {
  const sheet = new SheetBuilder(place);
  sheet.title(title);
  const given = { ...addArguments(sheet, form), opcje: addOptionsOf(sheet, form) };
  const formula = callFormula(form.declaration, given);
  sheet.add();

  const [header = [], ...rows] = tableOf(result);
  if (isBill(result)) addBill(sheet, formula, rows.length);
  else if (rows.length === 0 && header.length === 1) {
    sheet.add(sheet.words(sheetWords.result, 'total'), { formula: `=${formula}`, style: 'total' });
  } else if (header.length > 1 && header.every((name) => typeof name === 'string')) {
    sheet.spill(formula, header, rows.length + SPARE_LINES);
  } else {
    sheet.header(...header.map(() => sheetWords.result));
    sheet.add({ formula: `=${formula}` });
    rows.forEach(() => sheet.add());
  }
  return sheet.layout();
}
