import { wordsOf } from '../../engine/analysis/audit/line-names';
import { type Decimal, sum } from '../../engine/basics/decimal';
import { invalid } from '../../engine/basics/errors';
import { parseDate } from '../../engine/basics/typed-date';
import { parseNumber } from '../../engine/basics/typed-number';
import { type Attachment, readAttachment } from './attachment';
import { agreed, type Facts, factsInPair } from './facts';
import { type Item, itemOf } from './item';
import { fileMessages } from './words';
import { childAt, childrenOf, type Element, textAt } from './xml-tree';

/** An FA(3) invoice, with its free text read but not yet judged. */
export interface Document extends Attachment {
  readonly number: string;
  readonly issuer: { readonly taxId: string; readonly name: string };
  /** `RodzajFaktury`: VAT, KOR, ZAL, ROZ and so on. */
  readonly type: string;
  readonly currency: string;
  /** Of all VAT rates. `DoZaplaty` is no total: it holds interest and overpayments too. */
  readonly net?: Decimal;
  /** `OkresFa`. */
  readonly period: Facts;
  /** From `DodatkowyOpis`: a new set starts at each delivery point after the first. */
  readonly stated: Facts[][];
  readonly lines: Item[];
}

function lineOf(row: Element, own: Facts): Item {
  const at = (name: string): string => textAt(row, name);
  const figures = { unit: at('P_8A'), quantity: at('P_8B'), price: at('P_9A'), net: at('P_11') };
  return itemOf({ name: at('P_7'), ...figures, gross: at('P_11A'), vat: at('P_11Vat'), vatRate: at('P_12') }, own);
}

/** A line with no value that names a point heads the lines under it. */
function underHeadings(lines: readonly Item[]): Item[] {
  let around: Facts = {};
  return lines.flatMap((line) => {
    const heads = line.facts.site && !line.code && (line.amount?.isZero() ?? true);
    if (heads) around = line.facts;
    return heads ? [] : { ...line, around: line.facts.site && line.facts.site !== around.site ? {} : around };
  });
}

function bySite(statements: readonly Facts[]): Facts[][] {
  const sets: Facts[][] = [[]];
  let site: string | undefined;
  for (const facts of statements) {
    if (facts.site && site && facts.site !== site) sets.push([]);
    site = facts.site ?? site;
    sets.at(-1)!.push(facts);
  }
  return sets;
}

export function readDocument(root: Element): Document {
  const invoice = childAt(root, 'Fa');
  if (root.name !== 'Faktura' || !invoice) throw invalid(fileMessages.notAnInvoice);
  const remarks = new Map<number, Facts[]>();
  for (const remark of childrenOf(invoice, 'DodatkowyOpis')) {
    const line = Number(textAt(remark, 'NrWiersza'));
    if (!remarks.has(line)) remarks.set(line, []);
    remarks.get(line)!.push(factsInPair(textAt(remark, 'Klucz'), textAt(remark, 'Wartosc')));
  }
  const ownFacts = (row: Element): Facts => agreed(remarks.get(Number(textAt(row, 'NrWierszaFa')) || -1) ?? []).facts;
  const totals = invoice.children
    .filter(({ name }) => name.startsWith('P_13_'))
    .flatMap((total) => parseNumber(textAt(total)) ?? []);
  const [from, to] = ['P_6_Od', 'P_6_Do'].map((end) => parseDate(textAt(invoice, 'OkresFa', end)));
  const issuer = childAt(root, 'Podmiot1', 'DaneIdentyfikacyjne');
  return {
    number: textAt(invoice, 'P_2'),
    issuer: { taxId: textAt(issuer, 'NIP'), name: textAt(issuer, 'Nazwa') },
    type: textAt(invoice, 'RodzajFaktury').toUpperCase(),
    currency: textAt(invoice, 'KodWaluty').toUpperCase() || 'PLN',
    net: totals.length > 0 ? sum(totals) : undefined,
    period: from && to ? { from, to } : {},
    stated: bySite(remarks.get(0) ?? []),
    lines: underHeadings(childrenOf(invoice, 'FaWiersz').map((row) => lineOf(row, ownFacts(row)))),
    ...readAttachment(childAt(root, 'Zalacznik')),
  };
}

/** Gas, heat and telephones have network charges and subscriptions too, but none of these. */
const ELECTRIC_CODES = /^(energia|jakosciowa|oze|kogeneracyjna|mocowa|przejsciowa|bierna)/;

export function namesOtherUtility({ name }: Item): boolean {
  return /\b(gaz(u|ow\w*)?|ciepl\w*|wod[ay]|sciek\w*)\b/.test(wordsOf(name));
}

export function isForElectricity({ lines, charges, stated, blocks }: Document): boolean {
  const items = [...lines, ...charges];
  if (items.some(({ code = '' }) => ELECTRIC_CODES.test(code))) return true;
  if (items.some(namesOtherUtility)) return false;
  const facts = [...stated.flat(), ...blocks, ...items.map((item) => item.facts)];
  const placed = facts.some(({ group, site }) => group !== undefined || site?.startsWith('590'));
  return items.length === 0 ? placed : items.some(({ side, name }) => side && (placed || /energi/i.test(name)));
}
