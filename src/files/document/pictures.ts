import type { Place } from './layout/table';
import type { Readers } from './readers';
import { release, type Rendering, type Source } from './source';
import { straightened } from './straight';

const DPI = 170;

/** In points: enough to show the figures beside, above and below. */
const [ACROSS, DOWN] = [55, 16];

/** Keeps the last page only. The file is opened anew for each page, so that there is nothing to close. */
export function picturesOf(
  open: () => Promise<Source>,
  turns: ReadonlyMap<number, number>,
  readers: Readers,
): (place: Place) => Promise<string> {
  let last: (Rendering & { page: number }) | undefined;
  let queue: Promise<unknown> = Promise.resolve();

  async function rendering(page: number): Promise<Rendering> {
    if (last?.page === page) return last;
    const source = await open();
    const fresh = await source.render(page, DPI).finally(() => source.close());
    if (last) release(last.canvas);
    last = { ...(await straightened(fresh, turns.get(page) ?? 0, readers)), page };
    return last;
  }

  async function picture({ page, box }: Place): Promise<string> {
    const { canvas, scale } = await rendering(page);
    const [width, height] = [box.right - box.left, box.bottom - box.top];
    const across = Math.max(4, Math.min(ACROSS, 3 * ACROSS - width));
    const piece = await readers.canvas(Math.ceil((width + 2 * across) * scale), Math.ceil((height + 2 * DOWN) * scale));
    const context = piece.getContext('2d')!;
    context.drawImage(canvas, Math.round((across - box.left) * scale), Math.round((DOWN - box.top) * scale));
    context.scale(scale, scale);
    context.strokeStyle = '#c50f1f';
    context.strokeRect(across - 2.5, DOWN - 1.5, width + 5, height + 3);
    return piece.toDataURL('image/png');
  }

  return (place) => {
    const next = queue.then(() => picture(place));
    queue = next.catch(() => undefined);
    return next;
  };
}
