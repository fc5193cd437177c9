import type { Text } from '../../../engine/basics/text';
import { REVENUE_COLUMNS } from '../../../functions/costs/revenue';
import { MONEY } from '../../layouts/formats';
import { addGroupChanges, addRevenue } from '../../layouts/group-changes';
import {
  addSection,
  calling,
  cellOf,
  columnOf,
  fromSpill,
  LABELLED,
  lookUp,
  quoted,
  SIGNED_PERCENT,
} from '../../layouts/report';
import { type Place, SheetBuilder } from '../../layouts/sheet-builder';
import type { Area, Block, Highlight, NewCell } from '../../workbook/workbook';
import { COST_COLUMNS, YES } from './example';
import { type Inputs, whenFilled } from './inputs-sheet';
import { inputWords, summaryWords as words } from './words';

const PRICE = '#,##0.00';

/** The calculated tariff. Figures are looked up in results with codes, since labels follow the language of Excel. */
export interface Draft {
  readonly name: string;
  readonly proof: Area;
  readonly findings: Area;
}

export function proofFormula(sheet: SheetBuilder, inputs: Inputs, taryfa: string, opcje?: string): string {
  const poprzednia = typeof inputs.present === 'string' ? inputs.present : sheet.given(inputs.present);
  return calling('PRZYCHOD', {
    taryfa,
    wolumeny: sheet.given(inputs.volumes),
    poprzednia,
    koszty: sheet.given(inputs.costs),
    opcje,
  });
}

export function summarySheet(place: Place, inputs: Inputs, draft: Draft): Block {
  const sheet = new SheetBuilder(place, [34, 21]);
  const later = (label: Text): Area => {
    const cell = sheet.ahead(1);
    sheet.add(sheet.words(label), {}, {}, {});
    return cell;
  };
  sheet.add(sheet.words(words.title, 'title'));
  sheet.add({ formula: `=${sheet.refer(inputs.heading.operator)}&""`, style: 'section' });
  sheet.add();
  const [revenue, due, change, errors] = [words.revenue, words.due, words.change, words.errors].map(later) as [
    Area,
    Area,
    Area,
    Area,
  ];
  addSection(sheet, inputWords.limits);
  sheet.add(
    ...words.limitColumns.map((title, column): NewCell => ({
      ...sheet.words(title, 'header'),
      align: column > 0 ? 'right' : 'left',
    })),
  );
  const [x, y] = [later(words.x), later(words.y)];

  const groups = inputs.volumes.rows - 1;
  addSection(sheet, words.payments, words.proofNote);
  const fillChanges = addGroupChanges(sheet, [inputWords.present, words.newRates], groups);
  addSection(sheet, words.proof);
  const totalRow = fillChanges(addRevenue(sheet, proofFormula(sheet, inputs, draft.name, LABELLED), groups));
  addSection(sheet, words.checks, words.checksNote(draft.proof.sheet));
  sheet.add(
    { formula: `=${calling('SPRAWDZ', { taryfa: draft.name, opcje: LABELLED })}`, style: 'header' },
    ...[1, 2, 3, 4].map((): NewCell => ({ style: 'header' })),
  );

  const total = (column: string): string => lookUp(sheet, draft.proof, '"razem"', REVENUE_COLUMNS.indexOf(column));
  const put = (cell: Area, formula: string, format?: string, style?: NewCell['style']): void =>
    sheet.set(cell, { formula: `=${formula}`, format, style, align: 'right' });
  put(revenue, total('przychod'), MONEY, 'answer');
  put(due, total('nalezny'), MONEY);
  put(change, total('zmiana'), SIGNED_PERCENT);
  put(errors, fromSpill(sheet, draft.findings, `COUNTIF(${sheet.refer(columnOf(draft.findings, 0))},"blad")`));

  const { ownBefore, rpi, x: efficiency, y: allowed } = inputs.limits;
  const [marks, amounts] = [COST_COLUMNS.length - 1, 1].map((column) => sheet.refer(columnOf(inputs.costs, column)));
  put(x, `SUMIF(${marks},${quoted(sheet, YES)},${amounts})`, MONEY);
  const ownLimit = `ROUND(${sheet.refer(ownBefore)}*(1+${sheet.refer(rpi)}-${sheet.refer(efficiency)}),2)`;
  put(cellOf(x, 0, 1), whenFilled(sheet, [ownBefore, rpi, efficiency], ownLimit), MONEY);
  put(y, total('srednia'), PRICE);
  const priceLimit = `${sheet.refer(y)}/(1+${sheet.refer(change)})*(1+${sheet.refer(allowed)})`;
  put(cellOf(y, 0, 1), whenFilled(sheet, [allowed, change], priceLimit), PRICE);
  const highlights = [x, y].flatMap((planned): Highlight[] => {
    const [limit, verdict] = [cellOf(planned, 0, 1), cellOf(planned, 0, 2)];
    const [met, exceeded] = [quoted(sheet, words.met), quoted(sheet, words.exceeded)];
    put(
      verdict,
      whenFilled(sheet, [planned, limit], `IF(${sheet.refer(planned)}<=${sheet.refer(limit)},${met},${exceeded})`),
    );
    return [
      { area: verdict, formula: `=${sheet.refer(verdict)}=${met}`, style: 'good' },
      { area: verdict, formula: `=${sheet.refer(verdict)}<>${met}`, style: 'bad' },
    ];
  });
  highlights.push(totalRow, { area: errors, formula: `=${sheet.refer(errors)}>0`, style: 'bad' });
  return { ...sheet.layout().block, highlights };
}
