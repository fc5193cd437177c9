import { BRIDGE_STEPS, TOTAL } from '../../../engine/analysis/budget/budget';
import { WARNING } from '../../../engine/analysis/budget/words';
import { dayOf } from '../../../engine/basics/day';
import { text } from '../../../engine/basics/text';
import { componentLabels } from '../../../engine/tariff/line-words';
import { bridgeLabels } from '../../../functions/budget/words';
import { MONEY, SIGNED_MONEY } from '../../layouts/formats';
import { cellOf, fromSpill, lookUp, quoted, SIGNED_PERCENT } from '../../layouts/report';
import { SheetBuilder } from '../../layouts/sheet-builder';
import { a1 } from '../../workbook/address';
import type { Area, Block, Highlight } from '../../workbook/workbook';
import { monthName } from '../../words/format';
import { addAssumptions, type Assumptions } from './assumptions';
import { SideBySide, TOTAL_KEY } from './side-by-side';
import type { Setting, Source } from './source';
import { BASE, sheetWords as words, viewWords } from './words';
import { NOTES_COLUMN, type Spills, TOTAL_COLUMN } from './workings';

const COMPONENTS = [
  ...(['sieciowa_stala', 'sieciowa_zmienna', 'jakosciowa', 'abonamentowa'] as const),
  ...(['oze', 'kogeneracyjna', 'mocowa', 'energia', 'handlowa', 'akcyza'] as const),
];
const SPARE_SITES = 20;

export function reportSheet(
  names: { report: string; workings: string },
  source: Source,
  setting: Setting,
): { block: Block; assumptions: Assumptions } {
  const at = { sheet: names.report, row: 0, column: 0 };
  const place = { at, language: setting.language, choice: setting.usual, suffix: '' };
  const sheet = new SheetBuilder(place, [36, 21, 21, 21, 21, 40]);
  const report = new SideBySide(sheet, names.workings);
  const base = report.columns[BASE + 1] as Spills;
  for (let row = 0; row < 3; row++) sheet.add({});
  report.header();
  const yearly = report.total(words.yearly, 'answer');
  const [before, after] = [a1(yearly, true), (column: number): string => a1(cellOf(yearly, 0, column))];
  report.row(words.change, (_, column) => (column > 0 ? `ROUND(${after(column)}-${before},2)` : undefined), {
    format: SIGNED_MONEY,
  });
  report.row(
    words.inPercent,
    (_, column) => (column > 0 ? `IF(${before}=0,"",${after(column)}/${before}-1)` : undefined),
    { format: SIGNED_PERCENT },
  );
  const scope = `=IFERROR(IF(${report.amount(base, '"energia"')}=0,${quoted(sheet, words.withoutEnergy)},${quoted(sheet, words.withEnergy)}),"")`;
  sheet.add(sheet.words(words.scope), { formula: scope });
  const notes = sheet.ahead(1, 1, 5);
  sheet.add(sheet.words(words.notes), {
    formula: `=${lookUp(sheet, base.sites, TOTAL_KEY, NOTES_COLUMN)}&""`,
    style: 'note',
  });

  const assumptions = addAssumptions(sheet, source, setting);
  const asOn = sheet.refer(assumptions.asOn);
  const chosen = assumptions.newTariffs.map((cell) => sheet.refer(cell)).join('&');
  const [real, forecast, partly] = [words.real, words.forecast, words.partly].map((status) => quoted(sheet, status));
  sheet.set(at, { formula: `=${quoted(sheet, words.title)}&${sheet.refer(assumptions.year)}`, style: 'title' });
  sheet.set(cellOf(at, 1), { formula: `=IF(${asOn}="",${real},IF(${chosen}="",${forecast},${partly}))` });

  addBridge(report);
  addMonths(report);
  addComponents(report);
  addSites(report, source.sites + SPARE_SITES);
  const warns = Object.values(WARNING).map((start) => `LEFT(${sheet.refer(cellOf(notes))},${start.length})="${start}"`);
  const highlights: Highlight[] = [
    { area: { ...cellOf(at, 1), columns: 6 }, formula: `=${asOn}<>""`, style: 'doubtful' },
    { area: notes, formula: `=OR(${warns.join(',')})`, style: 'bad' },
  ];
  return { block: { ...sheet.layout().block, highlights }, assumptions };
}

function addBridge(report: SideBySide): void {
  report.header(words.bridge);
  for (const step of [...BRIDGE_STEPS, TOTAL] as const) {
    const look =
      step === TOTAL ? { style: 'total' as const } : { format: step === 'poprzednio' ? MONEY : SIGNED_MONEY };
    const figure = ({ bridge }: Spills, column: number): string | undefined =>
      column > 0 ? lookUp(report.sheet, bridge, `"${step}"`, TOTAL_COLUMN) : undefined;
    report.row(step === TOTAL ? viewWords.budget : bridgeLabels[step], figure, look);
  }
}

function addMonths(report: SideBySide): void {
  report.header(words.byMonth);
  for (let month = 1; month <= 12; month++) {
    const { pl, en } = monthName(dayOf(2000, month, 1));
    const withoutYear = (name: string): string => name.replace(/\s\d+$/, '');
    report.row(text(withoutYear(pl), withoutYear(en)), (spills) => report.amount(spills, TOTAL_KEY, month));
  }
  report.total();
}

function addComponents(report: SideBySide): void {
  report.header(words.byComponent);
  const first = report.sheet.ahead(1);
  for (const code of COMPONENTS) report.row(componentLabels[code], (spills) => report.amount(spills, `"${code}"`));
  report.row(words.other, (spills, column) => {
    const listed = a1({ ...cellOf(first, 0, column), rows: COMPONENTS.length });
    return `ROUND(${report.amount(spills, TOTAL_KEY)}-SUM(${listed}),2)`;
  });
  report.total();
}

/** The total stands first, since the list below it has no fixed length. */
function addSites(report: SideBySide, room: number): void {
  const { sheet } = report;
  const { sites } = report.columns[BASE + 1] as Spills;
  const at = (spill: Area, row: number, column = 0): string => sheet.refer(cellOf(spill, row, column));
  const past = (row: number): string => `OR(${at(sites, row)}="",${at(sites, row)}=${TOTAL_KEY})`;
  report.header(words.bySite);
  report.total();
  for (let row = 1; row <= room; row++) {
    const name = a1(sheet.ahead());
    report.row(
      { formula: `=IF(${past(row)},"",${at(sites, row)})` },
      (spills) => `IF(${name}="","",${fromSpill(sheet, spills.sites, at(spills.sites, row, TOTAL_COLUMN))})`,
      {},
      { formula: `=IF(${name}="","",${at(sites, row, NOTES_COLUMN)}&"")`, style: 'note' },
    );
  }
  sheet.add({ formula: `=IF(${past(room + 1)},"",${quoted(sheet, words.moreSites)})`, style: 'note' });
}
