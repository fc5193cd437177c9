import { TOTAL_CODES } from '../../engine/analysis/audit/invoice';
import { chargesIn, REACTIVE, wordsOf } from '../../engine/analysis/audit/line-names';
import { type Cell, tidy } from '../../engine/basics/cell';
import { findByKey, keyOf } from '../../engine/basics/spelling';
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

export const INVOICE_CODES = [...COMPONENT_CODES, REACTIVE, ...TOTAL_CODES];

const NAME_AND_UNIT = /^(.*?) ?[[(]([^[\]()]*)[\])]$/;
const INVOICED_TOTAL = /^faktura(netto|brutto)(zl|pln)?$/;
const FOREIGN_UNIT = /wh|varh|z[lł]|pln|eur|usd|€|tys/i;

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
