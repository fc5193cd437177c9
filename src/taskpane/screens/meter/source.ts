import { invalid } from '../../../engine/basics/errors';
import { inputMessages } from '../../../functions/words';
import type { Profile } from '../../../engine/meter/profile';
import { MOST_CELLS } from '../../../engine/meter/limits';
import { readProfile } from '../../../engine/meter/read-profile';
import type { Cell, Grid } from '../../../engine/basics/cell';
import { checkFileSize, chooseSheet, profileOfSheet, readSheets, type Sheet } from '../../../files/read-file';
import { readingOptions } from '../../../functions/declarations/meter-options';
import { OptionReader } from '../../../functions/options';
import { type Answers, typedText } from '../../forms/form';
import { meterWords } from './words';
import { a1 } from '../../workbook/address';
import type { Progress, Workbook } from '../../workbook/workbook';

/** Meter data as it came, before anything is made of it. */
export type Source = { readonly name: string } & ({ readonly sheets: readonly Sheet[] } | { readonly grid: Grid });

export const READING_OPTIONS = ['znacznik', 'czas', 'jednostka', 'luki', 'odczyty'];

export async function fileSource(files: readonly File[], onProgress: Progress): Promise<Source> {
  const [file] = files;
  if (!file || files.length > 1) throw invalid(meterWords.oneFile);
  checkFileSize(file.size);
  return { name: file.name, sheets: await readSheets(new Uint8Array(await file.arrayBuffer()), onProgress) };
}

/** One selected cell stands for its whole sheet. */
export async function selectionSource(workbook: Workbook, onProgress: Progress): Promise<Source> {
  const selected = (await workbook.selection()).area;
  const area = selected.rows * selected.columns > 1 ? selected : await workbook.usedArea(selected.sheet);
  if (!area) throw invalid(meterWords.emptySelection);
  if (area.rows * area.columns > MOST_CELLS) throw invalid(inputMessages.tooManyCells('profil', MOST_CELLS));
  // Blank rows above it make the row numbers in messages those of the sheet.
  const above = Array<Cell[]>(area.row).fill(Array<Cell>(area.columns).fill(''));
  return { name: `${area.sheet}!${a1(area)}`, grid: [...above, ...(await workbook.read(area, onProgress))] };
}

export function profileOf(source: Source, sheetName: string, answers: Answers): Profile {
  const options = new OptionReader(readingOptions).read(
    READING_OPTIONS.map((name) => [name, typedText(answers[name])]),
  );
  if ('grid' in source) return readProfile(source.grid, options);
  return profileOfSheet(chooseSheet(source.sheets, sheetName || undefined), options);
}
