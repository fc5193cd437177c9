import { orError, TaryfaError } from '../../engine/basics/errors';
import { type Text, verbatim } from '../../engine/basics/text';
import { call, findDeclaration } from '../../functions/call';
import { NAMESPACE } from '../../functions/site';
import type { Input } from '../../functions/value-type';
import { lostTariffs } from '../choice/stored-choice';
import { attempt } from '../forms/outcome';
import { a1 } from '../workbook/address';
import type { CellState, Workbook } from '../workbook/workbook';
import { type Call, callsIn, taryfaCalls } from './parse';
import { areaBehind, bareArgument, readArgument } from './read-argument';
import { cellErrorWords } from './words';

export interface Explanation {
  readonly cell: string;
  readonly message: Text;
  readonly repairable: boolean;
}

const ERROR_CODE = /^#(N\/A|[A-Z/0]+[!?])$/;
const PENDING = ['#BUSY!', '#GETTING_DATA'];

/** The error that the call gives with what its cells hold now. */
async function rerun(workbook: Workbook, { name, given }: Call, sheet: string): Promise<Text | undefined> {
  const inputs: Input[] = [];
  for (const source of given) {
    const input = await readArgument(workbook, source, sheet);
    if (input === undefined) return undefined;
    // An error within a table is the function's to name, with its row.
    const [code, ...others] = Array.isArray(input) ? input.flat() : [];
    if (others.length === 0 && ERROR_CODE.test(String(code)))
      return cellErrorWords.badArgument(bareArgument(source).replaceAll('$', ''), String(code));
    inputs.push(input);
  }
  return attempt(() => call(name, inputs)).error?.text;
}

/** Advice for a function of ours that is typed with Polish letters or without its prefix. */
function misspelling({ formula = '', error }: CellState): Text | undefined {
  for (const { name } of error === '#NAME?' ? callsIn(formula) : []) {
    const meant = orError(() => findDeclaration(name));
    const proper = meant instanceof TaryfaError ? name : `${NAMESPACE}.${meant.name}`;
    if (proper !== name) return cellErrorWords.spelling(name, proper);
  }
  return undefined;
}

async function ownCause(workbook: Workbook, cell: CellState, calls: readonly Call[]): Promise<Text> {
  if (cell.error === '#SPILL!')
    return (await workbook.isInTable(cell)) ? cellErrorWords.spillInTable : cellErrorWords.spill;
  if (cell.error === '#CALC!') return cellErrorWords.tooLarge;
  if ((await lostTariffs(workbook, [cell])).length > 0) return cellErrorWords.noTariffCell;
  if (cell.error === '#NAME?') {
    return attempt(() => calls.forEach(({ name }) => findDeclaration(name))).error?.text ?? cellErrorWords.name;
  }
  for (const each of calls) {
    const message = await rerun(workbook, each, cell.sheet);
    if (message) return message;
  }
  const raised = await workbook.errorMessage(cell);
  return raised ? verbatim(raised) : cellErrorWords.unknown;
}

/** For a total that reads a failed bill: the cell at the corner of a range that the formula refers to. */
async function failedSource(workbook: Workbook, { formula = '', sheet }: CellState): Promise<CellState | undefined> {
  for (const source of callsIn(formula).flatMap(({ given }) => given)) {
    const area = await areaBehind(workbook, source, sheet);
    const corner = area && (await workbook.read({ ...area, rows: 1, columns: 1 }))[0]?.[0];
    if (!area || !ERROR_CODE.test(String(corner))) continue;
    return (await workbook.formulas(area.sheet)).find(({ row, column }) => row === area.row && column === area.column);
  }
  return undefined;
}

/** Why a cell shows an error, if a TARYFA function has a part in it. */
export async function explainCell(workbook: Workbook, cell: CellState): Promise<Explanation | undefined> {
  if (!cell.error || !cell.formula || PENDING.includes(cell.error)) return undefined;
  const spelling = misspelling(cell);
  if (spelling) return { cell: a1(cell), message: spelling, repairable: false };
  const origin = taryfaCalls(cell.formula).length > 0 ? cell : await failedSource(workbook, cell);
  const calls = taryfaCalls(origin?.formula ?? '');
  if (!origin || calls.length === 0) return undefined;
  const cause = await ownCause(workbook, origin, calls);
  const message = origin === cell ? cause : cellErrorWords.from(a1(origin), cause);
  return { cell: a1(cell), message, repairable: [cellErrorWords.name, cellErrorWords.noTariffCell].includes(cause) };
}
