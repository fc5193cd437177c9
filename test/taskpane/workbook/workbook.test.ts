import fc from 'fast-check';
import { runSelfCheck } from '../../../src/taskpane/self-check/run';
import { a1, parseReference, reference } from '../../../src/taskpane/workbook/address';
import { createWorkbook } from '../../../src/taskpane/workbook/create-workbook';
import type { Driver } from '../../../src/taskpane/workbook/driver';
import { styledAreas } from '../../../src/taskpane/workbook/excel-cells';
import { freeSheetName } from '../../../src/taskpane/workbook/sheet-name';
import type { Area } from '../../../src/taskpane/workbook/workbook';

const A1 = { sheet: 'S', row: 0, column: 0 };

/** A spreadsheet in which every cell shows #NAME?, whatever is written. */
function brokenWorkbook() {
  const done = async () => undefined;
  const filled = <T>({ rows, columns }: Area, cell: T) =>
    Array.from({ length: rows }, () => Array<T>(columns).fill(cell));
  const driver: Driver = {
    ...{ select: done, addSheet: done, write: done, setColumnWidths: done, copyValues: done, defineName: done },
    ...{
      usedArea: done,
      namedArea: done,
      deleteName: done,
      setRowHeight: done,
      freeze: done,
      setHighlights: done,
      setDropDown: done,
    },
    names: async () => [],
    onSelectionChanged: () => done,
    selectedArea: async () => ({ ...A1, rows: 1, columns: 1 }),
    sheets: async () => [],
    calculation: async () => 'done',
    calculate: done,
    isInTable: async () => false,
    addTable: async () => true,
    values: async (area) => filled(area, '#NAME?'),
    contents: async (area) => filled(area, { value: '#NAME?', error: '#NAME?' }),
  };
  return createWorkbook(driver);
}

it('writes references that it reads back', () => {
  expect(a1({ ...A1, row: 9, column: 25, rows: 2, columns: 678 })).toBe('Z10:AAA11');
  const size = fc.integer({ min: 1, max: 8000 });
  const areas = fc.record({ sheet: fc.string({ minLength: 1 }), row: size, column: size, rows: size, columns: size });
  fc.assert(
    fc.property(areas, (area) => void expect(parseReference(reference(area), '')).toEqual(area)),
    { seed: 1 },
  );
});

it.each([
  ['x'.repeat(40), ['X'.repeat(31)], `${'x'.repeat(29)} 2`],
  ["'[a]/b?'", [], 'a b'],
  ['***', ['Taryfa', 'Taryfa 2'], 'Taryfa 3'],
])('names a sheet after %s', (wanted, taken, name) => {
  expect(freeSheetName(wanted, taken)).toBe(name);
});

it('styles a run of rows at once', () => {
  const input = { style: 'input' } as const;
  expect(styledAreas([[null, input, input], [{}, input, input], [], [{}, input]])).toEqual([
    { style: 'input', row: 0, column: 1, rows: 2, columns: 2 },
    { style: 'input', row: 3, column: 1, rows: 1, columns: 1 },
  ]);
});

it('tells the progress of a long read, and refuses an endless one at once', async () => {
  const shares: number[] = [];
  await brokenWorkbook().read({ ...A1, rows: 12_500, columns: 2 }, (share) => shares.push(share));
  expect(shares).toEqual([0.4, 0.8, 1]);
  await expect(brokenWorkbook().read({ ...A1, rows: 1_000_000, columns: 6 })).rejects.toThrow('over 5 million cells');
  await expect(brokenWorkbook().write({ at: { ...A1, row: 1_048_575 }, cells: [[{}], [{}]] })).rejects.toThrow(
    'past the edge',
  );
});

it('fails every self-check in a broken spreadsheet, and names the cell', async () => {
  const results = await runSelfCheck(brokenWorkbook());
  expect(results.map(({ passed }) => passed)).toEqual(Array(15).fill(false));
  expect(results[0]!.detail!.en).toBe('Cell B1 should hold 4761.72 but holds "#NAME?".');
});
