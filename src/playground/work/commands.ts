import { isoDate } from '../../engine/basics/day';
import { invalid, TaryfaError } from '../../engine/basics/errors';
import type { Language, Text } from '../../engine/basics/text';
import { today } from '../../taskpane/choice/defaults';
import { freshArea } from '../../taskpane/workbook/calculation';
import type { Driver } from '../../taskpane/workbook/driver';
import { askBeforeReplacing } from './ask';
import type { Keeper } from './keeper';
import { workWords as words } from './words';
import type { SheetContents } from './xlsx-write';

export interface Desk {
  readonly language: Language;
  readonly keeper: Keeper;
  /** Absent while the grid has not started. */
  driver?: Driver;
  tell(message?: Text, kind?: 'news'): void;
}

const DOWNLOAD_MS = 60_000;
/** Leaving the page at once can cancel a download that has only just been asked for. */
const DOWNLOAD_STARTS_MS = 1000;

function download(name: string, bytes: Uint8Array): void {
  const href = URL.createObjectURL(new Blob([bytes as BlobPart]));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
}

async function save({ keeper, driver, tell }: Desk): Promise<void> {
  if (!driver) throw new Error('The sheet has not started');
  tell(words.saving, 'news');
  const { writeXlsx } = await import('./xlsx-write');
  const contents = new Map<string, SheetContents>();
  const sheets = await driver.sheets();
  const areas = await Promise.all(sheets.map((sheet) => freshArea(driver, sheet)));
  for (const at of areas) if (at) contents.set(at.sheet, { at, cells: await driver.contents(at) });
  const name = `taryfa-${isoDate(today())}.xlsx`;
  download(name, await writeXlsx(keeper.present()!, contents));
  tell(words.saved(name), 'news');
}

async function mayReplace(desk: Desk): Promise<boolean> {
  const reply = desk.keeper.hasWork ? await askBeforeReplacing(desk.language) : 'drop';
  if (reply === 'saveFirst') {
    await save(desk);
    await new Promise((resolve) => setTimeout(resolve, DOWNLOAD_STARTS_MS));
  }
  return reply !== 'cancel';
}

/** The file is read first, so that a bad one costs nothing. */
async function open(desk: Desk, file: File): Promise<void> {
  desk.tell(words.opening, 'news');
  const work = await (await import('./xlsx-read')).readXlsx(file);
  desk.tell();
  if (!(await mayReplace(desk))) return;
  await desk.keeper.restartWith(work).catch(() => Promise.reject(invalid(words.noRoom)));
}

export function workControls(desk: Desk): HTMLElement[] {
  const attempt = (work: Promise<unknown>): void =>
    void work.catch((error: unknown) => desk.tell(error instanceof TaryfaError ? error.text : words.failed(error)));
  const button = (label: Text, onclick: () => void): HTMLElement =>
    Object.assign(document.createElement('button'), { textContent: label[desk.language], onclick });
  const picker = Object.assign(document.createElement('input'), { type: 'file', accept: '.xlsx,.xlsm', hidden: true });
  picker.onchange = (): void => {
    const [file] = picker.files ?? [];
    picker.value = '';
    if (file) attempt(open(desk, file));
  };
  const afresh = async (): Promise<unknown> => (await mayReplace(desk)) && desk.keeper.restartWith();
  return [
    picker,
    button(words.open, () => picker.click()),
    button(words.save, () => attempt(save(desk))),
    button(words.afresh, () => attempt(afresh())),
  ];
}
