import type { Driver } from './driver';
import { areaOf, run } from './excel-run';

export const excelNames: Pick<Driver, 'names' | 'namedArea' | 'defineName' | 'deleteName'> = {
  names: () =>
    run(async (context) => {
      const names = context.workbook.names.load('items/name, items/formula');
      await context.sync();
      return names.items.map(({ name, formula }) => ({ name, formula: String(formula) }));
    }),

  namedArea: (name) =>
    run(async (context) => {
      const item = context.workbook.names.getItemOrNullObject(name);
      await context.sync();
      if (item.isNullObject) return undefined;
      const range = item.getRangeOrNullObject();
      await context.sync();
      return range.isNullObject ? undefined : areaOf(range);
    }),

  defineName: (name, formula) =>
    run(async (context) => {
      const item = context.workbook.names.getItemOrNullObject(name);
      await context.sync();
      // Deleting and adding again would break the formulas that use the name.
      if (item.isNullObject) context.workbook.names.add(name, formula);
      else item.formula = formula;
    }),

  deleteName: (name) =>
    run(async (context) => {
      const item = context.workbook.names.getItemOrNullObject(name);
      await context.sync();
      if (!item.isNullObject) item.delete();
    }),
};
