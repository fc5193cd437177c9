import { ILayoutService } from '@univerjs/preset-sheets-core';
import type { Grid } from './grid/grid';

const CONTROLS = 'button:not([disabled]), a[href], input:not([hidden])';

/** The grid keeps Tab for itself, so F6 goes round the grid, the pane and the top bar, as it does in Excel. */
export function cycleFocusOnF6(grid: Grid, regions: readonly HTMLElement[]): void {
  const cycle = (event: KeyboardEvent): void => {
    if (event.key !== 'F6' || grid.book.isCellEditing() || document.querySelector('dialog[open]')) return;
    event.preventDefault();
    event.stopPropagation();
    // The grid comes after the last region.
    const stops = regions.length + 1;
    const from = regions.findIndex((region) => region.contains(document.activeElement));
    const region = regions[(from + (event.shiftKey ? -1 : 1) + stops) % stops];
    if (!region) return grid.injector.get(ILayoutService).focus();
    (
      region.querySelector<HTMLElement>('[aria-selected="true"]') ?? region.querySelector<HTMLElement>(CONTROLS)
    )?.focus();
  };
  addEventListener('keydown', cycle, true);
}
