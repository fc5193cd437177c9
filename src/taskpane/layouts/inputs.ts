import type { Text } from '../../engine/basics/text';
import { zoneCodeOf } from '../../engine/tariff/zone-names';
import type { Field } from '../../functions/value-type';
import { CHOSEN, entriesFor, entriesOf, type Entry, isNumeric } from '../forms/entries';
import { argumentsOf, type Cells, type Form, tariffOf } from '../forms/form';
import { choiceLabel, labelWithUnit } from '../forms/labels';
import type { Area, NewCell, Value } from '../workbook/workbook';
import { inputFormat } from './formats';
import type { Passed, SheetBuilder } from './sheet-builder';
import { capitalised, speltOut } from './spelt-out';
import { sheetWords } from './words';

const SPARE_OPTIONS = 2;

function choiceWords({ name, help }: Field<unknown>, code: string): string {
  return speltOut(code, `${help.pl} ${choiceLabel(name, code).pl}`);
}

function inputCell({ field, given }: Entry): NewCell {
  const isChoice = typeof given === 'string' && field.type.choices?.includes(given);
  return {
    value: isChoice ? choiceWords(field, given) : (given as Value),
    format: inputFormat(field.type),
    style: 'input',
    align: 'right',
  };
}

/** Where 0 is no value, the function itself takes it for a blank. */
function passed(sheet: SheetBuilder, { field }: Entry, area: Area): string {
  return isNumeric(field.type) ? sheet.given(area) : sheet.refer(area);
}

function offerChoices(sheet: SheetBuilder, { field }: Entry, cell: Area): void {
  const choices = field.type.choices?.map((code) => choiceWords(field, code));
  if (choices) sheet.offer(cell, choices);
}

/** Zones go by name, so that another group with other zones gives an error and not a wrong bill. */
function addZones(sheet: SheetBuilder, zones: readonly Entry[]): string {
  const [first] = zones as [Entry];
  const { language } = sheet.place;
  const heading = labelWithUnit({ ...first, key: first.field.name, zone: undefined });
  sheet.add({ value: heading[language] + sheetWords.inZones[language] });
  const area = sheet.ahead(0, zones.length, 2);
  for (const entry of zones) {
    const { code, label } = entry.zone!;
    // The functions know most zones by their Polish names.
    const named = zoneCodeOf(label[language]) === code;
    const name: NewCell = { value: named ? label[language] : code, align: 'right' };
    sheet.add(name, inputCell(entry), named ? {} : sheet.words(label, 'note'));
  }
  return sheet.given(area);
}

function addCells(sheet: SheetBuilder, label: Text, entry: Entry, { grid, area }: Cells): string {
  if (area) {
    sheet.add(sheet.words(label), { value: sheet.refer(area).replace(/[$']/g, ''), style: 'note' });
    return passed(sheet, entry, area);
  }
  const own = sheet.ahead(1, grid.length, grid[0]?.length);
  grid.forEach((row, index) =>
    sheet.add(index === 0 ? sheet.words(label) : {}, ...row.map((cell) => inputCell({ ...entry, given: cell ?? '' }))),
  );
  return passed(sheet, entry, own);
}

/** Adds an argument's labelled cells and returns what the formula passes for it: nothing, if it is left blank. */
export function addArgument(sheet: SheetBuilder, entries: readonly Entry[], label?: Text): string {
  const [entry] = entries;
  if (!entry || entries.every(({ given }) => given === '')) return '';
  if (entry.zone) return addZones(sheet, entries);
  const shown = label ?? labelWithUnit(entry);
  if (entry.given === CHOSEN) return sheet.chosenTariff(shown);
  if (typeof entry.given === 'object') {
    return entry.given.own ? sheet.otherTariff(shown, entry.given.own) : addCells(sheet, shown, entry, entry.given);
  }
  const cell = sheet.ahead(1);
  sheet.input(shown, inputCell(entry));
  offerChoices(sheet, entry, cell);
  return passed(sheet, entry, cell);
}

export function addArguments(sheet: SheetBuilder, form: Form): Passed {
  const entries = entriesOf(form);
  const fields = argumentsOf(form.declaration);
  const add = (field: Field<unknown>): string => {
    const cell = sheet.ahead(1);
    const given = addArgument(sheet, entriesFor(field, entries));
    if (given && field.type.kind === 'group')
      sheet.offer(
        cell,
        [...tariffOf(form).groups.values()].map(({ name }) => name),
      );
    return given;
  };
  return Object.fromEntries(fields.map((field) => [field.name, add(field)]));
}

export function addOptionsHeader(sheet: SheetBuilder): void {
  sheet.add();
  sheet.section(sheetWords.options);
}

export function addOption(sheet: SheetBuilder, entry: Entry): void {
  offerChoices(sheet, entry, sheet.ahead(1));
  const label = labelWithUnit(entry);
  const name = capitalised(speltOut(entry.key, `${entry.field.help.pl} ${label.pl}`));
  sheet.add({ value: name }, inputCell(entry), name === label[sheet.place.language] ? {} : sheet.words(label, 'note'));
}

/** Rows of name and value, with spare ones for the option that an error message may ask for later. */
export function addOptions(
  sheet: SheetBuilder,
  options: readonly Entry[],
  spareNote: Text = sheetWords.spareOption,
): Area {
  const area = sheet.ahead(0, options.length + SPARE_OPTIONS, 2);
  for (const entry of options) addOption(sheet, entry);
  for (let row = 0; row < SPARE_OPTIONS; row++) {
    sheet.add({ style: 'input' }, { style: 'input' }, row === 0 ? sheet.words(spareNote, 'note') : {});
  }
  return area;
}

/** An option that the layout itself needs, straight under `options`. Returns that range with the new row. */
export function addFixedOption(
  sheet: SheetBuilder,
  options: Area,
  [name, value]: readonly [string, string],
  note: Text,
): Area {
  sheet.add(
    { value: capitalised(name), style: 'note' },
    { value, style: 'note', align: 'right' },
    sheet.words(note, 'note'),
  );
  return { ...options, rows: options.rows + 1 };
}
