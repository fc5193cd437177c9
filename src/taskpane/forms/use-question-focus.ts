import { type RefObject, useCallback, useEffect, useRef } from 'react';
import { usePane } from '../context/pane-context';

/** Moves the focus to a question that is about to appear in `grid`, such as the option that the user searched for. */
export function useQuestionFocus(): { grid: RefObject<HTMLDivElement>; focusOn(key: string): void } {
  const { wanted } = usePane();
  const grid = useRef<HTMLDivElement>(null);
  const due = useRef<string>();
  const focusOn = useCallback((key: string): void => void (due.current = key), []);

  useEffect(() => void (due.current = wanted?.option), [wanted]);
  useEffect(() => {
    const selector = due.current && `[data-question="${CSS.escape(due.current)}"] :is(input, select)`;
    const control = selector ? grid.current?.querySelector<HTMLElement>(selector) : undefined;
    if (!control) return;
    due.current = undefined;
    // After the screen has given the focus to its title.
    setTimeout(() => control.focus());
  });
  return { grid, focusOn };
}
