// A small imitation of Excel's object model, written from Microsoft's reference. It stores formulas and calculates none.
// Members carry the names that Office.js sends; one that the add-in does not use is absent, so using it fails the test.
import { a1, parseReference } from '../../src/taskpane/workbook/address';
import type { Value } from '../../src/taskpane/workbook/workbook';

export class ExcelError extends Error {
  constructor(readonly code: string) {
    super(code);
  }
}

export interface StoredCell {
  value?: Value;
  formula?: string;
  isError?: boolean;
  format?: string;
  font?: Record<string, unknown>;
  fill?: Record<string, unknown>;
  wrap?: boolean;
  height?: number;
  align?: string;
}

type Matrix = (Value | null)[][];

/** What Excel makes of a value that is set: the same as if it were typed. */
function typedIn(entry: Value, format?: string): StoredCell {
  const cell = (value?: Value, formula?: string) => ({ value, formula, isError: false });
  if (typeof entry !== 'string') return cell(entry);
  if (entry.startsWith("'")) return cell(entry.slice(1));
  if (entry === '' || format === '@') return cell(entry || undefined);
  if (Number.isFinite(Number(entry))) return cell(Number(entry));
  if (/^[=+\-@]/.test(entry)) return cell(0, entry.replace(/^=?/, '='));
  if (/^(true|false)$/i.test(entry)) return cell(/true/i.test(entry));
  return /^\d{4}-\d\d/.test(entry)
    ? cell(Date.parse(entry) / 86_400_000 + 25_569)
    : { ...cell(entry), isError: entry.startsWith('#') };
}

export class Range {
  constructor(
    readonly Worksheet: Sheet,
    readonly RowIndex: number,
    readonly ColumnIndex: number,
    readonly RowCount: number,
    readonly ColumnCount: number,
  ) {}

  private map<T>(visit: (cell: StoredCell, row: number, column: number) => T): T[][] {
    // Far fewer than Excel takes, to show that large ranges go in pieces.
    if (this.RowCount * this.ColumnCount > 50_000) throw new ExcelError('ResponsePayloadSizeLimitExceeded');
    return Array.from({ length: this.RowCount }, (_, row) =>
      Array.from({ length: this.ColumnCount }, (_, column) =>
        visit(this.Worksheet.cell(this.RowIndex + row, this.ColumnIndex + column), row, column),
      ),
    );
  }

  private assign(matrix: Matrix, change: (entry: Value, cell: StoredCell) => StoredCell) {
    if (this.Worksheet.isProtected) throw new ExcelError('AccessDenied');
    if (matrix.length !== this.RowCount || matrix.some((row) => row.length !== this.ColumnCount))
      throw new ExcelError('InvalidArgument');
    this.map(
      (cell, row, column) => matrix[row]![column] === null || Object.assign(cell, change(matrix[row]![column]!, cell)),
    );
  }

  get Values() {
    return this.map(({ value = '' }) => value);
  }
  get ValueTypes() {
    const names: Record<string, string> = {
      undefined: 'Empty',
      string: 'String',
      number: 'Double',
      boolean: 'Boolean',
    };
    return this.map(({ value, isError }) => (isError ? 'Error' : names[typeof value]));
  }
  get Formulas() {
    return this.map(({ formula, value = '' }) => formula ?? value);
  }
  set Formulas(matrix: Matrix) {
    this.assign(matrix, (entry, { format }) => typedIn(entry, format));
  }
  set NumberFormat(matrix: Matrix) {
    this.assign(matrix, (format) => ({ format: String(format) }));
  }

  get Format() {
    const { Worksheet: sheet, ColumnIndex: column } = this;
    const setter = (part: 'font' | 'fill') =>
      new Proxy(
        {},
        {
          has: () => true,
          set: (_, key, value) => !!this.map((cell) => (cell[part] = { ...cell[part], [key]: value })),
        },
      );
    const setAll = (look: StoredCell) => this.map((cell) => Object.assign(cell, look));
    return {
      set RowHeight(height: number) {
        setAll({ height });
      },
      set WrapText(wrap: boolean) {
        setAll({ wrap });
      },
      set HorizontalAlignment(align: string) {
        setAll({ align });
      },
      Font: setter('font'),
      Fill: setter('fill'),
      get ColumnWidth() {
        return sheet.widths.get(column) ?? 48;
      },
      set ColumnWidth(points: number) {
        sheet.widths.set(column, points);
      },
    };
  }

  get Cells() {
    return a1({
      sheet: '',
      row: this.RowIndex,
      column: this.ColumnIndex,
      rows: this.RowCount,
      columns: this.ColumnCount,
    });
  }
  get ConditionalFormats() {
    const { highlights } = this.Worksheet;
    return {
      ClearAll: () => void highlights.delete(this.Cells),
      Add: () => {
        const Custom = { Rule: { Formula: '' }, Format: { Font: { Color: '' }, Fill: { Color: '' } } };
        highlights.set(this.Cells, [Custom, ...(highlights.get(this.Cells) ?? [])]);
        return { Custom };
      },
    };
  }
  get DataValidation() {
    const validation = { Rule: {}, ErrorAlert: {}, Clear() {} };
    this.Worksheet.validations.set(this.Cells, validation);
    return validation;
  }

  // Office.js sets a large range through these three.
  _ValidateArraySize(rows: number, columns: number) {
    if (rows !== this.RowCount || columns !== this.ColumnCount) throw new ExcelError('InvalidArgument');
  }
  GetRow(row: number) {
    return new Range(this.Worksheet, this.RowIndex + row, this.ColumnIndex, 1, this.ColumnCount);
  }
  GetBoundingRect({ RowIndex: last }: Range) {
    return new Range(this.Worksheet, this.RowIndex, this.ColumnIndex, last - this.RowIndex + 1, this.ColumnCount);
  }

  set ColumnHidden(hidden: boolean) {
    if (hidden) this.Worksheet.widths.set(this.ColumnIndex, 0);
  }
  GetTables() {
    const covers = (table: Range) =>
      this.RowIndex >= table.RowIndex &&
      this.RowIndex < table.RowIndex + table.RowCount &&
      this.ColumnIndex >= table.ColumnIndex &&
      this.ColumnIndex < table.ColumnIndex + table.ColumnCount;
    return { GetCount: () => this.Worksheet.tables.filter(covers).length };
  }
  GetColumn(column: number) {
    return new Range(this.Worksheet, this.RowIndex, this.ColumnIndex + column, this.RowCount, 1);
  }
  Select() {
    if (this.Worksheet.book.active !== this.Worksheet) throw new ExcelError('GeneralException');
    this.Worksheet.selected = this;
  }
  CopyFrom(source: Range, kind: 'Values' | 'Formats') {
    const cells = source.map((cell) => cell);
    this.map((cell, row, column) => {
      const { value, isError, format, font, fill } = cells[row]![column]!;
      Object.assign(cell, { Values: { value, isError }, Formats: { format, font, fill } }[kind]);
    });
  }
}

export class Sheet {
  readonly widths = new Map<number, number>();
  private readonly cells = new Map<string, StoredCell>();
  selected: Range = new Range(this, 0, 0, 1, 1);
  isProtected = false;
  readonly highlights = new Map<string, object[]>();
  readonly validations = new Map<string, object>();
  readonly tables: Range[] = [];
  readonly Tables = { Add: (range: Range) => ({ Id: this.tables.push(range) }) };
  frozen = [0, 0];
  readonly FreezePanes = {
    Unfreeze: () => void (this.frozen = [0, 0]),
    FreezeAt: ({ RowCount, ColumnCount }: Range) => void (this.frozen = [RowCount, ColumnCount]),
    FreezeRows: (rows: number) => void (this.frozen = [rows, 0]),
    FreezeColumns: (columns: number) => void (this.frozen = [0, columns]),
  };

  constructor(
    readonly book: Book,
    readonly Name: string,
  ) {}

  get Id() {
    return this.Name;
  }

  cell(row: number, column: number) {
    const key = `${row} ${column}`;
    if (!this.cells.has(key)) this.cells.set(key, {});
    return this.cells.get(key)!;
  }

  Activate() {
    this.book.active = this;
  }
  GetRangeByIndexes(row: number, column: number, rows: number, columns: number) {
    if (rows < 1 || columns < 1) throw new ExcelError('InvalidArgument');
    return new Range(this, row, column, rows, columns);
  }
  GetUsedRangeOrNullObject(valuesOnly: boolean) {
    const used = [...this.cells].filter(([, { value, format }]) => value !== undefined || (!valuesOnly && format));
    if (used.length === 0) return null;
    const [[top, bottom], [left, right]] = [0, 1].map((axis) => {
      const sorted = used.map(([key]) => Number(key.split(' ')[axis])).sort((a, b) => a - b);
      return [sorted[0], sorted.at(-1)];
    }) as [[number, number], [number, number]];
    return new Range(this, top, left, bottom - top + 1, right - left + 1);
  }
}

interface NamedItem {
  Name: string;
  Formula: string;
  Delete(): void;
  GetRangeOrNullObject(): Range | null;
}

export class Book {
  readonly sheets: Sheet[] = [new Sheet(this, 'Arkusz1')];
  readonly events: string[] = [];
  readonly Application = { CalculationState: 'Done', Calculate() {} };
  private readonly names: NamedItem[] = [];
  active = this.sheets[0]!;
  isEditing = false;
  /** How many times the page has touched the workbook. */
  calls = 0;

  readonly Worksheets = {
    items: this.sheets,
    item: (name: string) => {
      const sheet = this.sheets.find(({ Name }) => Name.toLowerCase() === name.toLowerCase());
      if (!sheet) throw new ExcelError('ItemNotFound');
      return sheet;
    },
    Add: (name: string) => {
      if (name.length > 31 || /[:\\/?*[\]]|^'|'$/.test(name)) throw new ExcelError('InvalidArgument');
      if (this.sheets.some(({ Name }) => Name.toLowerCase() === name.toLowerCase()))
        throw new ExcelError('ItemAlreadyExists');
      return this.sheets[this.sheets.push(new Sheet(this, name)) - 1];
    },
    _RegisterSelectionChangedEvent: () => void this.events.push('selection'),
    _RegisterActivatedEvent: () => void this.events.push('activated'),
    _RegisterDataChangedEvent: () => void this.events.push('changed'),
  };

  readonly Names = {
    items: this.names,
    Add: (Name: string, Formula: string) => {
      if (this.Names.GetItemOrNullObject(Name)) throw new ExcelError('ItemAlreadyExists');
      const item: NamedItem = {
        Name,
        Formula,
        Delete: () => void this.names.splice(this.names.indexOf(item), 1),
        GetRangeOrNullObject: () => {
          const area = parseReference(item.Formula, '');
          if (!area) return null;
          return new Range(this.Worksheets.item(area.sheet), area.row, area.column, area.rows, area.columns);
        },
      };
      this.names.push(item);
      return item;
    },
    GetItemOrNullObject: (name: string): NamedItem | null =>
      this.names.find(({ Name }) => Name.toLowerCase() === name.toLowerCase()) ?? null,
  };

  GetSelectedRange() {
    return this.active.selected;
  }
}
