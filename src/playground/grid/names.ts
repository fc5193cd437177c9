import { parseReference } from '../../taskpane/workbook/address';
import type { Driver } from '../../taskpane/workbook/driver';
import type { Grid } from './grid';

export function gridNames({ book }: Grid): Pick<Driver, 'names' | 'namedArea' | 'defineName' | 'deleteName'> {
  return {
    names: async () =>
      book
        .getDefinedNames()
        .map((item) => ({ name: item.getName(), formula: item.getFormulaOrRefString().replace(/^=?/, '=') })),

    async namedArea(name) {
      const target = book.getDefinedName(name)?.getFormulaOrRefString();
      const area = target ? parseReference(target, '') : undefined;
      return area && book.getSheetByName(area.sheet) ? area : undefined;
    },

    async defineName(name, formula) {
      // The grid keeps a plain reference without its `=`.
      const target = parseReference(formula, '') ? formula.slice(1) : formula;
      const existing = book.getDefinedName(name);
      if (existing) existing.setRef(target);
      else book.insertDefinedName(name, target);
    },

    deleteName: async (name) => void book.deleteDefinedName(name),
  };
}
