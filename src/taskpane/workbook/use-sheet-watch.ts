import { useEffect } from 'react';
import type { Workbook } from './workbook';

const QUIET_MS = 200;

/** Calls `look` at once, and again whenever the user has moved or typed in the sheet and then paused. */
export function useSheetWatch(workbook: Workbook, look: () => Promise<void>): void {
  useEffect(() => {
    // Excel refuses to be read while a cell is being edited; the end of the edit brings another look.
    const attempt = (): void => void look().catch(() => undefined);
    let timer: ReturnType<typeof setTimeout> | undefined;
    const stop = workbook.onSelectionChanged(() => {
      clearTimeout(timer);
      timer = setTimeout(attempt, QUIET_MS);
    });
    attempt();
    return () => {
      clearTimeout(timer);
      stop();
    };
  }, [workbook, look]);
}
