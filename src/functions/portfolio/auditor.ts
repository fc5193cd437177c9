import { type Audit, auditInvoice } from '../../engine/analysis/audit/audit';
import { SELLER_CODES } from '../../engine/analysis/audit/line-names';
import { isBlank } from '../../engine/basics/cell';
import type { Period } from '../../engine/basics/day';
import { orError, TaryfaError } from '../../engine/basics/errors';
import type { Text } from '../../engine/basics/text';
import type { Columns } from './columns';
import type { PortfolioOptions, TableRow } from './read-table';
import { rowInvoice } from './row-invoice';
import { portfolioMessages } from './words';

export type Row = TableRow<PortfolioOptions>;

function withheld(audit: Audit, findings: readonly Text[]): Audit {
  return { ...audit, overcharge: undefined, verdict: undefined, findings };
}

/** Audits a table's rows in their order, since an invoice that is right by itself may repeat an earlier one. */
export function auditor(columns: Columns): (row: Row) => Audit | TaryfaError | undefined {
  const invoiced = new Map<string, Period[]>();

  /** One shared day is only the day of the reading. */
  function repeated(site: string, period: Period): Period | undefined {
    const earlier = invoiced.get(site) ?? [];
    const found = earlier.find(({ from, to }) => Math.max(from, period.from) < Math.min(to, period.to));
    if (!found && period.from < period.to) invoiced.set(site, [...earlier, period]);
    return found;
  }

  return ({ bill, site, cells, cellIn }) => {
    if (!bill || bill instanceof TaryfaError) return bill;
    const audit = orError(() => auditInvoice(bill.request, bill.options, rowInvoice(cellIn, columns, bill.options)));
    if (audit instanceof TaryfaError || !audit.overcharge) return audit;
    const distributes = audit.statement.lines.some(({ code }) => !SELLER_CODES.includes(code));
    const earlier = site !== '' && distributes ? repeated(site, bill.request) : undefined;
    const twice = earlier ? [portfolioMessages.invoicedTwice(earlier)] : [];
    // A column that could not be read may hold the very charge that seems too much.
    const doubt = audit.overcharge.gt(0) && columns.doubts.find(({ position }) => !isBlank(cells[position]));
    if (doubt) return withheld(audit, [...twice, doubt.words]);
    const remarked = columns.named.uwagi && !isBlank(cells[columns.named.uwagi.position]);
    const findings = [...twice, ...audit.findings, ...(remarked ? [portfolioMessages.seeRemarks] : [])];
    return earlier && audit.overcharge.isZero() ? withheld(audit, findings) : { ...audit, findings };
  };
}
