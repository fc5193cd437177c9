import { unzipSync } from 'fflate';
import { invalid, TaryfaError } from '../../engine/basics/errors';
import { MB, MOST_INVOICE_MB, MOST_INVOICES, MOST_UNPACKED_MB } from './limits';
import { fileMessages } from './words';

export interface Entry {
  readonly name: string;
  /** Its place in the archive's directory, since names can repeat. */
  readonly index: number;
  /** Why it is not read. */
  readonly refusal?: TaryfaError;
}

/** Folders, an export's list of contents, and what a Mac or Windows adds. */
const NO_DOCUMENT = /[/\\]$|(^|[/\\])(_metadata\.json|__MACOSX[/\\].*|\.[^/\\]*|Thumbs\.db)$/i;

/** fflate goes through the whole directory for each call, so entries are unpacked in lots. */
const LOT = 250;

export function isArchive(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b;
}

/** The limits are checked from the directory, before anything is unpacked. */
export function listArchive(bytes: Uint8Array): Entry[] {
  const entries: Entry[] = [];
  let [index, total] = [-1, 0];
  const note = (name: string, size: number): void => {
    const fault = !/\.xml$/i.test(name)
      ? fileMessages.notXml
      : size > MOST_INVOICE_MB * MB
        ? fileMessages.invoiceTooLarge
        : undefined;
    if (entries.push({ name, index, refusal: fault && invalid(fault) }) > MOST_INVOICES)
      throw invalid(fileMessages.tooMany);
    if (!fault && (total += size) > MOST_UNPACKED_MB * MB) throw invalid(fileMessages.unpacksTooLarge);
  };
  try {
    unzipSync(bytes, {
      filter: ({ name, size, originalSize }) => {
        index++;
        if (!NO_DOCUMENT.test(name)) note(name, Math.max(size, originalSize));
        return false;
      },
    });
  } catch (error) {
    throw error instanceof TaryfaError ? error : invalid(fileMessages.damagedArchive);
  }
  if (entries.length === 0) throw invalid(fileMessages.emptyArchive);
  return entries;
}

/** A lot that fails is halved until the damaged entry is alone. */
function unpacked(bytes: Uint8Array, lot: readonly Entry[]): (Uint8Array | TaryfaError)[] {
  const wanted = new Set(lot.filter(({ refusal }) => !refusal).map(({ index }) => index));
  if (new Set(lot.map(({ name }) => name)).size === lot.length) {
    try {
      let index = 0;
      const files = unzipSync(bytes, { filter: () => wanted.has(index++) });
      return lot.map(({ name, refusal }) => refusal ?? files[name]!);
    } catch {
      if (lot.length === 1) return [invalid(fileMessages.damagedEntry)];
    }
  }
  const half = lot.length >> 1;
  return [...unpacked(bytes, lot.slice(0, half)), ...unpacked(bytes, lot.slice(half))];
}

export function* unpack(
  bytes: Uint8Array,
  entries: readonly Entry[],
): Generator<[name: string, content: Uint8Array | TaryfaError]> {
  for (let from = 0; from < entries.length; from += LOT) {
    const lot = entries.slice(from, from + LOT);
    for (const [index, content] of unpacked(bytes, lot).entries()) yield [lot[index]!.name, content];
  }
}
