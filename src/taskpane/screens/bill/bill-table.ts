import type { Cell } from '../../../engine/basics/cell';
import type { Language } from '../../../engine/basics/text';
import { portfolioOptions } from '../../../functions/portfolio/read-table';
import { choiceByKey } from '../../choice/choice';
import { entriesOf, filledOptions } from '../../forms/entries';
import { type Form, typedText } from '../../forms/form';
import { type AuditTable, tableOfRecords, tariffCell } from '../../layouts/audit-table';

export interface InvoicedBill {
  readonly bill: Form;
  /** The site and the invoiced amounts, by the names of PORTFEL's columns. */
  readonly cells: Readonly<Record<string, Cell>>;
}

const OWN_COLUMN = ['fazy', 'wsp_mocowy', 'cena_energii', 'handlowa'];
const ROW_OPTIONS = new Set(Object.values(portfolioOptions).map(({ name }) => name));

function recordOf({ bill, cells }: InvoicedBill): Record<string, Cell> {
  const entries = entriesOf(bill).filter(({ key }) => key !== 'taryfa');
  const options = filledOptions(entries).filter(
    ({ key, field }) => ROW_OPTIONS.has(field.name) && !OWN_COLUMN.includes(key),
  );
  const columns = entries.filter(({ isOption, key, given }) => given !== '' && (!isOption || OWN_COLUMN.includes(key)));
  return {
    ...Object.fromEntries(columns.map(({ key, given }) => [key, given as Cell])),
    ...cells,
    ...(options.length > 0 && { opcje: options.map(({ key, given }) => `${key}=${given as string}`).join('; ') }),
  };
}

/** Bills of one tariff as the rows of an audit sheet. */
export function tableOfBills(bills: readonly [InvoicedBill, ...InvoicedBill[]], language: Language): AuditTable {
  const [{ bill }] = bills;
  const choice = choiceByKey(bill.choice, typedText(bill.answers.taryfa)) ?? bill.choice;
  const own = choice.table ? [choice] : [];
  const records = bills.map((each) => ({ punkt: '', taryfa: tariffCell(choice, own, language), ...recordOf(each) }));
  return { ...tableOfRecords([...new Set(records.flatMap(Object.keys))], records), own };
}
