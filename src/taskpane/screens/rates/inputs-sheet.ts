import type { Day } from '../../../engine/basics/day';
import type { Text } from '../../../engine/basics/text';
import { componentLabels } from '../../../engine/tariff/line-words';
import type { Tariff } from '../../../engine/tariff/model';
import { VOLTAGES } from '../../../engine/tariff/vocabulary';
import type { TariffSource } from '../../choice/choice';
import { DATE, MONEY, PERCENT } from '../../layouts/formats';
import { addRevenue } from '../../layouts/group-changes';
import {
  addInputTable,
  addSection,
  calling,
  cellOf,
  columnOf,
  fromSpill,
  LABELLED,
  quoted,
  WHOLE,
} from '../../layouts/report';
import { type Layout, type Place, SheetBuilder } from '../../layouts/sheet-builder';
import type { Area, Value } from '../../workbook/workbook';
import {
  type Calculated,
  COST_COLUMNS,
  EXAMPLE_COSTS,
  EXAMPLE_HOURS,
  EXAMPLE_PRESENT,
  EXAMPLE_VOLUMES,
  exampleCosts,
  EXTRA_COLUMNS,
  KEYS,
  KINDS,
  RATE_COLUMNS,
  UPSTREAM_COLUMNS,
  VOLUME_COLUMNS,
} from './example';
import { inputWords as words, rateSheets } from './words';

export const PASSED_THROUGH = ['jakosciowa', 'oze', 'kogeneracyjna', 'mocowa'] as const;

/** Where the other sheets find the inputs. */
export interface Inputs {
  readonly layout: Layout;
  readonly heading: Readonly<Record<'operator' | 'poczatek' | 'pochodne', Area>>;
  readonly costs: Area;
  readonly volumes: Area;
  readonly limits: Readonly<Record<'ownBefore' | 'rpi' | 'x' | 'y', Area>>;
  /** Its rates or its id; for an own tariff, its name. */
  readonly present: Area | string;
  readonly passedThrough: readonly Area[];
  readonly extra: Area;
}

export function upstreamGroup({ groups }: Tariff): string | undefined {
  const fitting = [...groups.values()].filter(
    ({ voltage, zones, purpose }) => voltage === 'SN' && zones.length === 1 && purpose === 'dzialalnosc',
  );
  return fitting.at(-1)?.name;
}

/** The expression, or a request in words while one of its inputs is blank. */
export function whenFilled(sheet: SheetBuilder, inputs: readonly Area[], expression: string): string {
  const count = `COUNT(${inputs.map((cell) => sheet.refer(cell)).join(',')})`;
  return `IF(${count}<${inputs.length},${quoted(sheet, words.incomplete)},${expression})`;
}

export function inputsSheet(place: Place, start: Day, present: TariffSource | undefined): Inputs {
  const { language } = place;
  const sheet = new SheetBuilder(place, [38, 18, ...Array.from({ length: 13 }, () => 16)]);
  const input = (label: Text, value: Value | undefined, format?: string, note?: Text): Area => {
    const cell = sheet.ahead(1);
    sheet.input(label, { value, format, align: format ? 'right' : 'left' }, note);
    return cell;
  };
  sheet.title(rateSheets.inputs, words.hint);
  const heading = {
    operator: input(words.operator, words.exampleOperator[language]),
    poczatek: input(words.start, start, DATE),
    pochodne: input(words.derived, 'em, C11s, G12as', undefined, words.derivedNote),
  };
  addSection(sheet, words.costs, words.costsNote);
  const costs = addInputTable(sheet, COST_COLUMNS, exampleCosts(language), 12);
  addSection(sheet, words.volumes, words.volumesNote);
  const volumes = addInputTable(sheet, VOLUME_COLUMNS, EXAMPLE_VOLUMES, 7);

  addSection(sheet, words.capital);
  const capital = [input(words.assets, 1500000, MONEY), input(words.wacc, 0.08, PERCENT)];
  const losses = [input(words.losses, 420000, WHOLE), input(words.lossPrice, 480, '#,##0.00')];
  const product = (cells: readonly Area[], divisor = ''): string =>
    whenFilled(sheet, cells, `ROUND(${cells.map((cell) => sheet.refer(cell)).join('*')}${divisor},2)`);
  const [upstreamFixed = '', upstreamVariable = ''] = addUpstream(sheet, volumes, losses[0] as Area);
  const formulas: Record<Calculated, string> = {
    capital: product(capital),
    losses: product(losses, '/1000'),
    upstreamFixed,
    upstreamVariable,
  };
  for (const [row, [, amount]] of EXAMPLE_COSTS.entries()) {
    if (typeof amount === 'string')
      sheet.set(cellOf(costs, row + 1, 1), { formula: `=${formulas[amount]}`, format: MONEY });
  }

  addSection(sheet, words.limits);
  const limits = {
    ownBefore: input(words.ownBefore, 645000, MONEY),
    rpi: input(words.rpi, 0.035, PERCENT),
    x: input(words.x, 0.01, PERCENT),
    y: input(words.y, 0.06, PERCENT),
  };
  addSection(sheet, words.present);
  const presentCell = sheet.ahead(1);
  const named = present && sheet.otherTariff(words.present, present);
  const typed = present ? presentCell : addInputTable(sheet, RATE_COLUMNS, EXAMPLE_PRESENT, 12);
  addSection(sheet, words.passed, words.passedNote);
  const passedThrough = PASSED_THROUGH.map((code) => input(componentLabels[code], undefined, '#,##0.00'));
  addSection(sheet, words.extra, words.extraNote);
  const extra = addInputTable(sheet, EXTRA_COLUMNS, EXAMPLE_HOURS, 30);

  const { block, ...rest } = sheet.layout();
  const body = { ...costs, row: costs.row + 1, rows: costs.rows - 1 };
  const inWords = (all: Readonly<Record<string, Text>>): string[] => Object.values(all).map((each) => each[language]);
  const dropDowns = [inWords(KINDS), VOLTAGES, inWords(KEYS)].map((choices, index) => ({
    area: columnOf(body, index + 2),
    choices,
  }));
  const layout = { ...rest, block: { ...block, dropDowns } };
  return { layout, heading, costs, volumes, limits, present: (present?.table && named) || typed, passedThrough, extra };
}

/** Returns what the upstream operator charges by the kW and by the kWh. */
function addUpstream(sheet: SheetBuilder, volumes: Area, losses: Area): string[] {
  addSection(sheet, words.upstream, words.upstreamNote);
  const taryfa = sheet.chosenTariff();
  const headers = sheet.refer({ ...volumes, rows: 1 });
  const figures = sheet.refer({ ...volumes, row: volumes.row + 1, rows: volumes.rows - 1 });
  // By the headers, so that a zone added in a spare column counts too.
  const delivered = `SUM(IF(ISNUMBER(${figures})*(LEFT(${headers},5)="Energ"),${figures},0))`;
  const energy = { formula: `=${whenFilled(sheet, [losses], `${delivered}+${sheet.refer(losses)}`)}` };
  const group = upstreamGroup(sheet.place.choice.tariff) ?? 'B21';
  const drawn = addInputTable(sheet, UPSTREAM_COLUMNS, [[group, 1, 2400, energy]], 1);
  sheet.add();
  const formula = calling('PRZYCHOD', { taryfa, wolumeny: sheet.given(drawn), opcje: LABELLED });
  const bill = addRevenue(sheet, formula, drawn.rows - 1);
  // The row of totals is the largest, wherever it falls.
  return [2, 3].map((column) => fromSpill(sheet, bill, `MAX(${sheet.refer(columnOf(bill, column))})`));
}
