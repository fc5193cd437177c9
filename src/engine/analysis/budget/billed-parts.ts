import { type Decimal, numberOf, sum } from '../../basics/decimal';
import { orError, TaryfaError } from '../../basics/errors';
import type { Text } from '../../basics/text';
import { requestAsOn } from '../../bill/bill';
import { billDistribution } from '../../bill/distribution';
import type { BillOptions } from '../../bill/request';
import { hasZones, wholeOf } from '../../tariff/by-zone';
import type { Line, Statement } from '../../tariff/line';
import { isGross, netTotal, totalsOf } from '../../tariff/totals';
import { type Billable, type Part, partOf } from './parts';
import { estimatedQuality } from './quality-estimate';
import { budgetMessages } from './words';

export interface BudgetOptions extends BillOptions {
  /** The change in the energy drawn, as a share. */
  readonly volume?: Decimal;
  readonly qualitySplit?: 'godziny';
  readonly amount?: 'netto' | 'brutto';
  readonly vat?: Decimal;
}

export interface BilledPart {
  readonly part: Part;
  /** Net, with VAT as a line of its own where it is asked for. */
  readonly amounts: readonly (readonly [code: string, grosze: number])[];
  readonly lines: readonly Line[];
  readonly notes: readonly Text[];
}

/** What scales the energy drawn, and the note that says so. */
export interface Growth {
  readonly factor: Decimal;
  readonly note?: Text;
}

export function billParts(
  row: BudgetOptions,
  parts: readonly Part[],
  growth: Growth,
  pricing: (part: Part) => Billable & { readonly note?: Text },
): BilledPart[] {
  return parts.map((part, index) => {
    const priced = pricing(part);
    const bill = partOf(priced, part, growth.factor, index === parts.length - 1);
    const statement = row.qualitySplit ? billEstimating(bill) : billDistribution(bill.request, bill.options);
    // The subscription of a month that the row only begins is on the next invoice.
    const pending = index > 0 && !part.endsMonth && !row.contractEnds;
    const lines = pending ? statement.lines.filter(({ code }) => code !== 'abonamentowa') : statement.lines;
    const notes = priced.note ? [priced.note, ...(priced.options.asOn ? [] : statement.notes)] : statement.notes;
    const charged = pending ? { ...statement, lines } : statement;
    const amounts = netAmounts(charged);
    if (row.amount === 'brutto') amounts.push(['vat', grosze(totalsOf(charged, row.vat).vat)]);
    return { part, lines, notes: growth.note ? [...notes, growth.note] : notes, amounts };
  });
}

function billEstimating({ request, options }: Billable): Statement {
  const statement = orError(() => billDistribution(request, options));
  if (!(statement instanceof TaryfaError)) return statement;
  const asked = !hasZones(options.qualityEnergy) && statement.allNeeds.some((name) => name.startsWith('energia_jak'));
  const whole = wholeOf(options.qualityEnergy) ?? sum((request.energy?.values ?? []).flatMap((kWh) => kWh ?? []));
  const split = asked && estimatedQuality(requestAsOn(request, options.asOn), whole);
  if (!split) throw statement;
  const estimated = billDistribution(request, { ...options, qualityEnergy: split });
  return { ...estimated, notes: [...estimated.notes, budgetMessages.estimatedQuality] };
}

function grosze(amount: Decimal): number {
  return Math.round(numberOf(amount) * 100);
}

function netAmounts(statement: Statement): [string, number][] {
  if (!isGross(statement)) return statement.lines.map(({ code, amount }) => [code, grosze(amount)]);
  // Each line is what it adds to the net total, so that the lines sum to it.
  const upTo = (count: number): number => grosze(netTotal({ ...statement, lines: statement.lines.slice(0, count) }));
  return statement.lines.map(({ code }, index) => [code, upTo(index + 1) - upTo(index)]);
}
