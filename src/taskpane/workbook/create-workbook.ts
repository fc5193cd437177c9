import { raisedAt } from '../../functions/raised-errors';
import { blockArea, reference, toArea } from './address';
import { areaNamed, clipped } from './areas';
import { calculated, freshArea } from './calculation';
import { isFilled, type Driver } from './driver';
import { alias, filledPart } from './name-formulas';
import { checked, pieces } from './pieces';
import { freeSheetName } from './sheet-name';
import type { Block, CellState, DropDown, Position, Value, Workbook } from './workbook';

/** Excel keeps a list as one text of at most 255 characters, split at commas. */
function fitsExcel({ choices }: DropDown): boolean {
  const list = choices.join(',');
  return list !== '' && list.length <= 255 && !choices.some((choice) => /[,;]|^[=+\-@]/.test(choice));
}

async function applyLooks(driver: Driver, { at, rowHeights, frozen, highlights, dropDowns }: Block): Promise<void> {
  for (const height of rowHeights ?? []) await driver.setRowHeight(height);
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
    setAlias: (name, otherName, mark) => driver.defineName(name, `=${alias(otherName, mark)}`),
    names: driver.names,
    deleteName: driver.deleteName,

    namedArea: async (name) => areaNamed(driver, name, await driver.names()),

    async selection() {
      const area = await clipped(driver, await driver.selectedArea());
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
