import { ICommandService } from '@univerjs/presets';
import type { Grid } from '../grid/grid';
import type { Store, Work } from './store';

const QUIET_MS = 300;
const CHANGE = /^(sheet|data-validation)\.mutation\.(?!.*auto-height)|mutation\..*defined-name/;

/** Keeps the grid's workbook in the store, from the user's first change on. */
export class Keeper {
  private grid: Grid | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private changes = 0;
  private kept = 0;

  /** @param hasWork Whether there is anything of the user's to lose. */
  constructor(
    private readonly store: Store,
    public hasWork: boolean,
    private readonly onFailure: () => void,
  ) {}

  watch(grid: Grid): void {
    this.grid = grid;
    grid.injector.get(ICommandService).onCommandExecuted(({ id }, options) => {
      if (CHANGE.test(id) && !options?.onlyLocal) this.changed();
    });
    grid.api.addEvent(grid.api.Event.ActiveSheetChanged, () => this.hasWork && this.changed());
    addEventListener('beforeunload', (event) => {
      if (this.kept === this.changes || !this.grid) return;
      void this.flush();
      event.preventDefault();
    });
  }

  present(): Work | undefined {
    const book = this.grid?.book;
    return book && { snapshot: book.save(), activeSheet: book.getActiveSheet().getSheetName() };
  }

  async flush(): Promise<void> {
    clearTimeout(this.timer);
    const { changes } = this;
    if (this.kept === changes || !this.grid) return;
    await this.store.write(this.present()).then(() => (this.kept = Math.max(this.kept, changes)), this.onFailure);
  }

  /** Starts the page again on other work, or on none. */
  async restartWith(work?: Work): Promise<void> {
    const { grid } = this;
    // A late flush must not put the old work back.
    this.grid = undefined;
    try {
      await this.store.write(work);
    } catch (error) {
      this.grid = grid;
      throw error;
    }
    location.reload();
  }

  private changed(): void {
    this.hasWork = true;
    this.changes++;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.flush(), QUIET_MS);
  }
}
