/** Whether the user can see the pane. The page runs on while it is hidden, as the functions live in it. */
export interface Visibility {
  isShown(): boolean;
  /** Called each time the pane comes into view. */
  onShown(listener: () => void): void;
}

const pageIsShown = (): boolean => document.visibilityState === 'visible' && innerWidth > 0 && innerHeight > 0;

/**
 * Any one sign that the pane is in view is enough, so a signal that Excel drops cannot leave it blank or deaf.
 * @param initialMode What Office says at the start, where it says anything.
 */
export function watchVisibility(initialMode?: string): Visibility {
  const listeners: (() => void)[] = [];
  let pageShown = pageIsShown();
  let shown = initialMode === 'Taskpane' || (initialMode !== 'Hidden' && pageShown);

  function set(now: boolean): void {
    const appears = now && !shown;
    shown = now;
    if (appears) listeners.forEach((listener) => listener());
  }

  function followPage(): void {
    if (pageShown !== pageIsShown()) set((pageShown = !pageShown));
  }

  document.addEventListener('visibilitychange', followPage);
  addEventListener('resize', followPage);
  for (const use of ['pointermove', 'pointerdown', 'keydown']) addEventListener(use, () => set(true), true);
  // Without this signal, the page's own remain.
  Office.addin
    ?.onVisibilityModeChanged(({ visibilityMode }) => set(visibilityMode !== 'Hidden'))
    .catch(() => undefined);
  return { isShown: () => shown, onShown: (listener) => void listeners.push(listener) };
}
