import { invalid } from '../../engine/basics/errors';
import { SHEET_COLUMNS, SHEET_ROWS } from './driver';
import { workbookMessages as messages } from './words';
import type { Area, Progress } from './workbook';

/** Keeps a request well under the 5 MB that Excel on the web accepts. */
export const CELLS_PER_PIECE = 10_000;

const MAX_CELLS = 5_000_000;

export function checked(area: Area): Area {
  if (area.row + area.rows > SHEET_ROWS || area.column + area.columns > SHEET_COLUMNS)
    throw invalid(messages.pastTheEdge);
  if (area.rows * area.columns > MAX_CELLS) throw invalid(messages.tooManyCells(MAX_CELLS));
  return area;
}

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
