import type { Audit } from '../../engine/analysis/audit/audit';
import { periodWords, verdictWords } from '../../engine/analysis/audit/words';
import { tidy } from '../../engine/basics/cell';
import { TaryfaError } from '../../engine/basics/errors';
import type { Text } from '../../engine/basics/text';
import { parseDate } from '../../engine/basics/typed-date';
import type { Output } from '../output';
import { auditor, type Row } from './auditor';
import type { Columns } from './columns';
import type { Portfolio, PortfolioOptions } from './read-table';
import { portfolioMessages } from './words';

export const RESULT_COLUMNS = ['netto', 'vat', 'brutto', 'roznica', 'uwagi', 'ocena', 'przyczyna'];
export const VERDICT_COLUMNS = ['punkt', 'okres', 'nadplata', 'przyczyna'];

/** One result row for each row under the header. A bad row spoils no other. */
export function* billRows({ columns, rows }: Portfolio<PortfolioOptions>): Generator<Output[]> {
  let { remarks } = columns;
  const auditOf = auditor(columns);
  yield RESULT_COLUMNS;
  for (const row of rows) {
    const audit = auditOf(row);
    if (!audit) {
      yield ['', '', '', '', row.leftOut, '', ''];
      continue;
    }
    if (audit instanceof TaryfaError) yield [audit, audit, audit, audit, [audit.text, ...remarks], '', ''];
    else {
      const readings = row.bill instanceof TaryfaError ? [] : (row.bill?.notes ?? []);
      const notes = [...audit.notes, ...readings, ...remarks];
      yield [audit.net, audit.vat, audit.gross, audit.difference, notes, audit.verdict, audit.findings];
    }
    remarks = [];
  }
}

/** The answer alone, for the first columns of an audit sheet. */
export function* verdictRows({ columns, rows }: Portfolio<PortfolioOptions>): Generator<Output[]> {
  const auditOf = auditor(columns);
  yield VERDICT_COLUMNS;
  for (const row of rows) {
    const audit = auditOf(row);
    if (!audit && !row.leftOut) yield ['', '', '', ''];
    else if (audit instanceof TaryfaError) yield [row.site, periodOf(row, columns), audit, audit.text];
    else yield [row.site, periodOf(row, columns), audit?.overcharge, audit ? summaryOf(audit) : row.leftOut];
  }
}

export function summaryOf({ verdict, findings }: Audit): readonly Text[] {
  if (verdict === 'zgodna') return [portfolioMessages.sentence(verdictWords.zgodna), ...findings];
  return findings.length > 0 ? findings : [portfolioMessages.nothingInvoiced];
}

export function periodOf({ cells, bill }: Row, { named }: Columns): string {
  if (bill && !(bill instanceof TaryfaError)) return periodWords(bill.request);
  const [from, to] = [named.od, named.do].map((column) => column && parseDate(cells[column.position]));
  return from && to ? periodWords({ from, to }) : tidy(cells[named['okres.daty']?.position ?? -1]);
}
