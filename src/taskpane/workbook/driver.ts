import type { Area, Block, DropDown, Frozen, Highlight, Position, RowHeight, Value, Workbook } from './workbook';

export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;

export interface Contents {
  readonly value: Value;
  readonly formula?: string;
  readonly error?: string;
}

export const isFilled = ({ value, formula }: Contents): boolean => value !== '' || formula !== undefined;

/** What differs between Excel and the playground's grid. Each call is small: `createWorkbook` cuts the work into pieces. */
export interface Driver extends Pick<
  Workbook,
  'onSelectionChanged' | 'sheets' | 'usedArea' | 'namedArea' | 'names' | 'deleteName' | 'addTable'
> {
  /** Whole columns have `SHEET_ROWS` rows, and whole rows `SHEET_COLUMNS` columns. */
  selectedArea(): Promise<Area>;
  select(area: Area): Promise<void>;
  /** Adds a sheet under a name that is valid and free, and activates it. */
  addSheet(name: string): Promise<void>;
  values(area: Area): Promise<Value[][]>;
  contents(area: Area): Promise<Contents[][]>;
  /** The rows are of one length. */
  write(block: Block): Promise<void>;
  setColumnWidths(from: Position, widths: readonly (number | null)[]): Promise<void>;
  setRowHeight(height: RowHeight): Promise<void>;
  freeze(sheet: string, frozen: Frozen): Promise<void>;
  setHighlights(highlights: readonly Highlight[]): Promise<void>;
  setDropDown(dropDown: DropDown): Promise<void>;
  /** May wait a little for a calculation to end. In Excel's manual mode, work is `due` until the user asks for it. */
  calculation(): Promise<'done' | 'running' | 'due'>;
  /** Starts whatever calculation is due. */
  calculate(): Promise<void>;
  isInTable(cell: Area): Promise<boolean>;
  /** Copies values, formats and column widths to the same cells of another sheet. */
  copyValues(area: Area, sheet: string): Promise<void>;
  /** The formula has its `=`. */
  defineName(name: string, formula: string): Promise<void>;
}
