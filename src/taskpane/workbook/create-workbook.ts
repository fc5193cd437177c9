import { raisedAt } from '../../functions/raised-errors';
import { blockArea, reference, toArea } from './address';
import { calculated, freshArea } from './calculation';
import { SHEET_COLUMNS, SHEET_ROWS, type Contents, type Driver } from './driver';
import { filledPart, roomOf } from './filled-part';
import { checked, pieces } from './pieces';
import { freeSheetName } from './sheet-name';
import type { Area, Block, CellState, DefinedName, DropDown, Position, Value, Workbook } from './workbook';

const ALIAS = /^=([\p{L}_][\p{L}\d_.]*)$/u;

const isFilled = ({ value, formula }: Contents): boolean => value !== '' || formula !== undefined;

/** Excel keeps a list as one text of at most 255 characters, split at commas. */
function fitsExcel({ choices }: DropDown): boolean {
  const list = choices.join(',');
  return list !== '' && list.length <= 255 && !choices.some((choice) => /[,;]|^[=+\-@]/.test(choice));
}

async function applyLooks(driver: Driver, { at, frozen, highlights, dropDowns }: Block): Promise<void> {
  if (frozen) await driver.freeze(at.sheet, frozen);
  if (highlights?.length) await driver.setHighlights(highlights);
  for (const dropDown of dropDowns?.filter(fitsExcel) ?? []) await driver.setDropDown(dropDown);
}

/** Adds what Excel and the playground have in common: pieces, progress, limits and free sheet names. */
export function createWorkbook(driver: Driver): Workbook {
  async function cellState({ sheet, row, column }: Position): Promise<CellState> {
    const contents = await driver.contents(toArea({ sheet, row, column }));
    return { sheet, row, column, value: '', ...contents[0]?.[0] };
  }

  async function clipped(area: Area): Promise<Area> {
    if (area.rows < SHEET_ROWS && area.columns < SHEET_COLUMNS) return area;
    const used = (await driver.usedArea(area.sheet)) ?? { row: 0, column: 0, rows: 1, columns: 1 };
    return {
      ...area,
      rows: area.rows < SHEET_ROWS ? area.rows : used.row + used.rows,
      columns: area.columns < SHEET_COLUMNS ? area.columns : used.column + used.columns,
    };
  }

  async function filledRows(room: Area): Promise<Area | undefined> {
    if (!(await driver.sheets()).includes(room.sheet)) return undefined;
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

  async function areaNamed(name: string, names: readonly DefinedName[]): Promise<Area | undefined> {
    const defined = names.find((each) => each.name.toLowerCase() === name.toLowerCase());
    if (!defined) return undefined;
    const room = roomOf(defined.formula);
    if (room) return filledRows(room);
    const [, otherName] = ALIAS.exec(defined.formula) ?? [];
    // Without the name itself, so that a circle of aliases ends.
    if (otherName)
      return areaNamed(
        otherName,
        names.filter((each) => each !== defined),
      );
    const area = await driver.namedArea(defined.name);
    return area && clipped(area);
  }

  async function addSheet(wanted: string): Promise<string> {
    const name = freeSheetName(wanted, await driver.sheets());
    await driver.addSheet(name);
    return name;
  }

  return {
    onSelectionChanged: driver.onSelectionChanged,
    sheets: driver.sheets,
    usedArea: driver.usedArea,
    addSheet,
    calculated: (area) => calculated(driver, area),
    isInTable: (cell) => driver.isInTable(toArea(cell)),
    addTable: driver.addTable,
    select: (target) => driver.select(toArea(target)),
    setName: (name, target) => driver.defineName(name, `=${reference(target)}`),
    setGrowingName: (name, room) => driver.defineName(name, `=${filledPart(room)}`),
    setAlias: (name, otherName) => driver.defineName(name, `=${otherName}`),
    names: driver.names,
    deleteName: driver.deleteName,

    namedArea: async (name) => areaNamed(name, await driver.names()),

    async selection() {
      const area = await clipped(await driver.selectedArea());
      return { area, cell: await cellState(area) };
    },

    async read(area, onProgress) {
      const rows: Value[][] = [];
      for (const piece of pieces(checked(area), onProgress)) rows.push(...(await driver.values(piece)));
      return rows;
    },

    async formulas(sheet, onProgress) {
      const used = await driver.usedArea(sheet);
      const found: CellState[] = [];
      for (const piece of used ? pieces(checked(used), onProgress) : []) {
        (await driver.contents(piece)).forEach((cells, down) =>
          cells.forEach((cell, across) => {
            if (cell.formula) found.push({ sheet, row: piece.row + down, column: piece.column + across, ...cell });
          }),
        );
      }
      return found;
    },

    async isEmpty(area) {
      for (const piece of pieces(checked(area))) {
        if ((await driver.contents(piece)).some((row) => row.some(isFilled))) return false;
      }
      return true;
    },

    async write(block, onProgress) {
      const area = checked(blockArea(block));
      // Widths first, as wrapped rows take their height from them.
      if (block.columnWidths) await driver.setColumnWidths(block.at, block.columnWidths);
      for (const piece of pieces(area, onProgress)) {
        const rows = block.cells.slice(piece.row - area.row, piece.row - area.row + piece.rows);
        const cells = rows.map((row) => Array.from({ length: area.columns }, (_, column) => row[column] ?? null));
        await driver.write({ at: piece, cells });
      }
      await applyLooks(driver, block);
    },

    async copyValues(sheet, name) {
      const used = await freshArea(driver, sheet);
      const copy = await addSheet(name);
      if (used) await driver.copyValues(used, copy);
      return copy;
    },

    async errorMessage(position) {
      const { formula, error } = await cellState(position);
      const raised = raisedAt(reference(toArea(position)));
      // Rows may have moved since the error was raised at this address.
      const stillHere = raised && raised.code === error && formula?.toUpperCase().includes(`.${raised.functionId}(`);
      return stillHere ? raised.message : undefined;
    },
  };
}
