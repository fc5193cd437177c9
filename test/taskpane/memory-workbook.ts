import { call } from '../../src/functions/call';
import { findBundled } from '../../src/tariffs/bundled';
import { bundledChoice } from '../../src/taskpane/choice/choice';
import { taryfaCalls } from '../../src/taskpane/formulas/parse';
import { readArgument } from '../../src/taskpane/formulas/read-argument';
import { createWorkbook } from '../../src/taskpane/workbook/create-workbook';
import type { Contents } from '../../src/taskpane/workbook/driver';
import { parseReference, reference } from '../../src/taskpane/workbook/address';
import { aliasOf, roomOf } from '../../src/taskpane/workbook/name-formulas';
import type { Area, DropDown, Frozen, Highlight, Workbook } from '../../src/taskpane/workbook/workbook';

export const choiceOf = (id: string) => bundledChoice(findBundled(id)!);

/** A workbook that keeps what is written and calculates nothing: a formula's value is blank. */
export function memoryWorkbook() {
  const sheets = new Map<string, Map<string, Contents>>([['Arkusz1', new Map()]]);
  const names = new Map<string, Area>();
  const definitions = new Map<string, string>();
  const frozen = new Map<string, Frozen>();
  const highlights: Highlight[] = [];
  const dropDowns: DropDown[] = [];
  const widths = new Map<string, readonly (number | null)[]>();
  let selected: Area = { sheet: 'Arkusz1', row: 0, column: 0, rows: 1, columns: 1 };
  const contents = ({ sheet, row, column, rows, columns }: Area) =>
    Array.from({ length: rows }, (_, down) =>
      Array.from(
        { length: columns },
        (_, across) => sheets.get(sheet)!.get(`${row + down} ${column + across}`) ?? { value: '' },
      ),
    );
  const workbook = createWorkbook({
    onSelectionChanged: () => () => undefined,
    selectedArea: async () => selected,
    select: async (area) => void (selected = area),
    sheets: async () => [...sheets.keys()],
    addSheet: async (name) => void sheets.set(name, new Map()),
    contents: async (area) => contents(area),
    values: async (area) => contents(area).map((row) => row.map(({ value }) => value)),
    async usedArea(sheet) {
      const places = [...sheets.get(sheet)!.keys()].map((key) => key.split(' ').map(Number));
      const end = (axis: number) => places.reduce((last, place) => Math.max(last, place[axis]! + 1), 0);
      return places.length > 0 ? { sheet, row: 0, column: 0, rows: end(0), columns: end(1) } : undefined;
    },
    async write({ at, cells }) {
      const sheet = sheets.get(at.sheet)!;
      cells.forEach((row, down) =>
        row.forEach((cell, across) => {
          const key = `${at.row + down} ${at.column + across}`;
          const { value = '', formula } = cell ?? {};
          if (value !== '' || formula) sheet.set(key, { value, formula });
          else if (cell) sheet.delete(key);
        }),
      );
    },
    setColumnWidths: async (from, given) => void widths.set(from.sheet, given),
    setRowHeight: async () => undefined,
    freeze: async (sheet, given) => void frozen.set(sheet, given),
    setHighlights: async (given) => void highlights.push(...given),
    setDropDown: async (given) => void dropDowns.push(given),
    calculation: async () => 'done',
    calculate: async () => undefined,
    isInTable: async () => false,
    addTable: async () => false,
    copyValues: () => Promise.reject(new Error('Not kept in memory')),
    namedArea: async (name) => names.get(name),
    // A test breaks a name by deleting it from `names`.
    names: async () =>
      [...names.keys()].map((name) => ({ name, formula: definitions.get(name) ?? `=${reference(names.get(name)!)}` })),
    async defineName(name, formula) {
      definitions.set(name, formula);
      names.set(name, (roomOf(formula) ?? parseReference(formula, '') ?? names.get(aliasOf(formula)!.otherName))!);
    },
    deleteName: async (name) => void names.delete(name),
  });
  return { workbook, names, widths, frozen, highlights, dropDowns };
}

/** Runs each TARYFA call of the sheet on the cells that it refers to, from the top. */
export async function resultsOn(workbook: Workbook, sheet: string) {
  const results = [];
  for (const { formula = '' } of await workbook.formulas(sheet)) {
    for (const { name, given } of taryfaCalls(formula)) {
      const inputs = await Promise.all(given.map((source) => readArgument(workbook, source, sheet)));
      expect(inputs).not.toContain(undefined);
      results.push({ name, inputs, result: call(name, inputs) });
    }
  }
  return results;
}
