// A saved file carries the playground's whole workbook in a part of its own. Spreadsheets pass over a part that nothing
// refers to and leave it out when they save, so where it is found, the cells are still the ones that it describes.
import { strFromU8, strToU8 } from 'fflate';
import type { Work } from './store';

export const OWN_PART = 'taryfa/work.xml';

const [OPEN, CLOSE] = ['<work format="1">', '</work>'];

export function ownPart(work: Work): Uint8Array {
  const json = JSON.stringify(work).replace(/[<>&]/g, (sign) => `\\u00${sign.charCodeAt(0).toString(16)}`);
  return strToU8(OPEN + json + CLOSE);
}

export function workIn(part: Uint8Array | undefined): Work | undefined {
  const xml = part ? strFromU8(part) : '';
  try {
    const work = xml.startsWith(OPEN) ? (JSON.parse(xml.slice(OPEN.length, -CLOSE.length)) as Work) : undefined;
    const { sheetOrder = [], sheets } = work?.snapshot ?? {};
    return sheetOrder.length > 0 && sheetOrder.every((id) => sheets?.[id]?.name) ? work : undefined;
  } catch {
    return undefined;
  }
}
