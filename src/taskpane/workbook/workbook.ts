/** A cell. Rows and columns count from 0; `address.ts` turns them into A1 references. */
export interface Position {
  readonly sheet: string;
  readonly row: number;
  readonly column: number;
}

/** A rectangle of cells, from its top left corner. */
export interface Area extends Position {
  readonly rows: number;
  readonly columns: number;
}

/** A blank cell reads as `''`, a date as its serial number and an error as its English code, such as `#NAME?`. */
export type Value = string | number | boolean;

export interface CellState extends Position {
  readonly value: Value;
  /** In English syntax, with its `=`. Absent in a constant and in a cell that another cell spills into. */
  readonly formula?: string;
  /** The English code of the error that the cell shows. Text that only looks like an error has none. */
  readonly error?: string;
}

export interface Selection {
  /** Whole rows and columns end where the sheet's contents do. */
  readonly area: Area;
  /** The top left cell of the area. */
  readonly cell: CellState;
}

/** `answer` is the sheet's one big figure, and `doubtful` a figure that the user should check. */
export type StyleName = 'title' | 'section' | 'header' | 'input' | 'total' | 'answer' | 'doubtful' | 'note';

export type HighlightName = 'bad' | 'doubtful' | 'good';

export type Alignment = 'left' | 'center' | 'right';

/** A cell to write. With neither `value` nor `formula` it is left blank, which is how a spill area gets its formats. */
export interface NewCell {
  /** A string always stays text, even if it starts with `=`, `+`, `-` or `@`, or looks like a number or a date. */
  readonly value?: Value;
  /** In English syntax (commas, a decimal point), with its `=`. */
  readonly formula?: string;
  /** An English format code, such as `#,##0.00 "zł"`; the sheet shows it with the user's separators. Default: General. */
  readonly format?: string;
  /** Leaves the cell's number format as the user set it. */
  readonly keepFormat?: boolean;
  readonly style?: StyleName;
  /** Breaks long text into lines; the row grows to hold them. */
  readonly wrap?: boolean;
  readonly align?: Alignment;
}

/** Colours the cells of an area for as long as a formula is true of them. */
export interface Highlight {
  readonly area: Area;
  /** In English syntax, with its `=`, as for the area's top left cell: `=$F8>0`. It cannot call a TARYFA function. */
  readonly formula: string;
  readonly style: HighlightName;
}

/** Offers a list in each cell, and still takes whatever is typed. A list that Excel cannot hold is left out. */
export interface DropDown {
  readonly area: Area;
  readonly choices: readonly string[];
}

/** For wrapped text that a formula spills, to which rows do not grow by themselves. */
export interface RowHeight {
  readonly area: Area;
  readonly lines: number;
}

/** How many of the sheet's first rows and columns stay in view. */
export interface Frozen {
  readonly rows: number;
  readonly columns: number;
}

export interface Mark {
  readonly cell: Position;
  readonly text: string;
}

export interface DefinedName {
  readonly name: string;
  /** In English syntax, with its `=`. It holds `#REF!` once its cells have been deleted. */
  readonly formula: string;
}

export interface Block {
  readonly at: Position;
  /** Rows may differ in length. `null`, and whatever lies past the end of a row, is not touched. */
  readonly cells: readonly (readonly (NewCell | null)[])[];
  /** In characters, from the block's first column. `null` keeps a column as it is, and 0 hides it. */
  readonly columnWidths?: readonly (number | null)[];
  readonly rowHeights?: readonly RowHeight[];
  readonly frozen?: Frozen;
  /** They replace the highlights that their areas had. Where two are true, the first wins. */
  readonly highlights?: readonly Highlight[];
  readonly dropDowns?: readonly DropDown[];
}

/** Told the share of the work that is done, from 0 to 1. */
export type Progress = (share: number) => void;

/** All that the pane can do to the spreadsheet beside it: Excel, or the playground's grid. */
export interface Workbook {
  selection(): Promise<Selection>;
  /** Also fires when the user goes to another sheet or edits a cell. Returns the function that stops it. */
  onSelectionChanged(listener: () => void): () => void;
  /** Activates the sheet, too. */
  select(target: Position | Area): Promise<void>;

  sheets(): Promise<string[]>;
  /** Adds an empty sheet and activates it. Returns its name, which is made valid and numbered if it is taken. */
  addSheet(name: string): Promise<string>;
  /** The smallest area that holds all of the sheet's values; `undefined` if it has none. */
  usedArea(sheet: string): Promise<Area | undefined>;

  /** Values, spilled ones included. A large area is read in pieces. */
  read(area: Area, onProgress?: Progress): Promise<Value[][]>;
  /** Every cell of the sheet that holds a formula. */
  formulas(sheet: string, onProgress?: Progress): Promise<CellState[]>;
  /** Whether no cell holds a value, a formula or a spilled value. */
  isEmpty(area: Area): Promise<boolean>;
  /** Overwrites what is there, so ask `isEmpty` first. A large block is written in pieces. */
  write(block: Block, onProgress?: Progress): Promise<void>;
  /** Resolves once the formulas in the area have their results. */
  calculated(area: Area): Promise<void>;
  /** Whether the cell is in an Excel Table, where nothing spills. */
  isInTable(cell: Position): Promise<boolean>;
  /** Makes an Excel Table of the area, whose first row is the header. `false` where there are no Tables. */
  addTable(area: Area): Promise<boolean>;
  /**
   * Calculates what is out of date, and copies a sheet's values, spilled ones included, its formats and its widths to a
   * new sheet. Returns that sheet's name.
   */
  copyValues(sheet: string, name: string): Promise<string>;

  /** The cells behind a workbook name; `undefined` if there is no such name or it refers to no cells. */
  namedArea(name: string): Promise<Area | undefined>;
  /** Defines a workbook name, or points an existing one elsewhere. */
  setName(name: string, target: Position | Area): Promise<void>;
  /** Like `setName`, for a table that users lengthen: the name covers the room's rows down to the last filled one. */
  setGrowingName(name: string, room: Area): Promise<void>;
  /** Like `setName`, for whatever another name stands for. With a mark, it stands for the mark's cell once that holds other text. */
  setAlias(name: string, otherName: string, whileHolds?: Mark): Promise<void>;
  /** The names of the whole workbook, not those of one sheet. */
  names(): Promise<DefinedName[]>;
  /** Does nothing if there is no such name. */
  deleteName(name: string): Promise<void>;

  /**
   * The message of the TARYFA error last raised by this cell's formula. It is `undefined` for a formula that has not run
   * since the workbook was opened; writing the formula again runs it.
   */
  errorMessage(cell: Position): Promise<string | undefined>;
}
