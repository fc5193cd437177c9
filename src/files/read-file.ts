import { emptyFile, fileTooLarge, FORMATS, noSuchSheet, whichSheet, wrongFormat } from './words';
import type { Profile } from '../engine/meter/profile';
import { holdsIntervals } from '../engine/meter/layout';
import { type ReadOptions, readProfile } from '../engine/meter/read-profile';
import { fold } from '../engine/basics/spelling';
import { readText } from './read-text';
import { breathe, type OnProgress, type Sheet } from './sheet';
import { readWorkbook } from './xlsx/read-workbook';

export type { OnProgress, Sheet } from './sheet';

export const MOST_BYTES = 100 * 2 ** 20;

export interface FileOptions {
  /** A sheet's name, or its number from 1. */
  readonly sheet?: string | undefined;
  readonly onProgress?: OnProgress | undefined;
}

const REFUSED_SIGNATURES = [
  ['\xd0\xcf\x11\xe0', FORMATS.xls],
  ['%PDF', FORMATS.pdf],
  ['\x1f\x8b', FORMATS.archive],
  ['Rar!', FORMATS.archive],
  ['7z\xbc\xaf', FORMATS.archive],
] as const;

/** The share of reading a profile that goes to parsing the file. */
const PARSING_SHARE = 0.7;

/** Call it with a file's size before loading the file. */
export function checkFileSize(bytes: number): void {
  if (bytes > MOST_BYTES) throw fileTooLarge();
}

/** Every sheet of a CSV, TXT or XLSX file. The format is told by the content, not by the name. */
export async function readSheets(bytes: Uint8Array, onProgress?: OnProgress): Promise<Sheet[]> {
  checkFileSize(bytes.length);
  const signature = String.fromCharCode(...bytes.subarray(0, 4));
  const refused = REFUSED_SIGNATURES.find(([start]) => signature.startsWith(start));
  if (refused) throw wrongFormat(refused[1]);
  onProgress?.(0);
  const isZip = signature === 'PK\x03\x04' || signature === 'PK\x05\x06';
  const sheets = isZip ? await readWorkbook(bytes, onProgress) : [await readText(bytes, onProgress)];
  onProgress?.(1);
  return sheets;
}

/** The named sheet, else the only one with data, else the only one with meter readings. */
export function chooseSheet(sheets: readonly Sheet[], wanted?: string): Sheet {
  const namesOf = (some: readonly Sheet[]): string[] => some.map((sheet) => sheet.name);
  const filled = sheets.filter((sheet) => sheet.grid.length > 0);
  if (filled.length === 0) throw emptyFile();
  if (wanted && sheets[0]!.name !== '') {
    const named = sheets.find((sheet) => fold(sheet.name) === fold(wanted)) ?? sheets[Number(wanted) - 1];
    if (!named) throw noSuchSheet(wanted, namesOf(sheets));
    return named;
  }
  const likely = filled.length === 1 ? filled : filled.filter((sheet) => holdsIntervals(sheet.grid));
  if (likely.length !== 1) throw whichSheet(namesOf(likely.length > 0 ? likely : filled));
  return likely[0]!;
}

export async function readSheet(bytes: Uint8Array, { sheet, onProgress }: FileOptions = {}): Promise<Sheet> {
  return chooseSheet(await readSheets(bytes, onProgress), sheet);
}

/** The report starts with the file's format. */
export function profileOfSheet({ grid, description }: Sheet, options: ReadOptions): Profile {
  const profile = readProfile(grid, options);
  return { ...profile, report: [{ topic: 'layout', text: description, warning: false }, ...profile.report] };
}

export async function readProfileFile(bytes: Uint8Array, options: ReadOptions & FileOptions = {}): Promise<Profile> {
  const { sheet, onProgress } = options;
  const chosen = await readSheet(bytes, {
    sheet,
    onProgress: (done) => onProgress?.(done * PARSING_SHARE),
  });
  await breathe(onProgress, PARSING_SHARE);
  const profile = profileOfSheet(chosen, options);
  onProgress?.(1);
  return profile;
}
