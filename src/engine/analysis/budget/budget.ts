import { orError, TaryfaError, unavailable } from '../../basics/errors';
import { COMPONENT_SETS } from '../../bill/distribution';
import { AS_ON } from '../../tariff/as-on';
import { withIdleNote } from '../../tariff/scenario';
import { COMPONENT_CODES } from '../../tariff/vocabulary';
import type { BilledPart } from './billed-parts';
import { Coverage } from './coverage';
import { Ledger, type LedgerRow } from './ledger';
import { budgetParts, type BudgetTerms, knownParts, lastYearParts, type SiteRow } from './site-row';
import { budgetMessages } from './words';
import { yearlyUses } from './yearly-use';

export const BUDGET_VIEWS = ['punkt', 'grupa', 'skladnik', 'pomost'] as const;
export type BudgetView = (typeof BUDGET_VIEWS)[number];

export const BRIDGE_STEPS = ['poprzednio', 'wolumen', 'siec', 'oplaty', 'energia'] as const;
export const TOTAL = 'razem';

export interface Entry {
  /** The row of the table, counted from 1. */
  readonly line: number;
  readonly site: string;
  readonly row: SiteRow | TaryfaError;
}

/** The rows of the view, then their total. A bad row spoils its site and the total; other views have no place for it. */
export function budget(entries: readonly Entry[], terms: BudgetTerms, view: BudgetView): LedgerRow[] {
  const ledger = new Ledger(view === 'pomost' ? BRIDGE_STEPS : []);
  const coverage = new Coverage(terms.year);
  const samples = new Map<unknown, BilledPart>();
  const withYearlyUse = yearlyUses(entries);
  for (const { line, site, row: given } of entries) {
    const row = given instanceof TaryfaError ? given : withYearlyUse(site, given);
    const group = row instanceof TaryfaError ? '' : row.request.group.name;
    const name = site || group || '?';
    const fault = orError(() => {
      if (row instanceof TaryfaError) throw row;
      const parts = terms.lastYear && view !== 'pomost' ? lastYearParts(row, terms, false) : budgetParts(row, terms);
      for (const part of knownParts(row.request, terms.year)) coverage.add(name, part);
      if (parts[0]) samples.set(name, parts[0]);
      if (view === 'pomost') enterBridge(ledger, row, parts, terms);
      else if (view === 'skladnik') ledger.enter(parts, (code) => code);
      else ledger.enter(parts, view === 'grupa' ? group : name);
    });
    if (!fault) continue;
    if (fault.instead === AS_ON && !(row instanceof TaryfaError)) throw unknownYear(fault, row, terms);
    const located = new TaryfaError(
      fault.code,
      budgetMessages.inRow(line, site, fault.text),
      fault.needs,
      undefined,
      fault.missing,
    );
    if (view !== 'punkt') throw located;
    ledger.spoil(name, located);
  }
  const gaps = coverage.gaps();
  const rows = ledger.rows(view === 'skladnik' ? [...COMPONENT_CODES, 'vat'] : undefined);
  const total = ledger.total(TOTAL);
  const idle = withIdleNote(terms.lastYear ? {} : terms.shared, {
    lines: [...samples.values()].flatMap(({ lines }) => lines),
    notes: [],
  }).notes;
  const withGaps = (row: LedgerRow): LedgerRow => ({ ...row, notes: [...(gaps.get(row.name) ?? []), ...row.notes] });
  const warning = gaps.size > 0 ? [budgetMessages.incomplete([...gaps.keys()])] : [];
  return [
    ...(view === 'punkt' ? rows.map(withGaps) : rows),
    { ...total, notes: [...warning, ...total.notes, ...idle] },
  ];
}

/** Every row would fail alike, so this is said once. */
function unknownYear(fault: TaryfaError, { request }: SiteRow, { year, successors }: BudgetTerms): TaryfaError {
  if (fault.needs !== AS_ON) return fault;
  const successor = successors.get(request.tariff);
  const { to } = request.tariff.validity;
  return unavailable(
    budgetMessages.unknownYear(successor ?? request.tariff, year, Number.isFinite(to) ? to : request.to),
    AS_ON,
  );
}

/** Each step is the difference of two sums of whole grosze, so the steps add up to the budget exactly. */
function enterBridge(ledger: Ledger, row: SiteRow, parts: readonly BilledPart[], terms: BudgetTerms): void {
  const before = lastYearParts(row, terms, false);
  const grown = row.options.volume ? lastYearParts(row, terms, true) : before;
  ledger.enter(before, 'poprzednio');
  ledger.count(before, 'wolumen', -1);
  ledger.count(grown, 'wolumen');
  ledger.count(grown, priceStep, -1);
  ledger.enter(parts, priceStep);
}

function priceStep(code: string): string {
  if (code === 'vat') return code;
  if (COMPONENT_SETS.sprzedaz?.includes(code)) return 'energia';
  return COMPONENT_SETS.oi?.includes(code) ? 'oplaty' : 'siec';
}
