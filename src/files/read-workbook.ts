import { strFromU8, strToU8, type Unzipped, unzipSync, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { dayOf } from '../engine/calendar/day';
import { TaryfaError } from '../engine/errors';
import { brokenWorkbook, FORMATS, workbookSheet, workbookTooLarge, wrongFormat } from '../engine/messages/files';
import { tooManyCells } from '../engine/messages/reader';
import { MOST_CELLS } from '../engine/profile/reader/limits';
import type { Cell } from '../engine/typed/cell';
import { breathe, type OnProgress, type Sheet, squared } from './sheet';

const MOST_UNPACKED_BYTES = 200 * 2 ** 20;
const LAST_ROW = 2 ** 20;
const WORKBOOK = 'xl/workbook.xml';
const PARTS_READ = /^xl\/(?!drawings|charts|pivot|calcChain|theme|externalLinks).*\.(xml|rels)$/;
const FILLED_CELL = /<(?:\w+:)?c\s(?:[^<>]*?\s)?r=["']([A-Z]+)(\d+)["'](?:[^<>]*[^/<>])?>/g;
const ROW = /<(?:\w+:)?row\s(?:[^<>]*?\s)?r=["']([^"'<>]*)/g;
const ERROR_OR_ISO_DATE = /(<(?:\w+:)?c\s(?:[^<>]*?\s)?t=["'])[ed](?=["'])/g;
const DAY_MS = 86_400_000;
const UNIX_EPOCH = dayOf(1970, 1, 1);
const DAY_ZERO_OF_1904 = dayOf(1904, 1, 1);

/** Reads XLSX. */
export async function readWorkbook(bytes: Uint8Array, onProgress?: OnProgress): Promise<Sheet[]> {
  try {
    const parts = unpack(bytes);
    await breathe(onProgress, 0.15);
    prepareSheets(parts);
    await breathe(onProgress, 0.3);
    const from1904 = /date1904=["'](1|true)/.test(strFromU8(parts[WORKBOOK]!));
    const sheets = await readXlsxFile(new Blob([zipSync(parts, { level: 0 }) as Uint8Array<ArrayBuffer>]));
    await breathe(onProgress, 0.9);
    return sheets.map(({ sheet, data }) => ({
      name: sheet,
      grid: squared(data.map((row) => row.map((value) => cellOf(value, from1904)))),
      description: workbookSheet(sheet),
    }));
  } catch (error) {
    throw error instanceof TaryfaError ? error : brokenWorkbook();
  }
}

/** The sizes are added up from the archive's directory first, and no part is unpacked past its stated size. */
function unpack(bytes: Uint8Array): Unzipped {
  let total = 0;
  let isWorkbook = false;
  unzipSync(bytes, {
    filter: ({ name, originalSize, size }) => {
      if (PARTS_READ.test(name)) total += Math.max(originalSize, size);
      isWorkbook ||= name === WORKBOOK;
      return false;
    },
  });
  if (!isWorkbook) throw wrongFormat(FORMATS.archive);
  if (total > MOST_UNPACKED_BYTES) throw workbookTooLarge();
  return unzipSync(bytes, { filter: ({ name }) => PARTS_READ.test(name) });
}

/**
 * The library fills the whole rectangle up to the farthest cell, so that is measured first.
 * It also blanks `#N/A` and reads ISO dates in the computer's time zone, so both are turned into text.
 */
function prepareSheets(parts: Unzipped): void {
  let cells = 0;
  for (const [name, part] of Object.entries(parts)) {
    const xml = strFromU8(part);
    if (!xml.includes('sheetData')) continue;
    cells += areaOf(xml);
    if (cells > MOST_CELLS) throw tooManyCells();
    const mended = xml.replace(ERROR_OR_ISO_DATE, '$1str');
    if (mended.length !== xml.length) parts[name] = strToU8(mended);
  }
}

function areaOf(xml: string): number {
  let [width, height] = [0, 0];
  for (const [, letters = '', row] of xml.matchAll(FILLED_CELL)) {
    width = Math.max(
      width,
      [...letters].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0),
    );
    height = Math.max(height, Number(row));
    if (width * height > MOST_CELLS) break;
  }
  for (const [, row] of xml.matchAll(ROW)) if (!(Number(row) <= LAST_ROW)) throw brokenWorkbook();
  return width * height;
}

function cellOf(value: unknown, from1904: boolean): Cell {
  if (!(value instanceof Date)) return (value ?? '') as Cell;
  // The library cuts a serial down to the millisecond, which would put a midnight on the day before.
  const serial = (Math.round(value.getTime() / 1000) * 1000) / DAY_MS + UNIX_EPOCH;
  const isBareTime = from1904 && serial <= DAY_ZERO_OF_1904 + 1;
  return isBareTime ? serial - DAY_ZERO_OF_1904 : serial;
}
