import type { Area, Progress } from './workbook';

/** Keeps a request well under the 5 MB that Excel on the web accepts. */
export const CELLS_PER_PIECE = 10_000;

/** The area as bands of whole rows, from the top. Progress is told after each band has been dealt with. */
export function* pieces(area: Area, onProgress?: Progress): Generator<Area> {
  if (area.columns === 0) return;
  const height = Math.max(1, Math.floor(CELLS_PER_PIECE / area.columns));
  for (let done = 0; done < area.rows; done += height) {
    const rows = Math.min(height, area.rows - done);
    yield { ...area, row: area.row + done, rows };
    onProgress?.((done + rows) / area.rows);
  }
}
