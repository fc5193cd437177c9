import { invalid } from '../../engine/basics/errors';
import { selfCheckMessages as messages } from './words';
import { excerpt } from '../../engine/basics/text';
import { a1, blockArea, parseReference } from '../workbook/address';
import type { Area, NewCell, Value, Workbook } from '../workbook/workbook';

/** One sheet of the self-check, addressed in A1 form. A failed expectation throws a TaryfaError. */
export class Probe {
  constructor(
    readonly workbook: Workbook,
    readonly sheet: string,
  ) {}

  area(cells: string): Area {
    return parseReference(cells, this.sheet) as Area;
  }

  async write(from: string, cells: readonly (readonly NewCell[])[]): Promise<void> {
    const block = { at: this.area(from), cells };
    await this.workbook.write(block);
    await this.workbook.calculated(blockArea(block));
  }

  async expect(from: string, expected: readonly (readonly Value[])[]): Promise<void> {
    const area = { ...this.area(from), rows: expected.length, columns: expected[0]?.length ?? 0 };
    const found = await this.workbook.read(area);
    expected.forEach((row, down) =>
      row.forEach((value, across) => {
        const held = found[down]?.[across];
        if (held === value) return;
        const cell = a1({ sheet: this.sheet, row: area.row + down, column: area.column + across });
        throw invalid(messages.differs(cell, excerpt(JSON.stringify(value)), excerpt(JSON.stringify(held))));
      }),
    );
  }

  /** Enters the formulas side by side, and expects each one's result. */
  async expectResults(from: string, ...cases: readonly (readonly [formula: string, result: Value])[]): Promise<void> {
    await this.write(from, [cases.map(([formula]) => ({ formula }))]);
    await this.expect(from, [cases.map(([, result]) => result)]);
  }
}
