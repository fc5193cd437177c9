import type { Grid } from '../basics/cell';
import { type DateOrder, dateOrderOf, withDayFirst } from './date-order';
import { findLayout, type Layout } from './layout';
import { plainLayout } from './plain-layout';
import type { ReadingKind } from './read-options';
import { withStampsJoined } from './stamp-parts';
import { tableOf } from './table';

export interface Survey {
  /** The cells with each stamp in a form that the reader takes. */
  readonly table: Grid;
  /** As the dates were written. */
  readonly order: DateOrder;
  readonly layout: Layout;
}

/** All that is settled about a table before its rows are read. */
export function surveyOf(grid: Grid, kind?: ReadingKind): Survey {
  const cells = tableOf(grid);
  const plain = plainLayout(cells);
  if (plain) return { table: cells, order: 'dayFirst', layout: plain };
  const joined = withStampsJoined(cells);
  const order = dateOrderOf(joined);
  const table = order === 'monthFirst' ? withDayFirst(joined) : joined;
  return { table, order, layout: findLayout(table, kind) };
}
