import { parsePeriod } from '../../engine/analysis/audit/typed-period';
import { type Cell, isBlank, isErrorCell, tidy } from '../../engine/basics/cell';
import { orError, TaryfaError } from '../../engine/basics/errors';
import { keyOf } from '../../engine/basics/spelling';
import { parseNumber } from '../../engine/basics/typed-number';
import type { OptionReader } from '../options';
import type { Heading } from './headings';

const GROUP_NAME = /^([abcg] ?\d\d\w{0,8}|r)$/i;
const SAMPLED_CELLS = 50;

/** Ordinary words, which tables had for their own remarks before PORTFEL could read them. */
const LATE_NAMES = /^(inne|sprzedaz|akcyza|kontrola|transformator|nadwyzka|zaokraglenie|k)$/;
const PLAIN_FIGURES = /^(faktura|dystrybucja|sprzedaz|inne|energia\.|fazy|moc_maks|cena|indukcyjna|pojemnosciowa)/;

const isNumber = (cell: Cell): boolean =>
  parseNumber(typeof cell === 'string' ? cell.replace(/z[lł]|pln/i, '') : cell) !== undefined;
const isVatAmount = (cell: Cell): boolean => isNumber(cell) && !/^(0[.,]\d+|5|8|22|23)$/.test(String(cell));

/** Names that people give to other things. The cells tell: `Taryfa` over C21 is the group. */
const HOMONYMS: readonly (readonly [name: string, other: string, fits: (cell: Cell) => boolean])[] = [
  ['taryfa', 'grupa', (cell): boolean => GROUP_NAME.test(tidy(cell))],
  ['faktura', 'numer', (cell): boolean => /\d.*[/a-z-]|[/a-z].*\d/i.test(tidy(cell)) && /\/|^[a-z]/i.test(tidy(cell))],
  ['okres', 'okres.daty', (cell): boolean => parsePeriod(cell) !== undefined],
  ['odbiorca', 'punkt', (cell): boolean => !/^(zwykly|specjalny)$/.test(keyOf(cell))],
  ['akcyza', 'faktura.akcyza', isNumber],
  ['vat', 'faktura.vat', isVatAmount],
];

/** @param cellsOf Those under the header, from the top. */
export function byContents(heading: Heading, cellsOf: () => readonly Cell[], reader: OptionReader): Heading {
  const [name = '', another] = heading.names;
  const homonym = HOMONYMS.find(([word]) => keyOf(name) === word);
  const late = heading.plain ? PLAIN_FIGURES.test(name) : LATE_NAMES.test(keyOf(name));
  if (another || (!homonym && !late)) return heading;
  const filled = cellsOf().filter((cell) => !isBlank(cell) && cell !== heading.header && !isErrorCell(cell));
  const sample = filled.slice(0, SAMPLED_CELLS);
  const mostly = (fits: (cell: Cell) => boolean): boolean => sample.filter(fits).length > sample.length / 2;
  if (name === 'vat' && heading.plain) {
    if (mostly((cell) => !isNumber(String(cell).replace('%', '')) || isVatAmount(cell)))
      return { ...heading, names: [] };
    return { ...heading, unit: mostly((cell) => /^[1-9]/.test(String(cell))) ? '%' : '' };
  }
  if (homonym && heading.unit !== '%' && mostly(homonym[2])) return { ...heading, names: [homonym[1]], plain: true };
  const type = reader.slotFor(name)?.field.type;
  const isRemark = (cell: Cell): boolean =>
    type && (type.choices || !heading.plain)
      ? orError(() => type.read(cell, name)) instanceof TaryfaError
      : /^\p{L}/u.test(tidy(cell));
  return late && mostly(isRemark) ? { ...heading, names: [] } : heading;
}
