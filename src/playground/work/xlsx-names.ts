// exceljs drops every name that is a formula, and the pane's tariffs are such names.
import { type Attributes, visitXml } from '../../files/xlsx/xml';
import { parseReference } from '../../taskpane/workbook/address';

const WHOLE_WORKBOOK = 'AllDefaultWorkbook';

/** Excel saves newer functions, and the names inside LET, with a prefix that it never shows. */
export function withoutSavedPrefixes(formula: string): string {
  return formula.replace(/("(?:[^"]|"")*")|_xl(?:fn|ws|pm)\./g, (_, quoted?: string) => quoted ?? '');
}

/** The file's defined names, as the resource in which the grid keeps them. */
export async function namesIn(
  part: Uint8Array | undefined,
  sheetId: (name: string) => string,
): Promise<{ name: string; data: string }> {
  const names: Record<string, object> = {};
  const sheets: string[] = [];
  let latest: Attributes = {};
  await visitXml(part, {
    open(tag, attributes) {
      latest = attributes;
      if (tag === 'sheet') sheets.push(attributes.name ?? '');
    },
    close(tag, content) {
      const { name = '', localSheetId: place } = latest;
      if (tag !== 'definedName' || name.startsWith('_xl')) return;
      const id = `name${Object.keys(names).length}`;
      const formulaOrRefString = parseReference(content, '') ? content : `=${withoutSavedPrefixes(content)}`;
      const localSheetId = place === undefined ? WHOLE_WORKBOOK : sheetId(sheets[Number(place)] ?? '');
      names[id] = { id, name, formulaOrRefString, localSheetId };
    },
  });
  return { name: 'SHEET_DEFINED_NAME_PLUGIN', data: JSON.stringify(names) };
}
