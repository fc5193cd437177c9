import type { Grid } from '../../basics/cell';
import { dateOf, type Day, dayOf } from '../../basics/day';
import type { Law, Tariff } from '../../tariff/model';
import { STATUTORY_CODES } from '../../tariff/vocabulary';
import { entriesOf, type Entry } from '../layout/entries';
import type { Figure } from '../layout/figures';
import type { Line } from '../layout/line';
import { sentenceEntries } from '../layout/sentences';
import { PAGE } from '../layout/line-kinds';
import { tablesOf } from '../layout/tables';
import { type Claim, gathered, rateKey } from './claim';
import { claimsOf } from './claims';
import { checkCommonRates, checkMultiples, checkNationalRates } from './cross-checks';
import { doubtFigures } from './figure-doubts';
import { tellApart } from './pairs';
import { doubtLooseLabels } from './loose-labels';
import { otherPrices, settled, simplified } from './rivals';

export interface RateSetting {
  readonly law: Law;
  readonly pattern?: Tariff;
  /** The tariff's first day. */
  readonly from?: Day;
  /** The prices that the user asks for. */
  readonly gross?: boolean;
  /** What the document says of its prices as a whole. */
  readonly statedGross?: boolean;
}

export type Omission = 'unread' | 'otherFees' | 'otherYear' | 'otherPrices';

export interface ReadRates {
  /** One claim for each row of the tariff. */
  readonly rates: readonly Claim[];
  /** Every figure that was taken, with those that contradict them. */
  readonly shown: readonly Claim[];
  readonly omitted: readonly { readonly why: Omission; readonly figure: Figure }[];
  readonly gross: boolean;
}

export function readRates(grid: Grid, lines: readonly Line[], setting: RateSetting): ReadRates {
  const omitted: { why: Omission; figure: Figure }[] = [];
  const omit = (why: Omission, items: readonly { figure: Figure }[]): void => {
    for (const { figure } of items) omitted.push({ why, figure });
  };
  const found = foundEntries(grid, lines, omit);
  const year = tariffYear(found, setting.from);
  const all = found.flatMap((entry) => {
    const national = STATUTORY_CODES.includes(entry.meaning.codes[0] ?? '');
    const stale = !national && isOfOtherYear(entry, found, year);
    const claims = stale ? [] : claimsOf(entry, setting.pattern);
    if (claims.length === 0) omit(stale ? 'otherYear' : entry.meaning.foreign ? 'otherFees' : 'unread', [entry]);
    return national ? claims.map((claim) => withinYear(claim, entry.meaning.year ?? year)) : claims;
  });
  const { priced, gross } = inOnePrice(all, lines, setting);
  const kept = new Set(priced);
  omit(
    'otherPrices',
    all.filter((claim) => !kept.has(claim)),
  );
  tellApart(priced, lines);
  doubtFigures(priced, isFromSpreadsheet(lines, priced));
  const { kept: rates, rivals } = settled(priced);
  doubtLooseLabels(rates);
  checkMultiples(rates, setting.law);
  checkCommonRates(rates);
  checkNationalRates(rates, setting.law, gross);
  return { rates: simplified(rates), shown: [...rates, ...rivals], omitted, gross };
}

function foundEntries(grid: Grid, lines: readonly Line[], omit: (why: Omission, entries: Entry[]) => void): Entry[] {
  const tables = tablesOf(lines).map((table) => ({ entries: entriesOf(table), frozen: table.frozen }));
  const isRates = ({ entries }: { entries: Entry[] }): boolean =>
    entries.some(
      ({ meaning: { codes, groups, units: own }, units }) =>
        [codes, groups, [...own, ...units]].filter(({ length }) => length > 0).length > 1,
    );
  const hasOrdinary = tables.some((table) => !table.frozen && isRates(table));
  const inTables = tables.flatMap((table) => {
    const why = !isRates(table) ? 'otherFees' : table.frozen && hasOrdinary && 'otherYear';
    // Whole numbers alone are pages of a table of contents, or hours.
    if (why)
      omit(
        why,
        table.entries.filter(({ figure }) => figure.printed.includes(',') || figure.places === undefined),
      );
    return why ? [] : table.entries;
  });
  return [...inTables, ...sentenceEntries(grid, lines)];
}

/** Without a first day, the latest year that the tables name. */
function tariffYear(entries: readonly Entry[], from: Day | undefined): number | undefined {
  if (from !== undefined) return dateOf(from).year;
  return entries.reduce((latest, { meaning }) => Math.max(latest, meaning.year ?? 0), 0) || undefined;
}

/** Rates of another year are set aside only where those of the tariff's own year stand beside them. */
function isOfOtherYear({ meaning }: Entry, entries: readonly Entry[], year: number | undefined): boolean {
  const other = meaning.year !== undefined && meaning.year !== year && (meaning.from ?? meaning.to) === undefined;
  return other && entries.some((entry) => entry.meaning.year === year && entry.meaning.codes[0] === meaning.codes[0]);
}

/** A statutory rate ends with its calendar year, though the tariff that prints it may run on. */
function withinYear(claim: Claim, year: number | undefined): Claim {
  const dated = [claim.from, claim.to].find(Number.isFinite);
  const own = dated === undefined ? year : dateOf(dated).year;
  if (own === undefined || !claim.figure.value) return claim;
  return {
    ...claim,
    from: Math.max(claim.from, dayOf(own, 1, 1)),
    to: Number.isFinite(claim.to) ? claim.to : dayOf(own, 12, 31),
  };
}

/** Net figures where there are any, unless the user asks for gross ones. */
function inOnePrice(
  claims: readonly Claim[],
  lines: readonly Line[],
  setting: RateSetting,
): { priced: Claim[]; gross: boolean } {
  const own = claims.filter(({ code }) => !STATUTORY_CODES.includes(code));
  const labels = new Set(own.map((claim) => claim.gross));
  const unlabelled = setting.gross ?? setting.statedGross ?? (labels.has(true) && !labels.has(false) && !isBeside(own));
  const isGross = (claim: Claim): boolean => claim.gross ?? unlabelled;
  const gross = setting.gross ?? (own.length > 0 ? own.every(isGross) : unlabelled);
  const wanted = claims.filter((claim) => isGross(claim) === gross);
  const mentionsBoth = lines.some(({ words }) => /brutto|z VAT/i.test(words));
  const others = mentionsBoth ? otherPrices(wanted, gross) : new Set();
  // The user's word outranks the labels where no figure has the label that was asked for.
  return { priced: wanted.length > 0 ? wanted.filter((claim) => !others.has(claim)) : [...claims], gross };
}

/** Whether figures marked as gross stand beside unmarked ones for the same rates, which are then net. */
function isBeside(claims: readonly Claim[]): boolean {
  return gathered(claims, rateKey).some((alike) => new Set(alike.map(({ gross }) => gross)).size > 1);
}

/** A spreadsheet saved as text drops trailing zeros; a printed page never does. */
function isFromSpreadsheet(lines: readonly Line[], claims: readonly Claim[]): boolean {
  const rows = new Set(claims.map(({ figure }) => figure.row));
  const inCells = lines.filter(({ row, slots }) => rows.has(row) && slots.length > 0);
  const keepsZeros = claims.some(
    ({ figure }) => figure.places && figure.printed.endsWith('0') && inCells.some(({ row }) => row === figure.row),
  );
  return (
    !keepsZeros && inCells.every(({ spacing }) => spacing === 'cells') && !lines.some(({ words }) => PAGE.test(words))
  );
}
