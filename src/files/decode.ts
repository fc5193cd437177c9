import { FORMATS, wrongFormat } from './words';

export interface Decoded {
  /** With `\n` line ends, and no NUL or end-of-file mark. */
  readonly content: string;
  readonly encoding: string;
}

const BYTES_INSPECTED = 4096;

/** The codes of ą, ś, ź and their capitals, the only Polish letters in which the two code pages differ. */
const WINDOWS_LETTERS = [0xb9, 0x9c, 0x9f, 0xa5, 0x8c, 0x8f];
const ISO_LETTERS = [0xb1, 0xb6, 0xbc, 0xa1, 0xa6, 0xac];

export function decode(bytes: Uint8Array): Decoded {
  const { content, encoding } = decodeAny(bytes);
  const clean = content
    .replaceAll('\0', '')
    .replaceAll('\x1a', '')
    .replace(/\r\r?\n|\r/g, '\n');
  const start = clean.slice(0, BYTES_INSPECTED);
  const controls = [...start].filter((character) => character < ' ' && !/\s/.test(character));
  if (controls.length * 50 > start.length) throw wrongFormat(FORMATS.binary);
  if (/^\s*<(\?xml|!doctype|html|table|meta)/i.test(start)) throw wrongFormat(FORMATS.markup);
  return { content: clean, encoding };
}

/** The text as it is, whatever it holds. */
export function decodeAny(bytes: Uint8Array): Decoded {
  const as = (encoding: string, fatal = false): Decoded => ({
    content: new TextDecoder(encoding, { fatal }).decode(bytes),
    encoding,
  });
  const wide = wideEncoding(bytes);
  if (wide) return as(wide);
  try {
    return as('UTF-8', !(bytes[0] === 0xef && bytes[1] === 0xbb));
  } catch {
    const count = (letters: number[]): number =>
      bytes.reduce((total, byte) => total + Number(byte > 127 && letters.includes(byte)), 0);
    return as(count(ISO_LETTERS) > count(WINDOWS_LETTERS) ? 'ISO-8859-2' : 'Windows-1250');
  }
}

/** Without a byte-order mark, UTF-16 shows in the zero that goes with each Latin letter and digit. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'UTF-16LE';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'UTF-16BE';
  const start = bytes.subarray(0, BYTES_INSPECTED);
  const mostlyZero = (parity: number): boolean =>
    start.filter((byte, index) => byte === 0 && index % 2 === parity).length * 3 > start.length;
  if (mostlyZero(0) === mostlyZero(1)) return undefined;
  return mostlyZero(1) ? 'UTF-16LE' : 'UTF-16BE';
}
