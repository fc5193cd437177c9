import { type Cell, type Grid, tidy } from '../../../engine/basics/cell';
import { invalid } from '../../../engine/basics/errors';
import { keyOf } from '../../../engine/basics/spelling';
import { optional } from '../../../functions/value-type';
import { readField } from '../../../functions/values/cells';
import { tariff } from '../../../functions/values/tariffs';
import { taryfaCalls } from '../../formulas/parse';
import { areaBehind, readArgument } from '../../formulas/read-argument';
import type { Area, Position, Workbook } from '../../workbook/workbook';
import type { PrintedDraft } from './printed-draft';
import { OPTION_LABELS } from './printed-layout';
import { printedCell } from './printed-looks';
import { headingWords, sheetWords } from './words';

/** A printed table on a sheet, as its WCZYTAJ formula sees it. */
export interface OpenPrinted extends PrintedDraft {
  readonly area: Area;
  /** The formula's cell. */
  readonly live: Position;
}

const PATTERN = optional('wzor', tariff, headingWords.pattern);

export async function readPrintedSheet(workbook: Workbook, sheet: string): Promise<OpenPrinted | undefined> {
  for (const { formula = '', row, column } of await workbook.formulas(sheet)) {
    const [table, earlier = '', options = ''] =
      taryfaCalls(formula).find(({ name }) => name.endsWith('.WCZYTAJ'))?.given ?? [];
    const area = table === undefined ? undefined : await areaBehind(workbook, table, sheet);
    if (!area) continue;
    const given = await readArgument(workbook, options, sheet);
    const pairs: Grid = Array.isArray(given)
      ? given
      : String(given ?? '')
          .split(';')
          .map((part) => part.split('='));
    const option = (key: keyof typeof OPTION_LABELS): string =>
      tidy(pairs.find(([name]) => keyOf(name) === keyOf(OPTION_LABELS[key]))?.[1]);
    return {
      area,
      live: { sheet, row, column },
      grid: await workbook.read(area),
      heading: {
        operator: option('operator'),
        from: option('from'),
        to: option('to'),
        prices: keyOf(option('prices')),
      },
      pattern: readField(PATTERN, await readArgument(workbook, earlier, sheet)),
    };
  }
  return undefined;
}

/** Writes only the cells that differ, so that the user's formulas and formats in the others stay. */
export async function updatePrintedSheet(workbook: Workbook, { area, grid }: OpenPrinted, next: Grid): Promise<void> {
  if (next.length > area.rows) throw invalid(sheetWords.full);
  const differs = (old: Cell, fresh: Cell): boolean => (old ?? '') !== (fresh ?? '');
  const cells = grid.map((row, down) =>
    row.map((old, across) => {
      const fresh = next[down]?.[across];
      return differs(old, fresh) ? printedCell(fresh, fresh ? 'input' : undefined) : null;
    }),
  );
  await workbook.write({ at: area, cells });
}
