import { toArea } from './address';
import { type Driver, isFilled, SHEET_COLUMNS, SHEET_ROWS } from './driver';
import { aliasOf, roomOf } from './name-formulas';
import { pieces } from './pieces';
import type { Area, DefinedName, Mark } from './workbook';

/** Whole rows and columns end where the sheet's contents do. */
export async function clipped(driver: Driver, area: Area): Promise<Area> {
  if (area.rows < SHEET_ROWS && area.columns < SHEET_COLUMNS) return area;
  const used = (await driver.usedArea(area.sheet)) ?? { row: 0, column: 0, rows: 1, columns: 1 };
  return {
    ...area,
    rows: area.rows < SHEET_ROWS ? area.rows : used.row + used.rows,
    columns: area.columns < SHEET_COLUMNS ? area.columns : used.column + used.columns,
  };
}

async function filledRows(driver: Driver, room: Area): Promise<Area> {
  const used = await driver.usedArea(room.sheet);
  const reach = Math.min(room.rows, used ? used.row + used.rows - room.row : 0);
  let rows = 1;
  for (const piece of pieces({ ...room, rows: reach })) {
    (await driver.contents(piece)).forEach((cells, down) => {
      if (cells.some(isFilled)) rows = piece.row - room.row + down + 1;
    });
  }
  return { ...room, rows };
}

/** As a formula compares text: in any letter case. */
async function holds(driver: Driver, { cell, text }: Mark): Promise<boolean> {
  return String((await driver.values(toArea(cell)))[0]?.[0]).toLowerCase() === text.toLowerCase();
}

/** The pane's own formulas are worked out here, as no API is sure to give the cells behind a formula. */
export async function areaNamed(
  driver: Driver,
  name: string,
  names: readonly DefinedName[],
): Promise<Area | undefined> {
  const defined = names.find((each) => each.name.toLowerCase() === name.toLowerCase());
  if (!defined) return undefined;
  const room = roomOf(defined.formula);
  const { otherName, mark } = aliasOf(defined.formula) ?? {};
  const sheet = (room ?? mark?.cell)?.sheet;
  if (sheet !== undefined && !(await driver.sheets()).includes(sheet)) return undefined;
  if (room) return filledRows(driver, room);
  if (mark && !(await holds(driver, mark))) return toArea(mark.cell);
  // Without the name itself, so that a circle of aliases ends.
  const others = names.filter((each) => each !== defined);
  if (otherName) return areaNamed(driver, otherName, others);
  const area = await driver.namedArea(defined.name);
  return area && clipped(driver, area);
}
