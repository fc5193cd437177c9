import type { Text } from '../../engine/basics/text';
import { totalLabels } from '../../engine/tariff/line-words';
import { COLUMNS } from '../../engine/tariff/vocabulary';
import { BILL_COLUMNS } from '../../functions/money';
import type { Result } from '../../functions/output';
import { entriesOf, filledOptions } from '../forms/entries';
import { type Form, optionQuestion } from '../forms/form';
import { AS_TABLE, isBill, LABELLED, tableOf } from '../forms/outcome';
import { MONEY } from './formats';
import { addArguments, addFixedOption, addOptions, addOptionsHeader } from './inputs';
import { callFormula, type Layout, type Place, SheetBuilder } from './sheet-builder';
import { sheetWords } from './words';

/** A change of rates inside the period adds lines. */
export const SPARE_LINES = 20;

/** The call with codes, for other formulas to look into, and the same call for people to read. */
interface Calls {
  readonly coded: string;
  readonly readable: string;
}

/** By its code, which no language or later wording changes. An error where the bill is one, unlike a sum, which would show 0. */
function billTotal(bill: string, code: 'netto' | 'brutto'): string {
  return `VLOOKUP("${code}",${bill},${BILL_COLUMNS.indexOf('kwota') + 1},FALSE)`;
}

function addInputs(sheet: SheetBuilder, form: Form, forReading: boolean): Calls {
  const { declaration } = form;
  if (declaration.parameters.length > 0) sheet.section(sheetWords.inputs);
  const passed = addArguments(sheet, form);
  const callWith = (opcje: string): string => callFormula(declaration, { ...passed, opcje });
  const labelled = forReading && optionQuestion(declaration, LABELLED[0]) !== undefined;
  if (declaration.options.every(({ name }) => name === LABELLED[0])) {
    return { coded: callWith(''), readable: callWith(labelled ? `"${LABELLED.join('=')}"` : '') };
  }
  addOptionsHeader(sheet);
  let options = addOptions(sheet, filledOptions(entriesOf(form)));
  if (declaration.returns === 'money') options = addFixedOption(sheet, options, AS_TABLE, sheetWords.asTable);
  const coded = callWith(sheet.given(options));
  if (!labelled) return { coded, readable: coded };
  return { coded, readable: callWith(sheet.given(addFixedOption(sheet, options, LABELLED, sheetWords.labelled))) };
}

/** A form as labelled inputs and the formula that reads them. `result` tells how much room the formula needs. */
export function calculationLayout(place: Place, title: Text, form: Form, result: Result): Layout {
  const sheet = new SheetBuilder(place);
  const [header = [], ...rows] = tableOf(result);
  const single = rows.length === 0 && header.length === 1;
  sheet.title(title);

  if (single) {
    const answer = sheet.answer(sheetWords.result);
    sheet.add();
    sheet.fill(answer, addInputs(sheet, form, false).coded);
    return sheet.layout();
  }

  const totals = isBill(result)
    ? { netto: sheet.answer(totalLabels.net, MONEY), brutto: sheet.answer(totalLabels.gross, MONEY, 'total') }
    : undefined;
  if (totals) sheet.add();
  // A tariff table keeps its codes, by which other formulas read it.
  const { coded, readable } = addInputs(sheet, form, header[0] !== COLUMNS[0]);
  for (const code of ['netto', 'brutto'] as const) if (totals) sheet.fill(totals[code], billTotal(coded, code));
  sheet.add();
  sheet.section(totals ? sheetWords.lines : sheetWords.result);
  if (header.length > 1 && header.every((name) => typeof name === 'string')) {
    sheet.spill(readable, header, rows.length + SPARE_LINES, form.declaration.labels);
  } else {
    [header, ...rows].forEach((row, down) =>
      sheet.add(...row.map((_, across) => (down + across === 0 ? { formula: `=${readable}` } : {}))),
    );
  }
  return sheet.layout();
}
