import type { Day } from '../../../engine/basics/day';
import { COLUMNS } from '../../../engine/tariff/vocabulary';
import { FINDING_COLUMNS } from '../../../functions/declarations/preparing';
import { type Choice, tariffReference, type TariffSource } from '../../choice/choice';
import type { Pane } from '../../context/pane-context';
import { PERCENT } from '../../layouts/formats';
import { insertOnNewSheet } from '../../layouts/insert';
import { addRevenue } from '../../layouts/group-changes';
import { addSpill, calling, cellOf } from '../../layouts/report';
import { type Place, SheetBuilder } from '../../layouts/sheet-builder';
import type { Area, Block, NewCell } from '../../workbook/workbook';
import { type Inputs, inputsSheet, PASSED_THROUGH } from './inputs-sheet';
import { proofFormula, summarySheet } from './summary-sheet';
import { rateSheets, summaryWords } from './words';

export interface RatesPlan {
  readonly upstream: Choice;
  /** Without it, the present rates are typed on the sheet. */
  readonly present?: TariffSource;
  readonly start: Day;
}

const PRINTED_ROWS = 100;
const PRINTED_COLUMNS = 10;
const STEP_ROWS = 300;
const FINDING_ROWS = 200;
/** Below the options. */
const WORKINGS_ROW = 10;

/** Returns the name of the sheet of inputs. */
export async function createRatesWorkbook(
  { workbook, language, addOwnTariff }: Pick<Pane, 'workbook' | 'language' | 'addOwnTariff'>,
  { upstream: choice, present, start }: RatesPlan,
): Promise<string> {
  const newSheet = async (key: keyof typeof rateSheets): Promise<Place> => {
    const sheet = await workbook.addSheet(rateSheets[key][language]);
    return { at: { sheet, row: 0, column: 0 }, language, choice, suffix: '' };
  };
  const summary = await newSheet('summary');
  const inputsName = await insertOnNewSheet(
    { workbook, language, choice },
    { name: rateSheets.inputs, layout: (place) => inputsSheet(place, start, present).layout },
  );
  const inputs = inputsSheet({ ...summary, at: { ...summary.at, sheet: inputsName } }, start, present);
  const [printed, steps, tariff] = [await newSheet('printed'), await newSheet('steps'), await newSheet('tariff')];
  await workbook.write(tariffSheet(tariff, inputs));
  const name = tariffReference(await addOwnTariff(tariff.at));
  await workbook.write(printedSheet(printed, name));
  await workbook.write(stepsSheet(steps, inputs));
  const beside = new SheetBuilder({ ...tariff, at: cellOf(tariff.at, WORKINGS_ROW, COLUMNS.length + 1) }, [22, 30]);
  const proof = addRevenue(beside, proofFormula(beside, inputs, name), inputs.volumes.rows - 1);
  beside.add();
  const findings = addSpill(
    beside,
    calling('SPRAWDZ', { taryfa: name }),
    FINDING_COLUMNS.map(() => undefined),
    FINDING_ROWS,
  );
  await workbook.write(beside.layout().block);
  await workbook.write(summarySheet(summary, inputs, { name, proof, findings }));
  await workbook.select(summary.at);
  return inputsName;
}

function plan(sheet: SheetBuilder, { costs, volumes }: Inputs): Record<string, string> {
  return { koszty: sheet.given(costs), wolumeny: sheet.given(volumes) };
}

/** The options stand beside the table, since whatever is below an own tariff belongs to it. */
function tariffSheet(place: Place, inputs: Inputs): Block {
  const sheet = new SheetBuilder(place, [10, 10, 18, 12, 20, 26, 11, 11, 11, 12, 30, 8, 3, 22, 30]);
  const inKWh = (cell: Area): string => `IF(${sheet.refer(cell)}="","",${sheet.refer(cell)}/1000)`;
  const options = [
    ...Object.entries(inputs.heading).map(([name, cell]) => [name, sheet.given(cell)]),
    ...inputs.passedThrough.map((cell, index) => [`stawka.${PASSED_THROUGH[index]}`, inKWh(cell)]),
  ];
  const range = { ...cellOf(place.at, 1, COLUMNS.length + 1), rows: options.length, columns: 2 };
  const passed = { ...plan(sheet, inputs), opcje: sheet.refer(range), wiersze: sheet.given(inputs.extra) };
  const header = COLUMNS.map((): NewCell => ({ style: 'header' }));
  header[0] = { style: 'header', formula: `=${calling('KALKULACJA', passed)}` };
  sheet.add(...header, {}, sheet.words(summaryWords.options, 'header'), { style: 'header' });
  for (const [value, formula] of options)
    sheet.add(...COLUMNS.map(() => ({})), {}, { value }, { formula: `=${formula}` });
  return { ...sheet.layout().block, frozen: { rows: 1, columns: 0 } };
}

function printedSheet(place: Place, taryfa: string): Block {
  const sheet = new SheetBuilder(place, [46, ...Array.from({ length: PRINTED_COLUMNS }, () => 15)]);
  sheet.add(sheet.words(rateSheets.printed, 'title'));
  sheet.add();
  sheet.add({ formula: `=${calling('TABELA_STAWEK', { taryfa })}` });
  const area = sheet.ahead(0, PRINTED_ROWS, PRINTED_COLUMNS);
  for (let row = 0; row < PRINTED_ROWS; row++)
    sheet.add({}, {}, ...Array.from({ length: PRINTED_COLUMNS - 2 }, (): NewCell => ({ align: 'right' })));
  const isHeader = `=AND($B${area.row + 1}="Jednostka",A${area.row + 1}<>"")`;
  return { ...sheet.layout().block, highlights: [{ area, formula: isHeader, style: 'good' }] };
}

function stepsSheet(place: Place, inputs: Inputs): Block {
  const sheet = new SheetBuilder(place, [20, 38, 8, 10, 9, 16, 11, 20, 60]);
  sheet.add(sheet.words(rateSheets.steps, 'title'));
  const formula = calling('KALKULACJA', { ...plan(sheet, inputs), opcje: '"wynik=podzial; etykiety=tak"' });
  const plain = (count: number): undefined[] => Array.from({ length: count }, () => undefined);
  addSpill(sheet, formula, [...plain(4), PERCENT, '#,##0.00##', ...plain(3)], STEP_ROWS);
  return { ...sheet.layout().block, frozen: { rows: 2, columns: 0 } };
}
