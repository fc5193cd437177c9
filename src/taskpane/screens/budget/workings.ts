import { BRIDGE_STEPS } from '../../../engine/analysis/budget/budget';
import type { Language } from '../../../engine/basics/text';
import { COMPONENT_CODES } from '../../../engine/tariff/vocabulary';
import { tariffReference } from '../../choice/choice';
import { MONEY } from '../../layouts/formats';
import { calling, cellOf } from '../../layouts/report';
import { a1, reference } from '../../workbook/address';
import type { Area, Block, NewCell, Position } from '../../workbook/workbook';
import { type Assumptions, OPTION_COUNT } from './assumptions';
import { newTariffName } from './names';
import type { Source } from './source';
import { SCENARIOS, viewWords } from './words';

/** The columns of BUDZET. */
export const TOTAL_COLUMN = 13;
export const NOTES_COLUMN = 14;
/** From one scenario's columns to the next one's. */
export const STRIDE = 16;
const MOST_SITES = 5000;

/** Where one scenario's three results spill, headers included. */
export interface Spills {
  readonly bridge: Area;
  readonly components: Area;
  readonly sites: Area;
}

/** @param place A scenario's, or the one after them for last year. */
export function spillsOf(sheet: string, place: number): Spills {
  const below = (row: number, rows: number): Area => ({
    sheet,
    row,
    column: place * STRIDE,
    rows,
    columns: NOTES_COLUMN + 1,
  });
  const bridge = below(OPTION_COUNT + 4, BRIDGE_STEPS.length + 2);
  const components = below(bridge.row + bridge.rows + 1, COMPONENT_CODES.length + 2);
  return { bridge, components, sites: below(components.row + components.rows + 1, MOST_SITES) };
}

function newTariffArguments({ newTariffs }: Assumptions, budget: string): Record<string, string> {
  return Object.fromEntries(
    newTariffs.map((_, place) => [`nowa_taryfa${place === 0 ? '' : place + 1}`, newTariffName(budget, place)]),
  );
}

/** One block for each scenario, and one for last year. Each view's option stands next to the shared ones. */
export function workingBlocks(
  sheet: string,
  assumptions: Assumptions,
  source: Source,
  budget: string,
  language: Language,
): Block[] {
  const shared = {
    tabela: source.table,
    rok: reference(assumptions.year),
    taryfa: assumptions.usual,
    ...Object.fromEntries(source.named.map((own, place) => [`wlasna${place + 1}`, tariffReference(own)])),
  };
  return [...SCENARIOS, viewWords.lastYear].map((title, place) => {
    const scenario = place < SCENARIOS.length ? place : undefined;
    const options = assumptions.options(scenario);
    const { bridge, components, sites } = spillsOf(sheet, place);
    const at = { sheet, row: 0, column: bridge.column };
    const cells: NewCell[][] = Array.from({ length: sites.row + source.sites + 2 }, (_, row) =>
      Array.from({ length: sites.columns }, (_, column) => (row > bridge.row && column > 0 ? { format: MONEY } : {})),
    );
    cells[0] = [{ value: title[language], style: 'title' }];
    [['wg', '"pomost"'], ...options, ['wg', '"skladnik"']].forEach(([value, formula], row) => {
      cells[row + 1] = [{ value }, { formula: `=${formula}` }];
    });
    const spill = ({ row }: Position, firstOption: number, count: number): void => {
      const opcje = a1({ ...cellOf(at, firstOption), rows: count, columns: 2 }, true);
      const fresh = scenario === undefined ? {} : newTariffArguments(assumptions, budget);
      const formula = `=${calling('BUDZET', { ...shared, opcje, ...fresh })}`;
      cells[row] = Array.from({ length: sites.columns }, (_, column) => ({
        style: 'header',
        ...(column === 0 && { formula }),
      }));
    };
    if (scenario !== undefined) spill(bridge, 1, options.length + 1);
    spill(components, 2, options.length + 1);
    spill(sites, 2, options.length);
    return { at, cells, columnWidths: [24, ...Array.from({ length: TOTAL_COLUMN }, () => 15), 40] };
  });
}
