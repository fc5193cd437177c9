import type { Page } from 'playwright-core';
import { parseReference } from '../../src/taskpane/workbook/address';
import type { Value, Workbook } from '../../src/taskpane/workbook/workbook';

type Methods = Record<string, (...given: unknown[]) => unknown>;

/** The page's own `Workbook`, called from the test. Callbacks do not cross over. */
export function workbookOn(page: Page) {
  // As JSON, which crosses many times faster than Playwright's own copies of a large range.
  async function call(method: string, given: unknown[]) {
    const answer = await page.evaluate(
      async ([name, all]) => {
        const { workbook } = globalThis as unknown as { workbook: Methods };
        return JSON.stringify({ result: await workbook[name]?.(...(JSON.parse(all) as unknown[])) });
      },
      [method, JSON.stringify(given)] as const,
    );
    return (JSON.parse(answer) as { result: unknown }).result;
  }
  return new Proxy({} as Workbook, {
    get: (_, method: string) => (method === 'then' ? undefined : (...given: unknown[]) => call(method, given)),
  });
}

/** Cells are given as `B2`, `B2:C9`, `'My sheet'!B2` or a workbook name; without a sheet they are on the active one. */
export function gridOn(page: Page) {
  const workbook = workbookOn(page);
  const activeSheet = async () => (await workbook.selection()).area.sheet;

  async function areaOf(cells: string) {
    const area = parseReference(cells, await activeSheet()) ?? (await workbook.namedArea(cells));
    if (!area) throw new Error(`The workbook has no "${cells}"`);
    return area;
  }

  async function values(cells: string) {
    const area = await areaOf(cells);
    await workbook.calculated(area);
    return workbook.read(area);
  }

  const value = async (cell: string) => (await values(cell))[0]?.[0];

  return {
    workbook,
    activeSheet,
    values,
    value,
    select: async (cells: string) => workbook.select(await areaOf(cells)),

    /** Waits for the value, as the pane may still be writing. */
    async expectValue(cell: string, expected: Value) {
      const deadline = Date.now() + 20_000;
      while (Date.now() < deadline && (await value(cell)) !== expected) await page.waitForTimeout(100);
      expect(await value(cell)).toBe(expected);
    },

    /** All of a sheet from A1, so that `rows[3][1]` is B4. */
    async sheetValues(name?: string) {
      const sheet = name ?? (await activeSheet());
      await workbook.calculated({ sheet, row: 0, column: 0, rows: 1, columns: 1 });
      const used = await workbook.usedArea(sheet);
      if (!used) return [];
      return workbook.read({
        sheet,
        row: 0,
        column: 0,
        rows: used.row + used.rows,
        columns: used.column + used.columns,
      });
    },

    async formula(cell: string) {
      const { sheet, row, column } = await areaOf(cell);
      return (await workbook.formulas(sheet)).find((found) => found.row === row && found.column === column)?.formula;
    },

    /** As if typed: text that starts with `=` is a formula. */
    async write(from: string, content: Value | Value[][]) {
      const entry = (typed: Value) =>
        typeof typed === 'string' && typed.startsWith('=') ? { formula: typed } : { value: typed };
      const cells = (Array.isArray(content) ? content : [[content]]).map((row) => row.map(entry));
      await workbook.write({ at: await areaOf(from), cells });
    },
  };
}
