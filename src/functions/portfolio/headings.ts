import { TOTAL_CODES } from '../../engine/analysis/audit/invoice';
import { chargesIn, wordsOf } from '../../engine/analysis/audit/line-names';
import { parsePeriod } from '../../engine/analysis/audit/typed-period';
import { type Cell, isBlank, isErrorCell, tidy } from '../../engine/basics/cell';
import { findByKey, keyOf } from '../../engine/basics/spelling';
import { parseNumber } from '../../engine/basics/typed-number';
import { rateCodeOf } from '../../engine/tariff/table/row-reader';
import { COMPONENT_CODES } from '../../engine/tariff/vocabulary';
import type { OptionReader } from '../options';
import { titledName } from './titles';
import { isUnit, wordingOf } from './wording';

/** What one header says. */
export interface Heading {
  readonly header: string;
  /** The names of the columns that it may be: none where it is not understood. */
  readonly names: readonly string[];
  readonly unit: string;
  /** Whether it was read from its wording, and is not a column's name. */
  readonly plain: boolean;
}

export const INVOICE_CODES = [...COMPONENT_CODES, ...TOTAL_CODES];

const NAME_AND_UNIT = /^(.*?) ?[[(]([^[\]()]*)[\])]$/;
const INVOICED_TOTAL = /^faktura(netto|brutto)(zl|pln)?$/;
const FOREIGN_UNIT = /wh|varh|z[lł]|pln|eur|usd|€|tys/i;
const GROUP_NAME = /^([abcg] ?\d\d\w{0,8}|r)$/i;
const SAMPLED_CELLS = 50;

const NAMES = new Map<string, string>([
  ...'taryfa grupa od do energia moc energia_mocowa zuzycie_roczne opcje faktura sprzedaz punkt numer rodzaj inne uwagi'
    .split(' ')
    .map((name) => [keyOf(name), name] as const),
  ['grupataryfowa', 'grupa'],
  ['dataod', 'od'],
  ['datado', 'do'],
  ['mocumowna', 'moc'],
]);

export function invoiceCodeOf(typed: string): string | undefined {
  const [charge, another] = chargesIn(wordsOf(typed));
  return findByKey(INVOICE_CODES, typed) ?? rateCodeOf(typed) ?? (another ? undefined : charge);
}

function codeName(name: string, reader: OptionReader): string | undefined {
  const dotted = /^(energia|faktura) ?\.\s*\S/i.test(name);
  return NAMES.get(keyOf(name)) ?? (dotted || reader.slotFor(name) ? name : undefined);
}

export function headingOf(cell: Cell, reader: OptionReader): Heading {
  const header = tidy(cell);
  const [, name = header, unit = ''] = NAME_AND_UNIT.exec(header) ?? [];
  const invoiced = INVOICED_TOTAL.exec(keyOf(name) + keyOf(unit))?.[1];
  if (invoiced) return { header, names: [invoiced === 'netto' ? 'faktura' : 'faktura.brutto'], unit: '', plain: false };
  const exact = codeName(name, reader);
  const titled = exact ? undefined : titledName(name, unit);
  if (titled) return { header, names: [titled], unit, plain: true };
  // `Energia [zł]` and `Moc (maksymalna)` are not what their first word is.
  const changed =
    unit !== '' && (!isUnit(unit) || (/^(zl|pln)$/.test(keyOf(unit)) && /^(energia|akcyza|vat)$/i.test(name)));
  const wording = exact && !changed ? undefined : wordingOf(header);
  if (exact && (!wording || wording.names[0] === exact))
    return { header, names: [exact], unit: wording?.unit ?? unit, plain: false };
  // A unit that is not known is kept, so that each cell under it is refused.
  const named = wording ?? (FOREIGN_UNIT.test(unit) ? { ...wordingOf(name), unit } : undefined);
  return { header, names: named?.names ?? [], unit: named?.unit ?? '', plain: true };
}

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

/** A table may have had such a column for its own remarks before PORTFEL could read it. */
function mayHoldRemarks({ names: [name = '', another], plain }: Heading): boolean {
  return !another && (['inne', 'sprzedaz'].includes(name) || (plain && /^(faktura|dystrybucja)/.test(name)));
}

/** @param cellsOf Those under the header, from the top. */
export function byContents(heading: Heading, cellsOf: () => readonly Cell[]): Heading {
  const homonym = HOMONYMS.find(([name]) => heading.names.length === 1 && keyOf(heading.names[0]) === name);
  if ((!homonym && !mayHoldRemarks(heading)) || heading.unit === '%') return heading;
  const filled = cellsOf().filter((cell) => !isBlank(cell) && cell !== heading.header && !isErrorCell(cell));
  const sample = filled.slice(0, SAMPLED_CELLS);
  const mostly = (fits: (cell: Cell) => boolean): boolean => sample.filter(fits).length > sample.length / 2;
  if (homonym) return mostly(homonym[2]) ? { ...heading, names: [homonym[1]], plain: true } : heading;
  return mostly((cell) => /^\p{L}\D*$/u.test(tidy(cell))) ? { ...heading, names: [] } : heading;
}
