import type { Text } from '../../engine/basics/text';
import { CHOSEN, entriesFor, entriesOf, type Entry } from '../forms/entries';
import { argumentsOf, type Cells, type Form } from '../forms/form';
import { labelOf, labelWithUnit } from '../forms/labels';
import { sheetWords } from '../words/sheet';
import type { Area, NewCell, Value } from '../workbook/workbook';
import { inputFormat } from './formats';
import type { Passed, SheetBuilder } from './sheet-builder';

const SPARE_OPTIONS = 2;

function inputCell({ field, given }: Entry): NewCell {
  return { value: given as Value, format: inputFormat(field.type), style: 'input' };
}

/** Zones go by name, so that another group with other zones gives an error and not a wrong bill. */
function addZones(sheet: SheetBuilder, zones: readonly Entry[]): string {
  const [first] = zones as [Entry];
  sheet.header(sheetWords.zone, labelWithUnit({ ...first, key: first.field.name, zone: undefined }));
  const area = sheet.ahead(0, zones.length, 2);
  for (const entry of zones)
    sheet.add({ value: entry.zone?.code }, inputCell(entry), sheet.words(labelOf(entry), 'note'));
  return sheet.refer(area);
}

function addCells(sheet: SheetBuilder, entry: Entry, { grid, area }: Cells): string {
  if (area) {
    sheet.add(sheet.words(labelWithUnit(entry)), { value: sheet.refer(area).replace(/[$']/g, ''), style: 'note' });
    return sheet.refer(area);
  }
  const own = sheet.ahead(1, grid.length, grid[0]?.length);
  grid.forEach((row, index) =>
    sheet.add(
      index === 0 ? sheet.words(labelWithUnit(entry)) : {},
      ...row.map((cell) => inputCell({ ...entry, given: cell ?? '' })),
    ),
  );
  return sheet.refer(own);
}

/** Adds an argument's labelled cells and returns what the formula passes for it: nothing, if it is left blank. */
export function addArgument(sheet: SheetBuilder, entries: readonly Entry[]): string {
  const [entry] = entries;
  if (!entry || entries.every(({ given }) => given === '')) return '';
  if (entry.zone) return addZones(sheet, entries);
  if (entry.given === CHOSEN) return sheet.chosenTariff(labelOf(entry));
  if (typeof entry.given === 'object') return addCells(sheet, entry, entry.given);
  return sheet.input(labelWithUnit(entry), inputCell(entry));
}

export function addArguments(sheet: SheetBuilder, form: Form): Passed {
  const entries = entriesOf(form);
  const fields = argumentsOf(form.declaration);
  return Object.fromEntries(fields.map((field) => [field.name, addArgument(sheet, entriesFor(field, entries))]));
}

export function addOptionsHeader(sheet: SheetBuilder): void {
  sheet.header(sheetWords.options, sheetWords.value);
}

/** Rows of name and value, with spare ones for the option that an error message may ask for later. */
export function addOptions(
  sheet: SheetBuilder,
  options: readonly Entry[],
  spareNote: Text = sheetWords.spareOption,
): Area {
  const area = sheet.ahead(0, options.length + SPARE_OPTIONS, 2);
  for (const entry of options)
    sheet.add({ value: entry.key }, inputCell(entry), sheet.words(labelWithUnit(entry), 'note'));
  for (let row = 0; row < SPARE_OPTIONS; row++) {
    sheet.add({ style: 'input' }, { style: 'input' }, row === 0 ? sheet.words(spareNote, 'note') : {});
  }
  return area;
}
