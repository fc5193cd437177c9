import type { Grid } from '../../basics/cell';
import type { Day } from '../../basics/day';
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
import { doubtFigures, doubtShiftedRows } from './figure-doubts';
import { tellApart } from './pairs';
import { doubtFlatQuality, doubtLooseLabels } from './loose-labels';
import { doubtAreas, doubtBesideUnread, otherPrices, settled, simplified } from './rivals';
import { applySeasons, type Seasons } from './seasons';
import { isUndated, otherYearsOf, tariffYear, withinYear } from './years';

export interface RateSetting {
  readonly law: Law;
  readonly pattern?: Tariff;
  /** The tariff's first day. */
  readonly from?: Day;
  /** The prices that the user asks for. */
  readonly gross?: boolean;
  /** What the document says of its prices as a whole. */
  readonly statedGross?: boolean;
  readonly seasons?: Seasons;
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
  const otherYears = otherYearsOf(found, year);
  const all = found.flatMap((entry) => {
    const national = STATUTORY_CODES.includes(entry.meaning.codes[0] ?? '');
    const stale = !national && isUndated(entry) && otherYears.has(entry.meaning.year);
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
  doubtFigures(priced, isFromSpreadsheet(lines));
  const inText = new Set(
    lines.flatMap(({ row, spacing, slots }) => (spacing === 'aligned' && slots.length > 0 ? row : [])),
  );
  doubtShiftedRows(
    priced,
    omitted.flatMap(({ why, figure: { row } }) => (why === 'unread' && inText.has(row) ? row : [])),
  );
  const { kept: rates, rivals } = settled(priced);
  doubtBesideUnread(rates, found);
  doubtAreas([...rates, ...rivals], found);
  doubtLooseLabels(rates);
  doubtFlatQuality(rates, found, year);
  checkMultiples(rates, setting.law);
  checkCommonRates(rates);
  checkNationalRates(rates, setting.law, gross);
  const simplest = simplified(rates);
  if (setting.seasons) applySeasons(simplest, setting.seasons);
  return { rates: simplest, shown: [...rates, ...rivals], omitted, gross };
}

function foundEntries(grid: Grid, lines: readonly Line[], omit: (why: Omission, entries: Entry[]) => void): Entry[] {
  const tables = tablesOf(lines).map((table) => ({ entries: entriesOf(table), frozen: table.frozen }));
  const isRates = ({ entries }: { entries: Entry[] }): boolean =>
    entries.some(
      ({ meaning, units, mentioned }) =>
        [
          mentioned?.[0] ?? meaning.codes[0],
          meaning.groups[0] ?? meaning.everyGroup,
          meaning.units[0] ?? units[0],
        ].filter(Boolean).length > 1,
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
function isFromSpreadsheet(lines: readonly Line[]): boolean {
  const keepsZeros = ({ slots }: Line): boolean =>
    slots.some(({ figures }) => figures.some(({ places, printed }) => places && printed.endsWith('0')));
  return lines.every(
    (line) => !PAGE.test(line.words) && !keepsZeros(line) && (line.spacing === 'cells' || line.slots.length === 0),
  );
}
