import { type Audit, auditInvoice } from '../../../engine/analysis/audit/audit';
import { amountFor } from '../../../engine/analysis/audit/causes';
import { type Check, gapOf } from '../../../engine/analysis/audit/checks';
import { checkLabel, verdictWords } from '../../../engine/analysis/audit/words';
import type { Decimal } from '../../../engine/basics/decimal';
import { type Text, text } from '../../../engine/basics/text';
import { findGroup } from '../../../engine/tariff/groups';
import { COMPONENT_CODES } from '../../../engine/tariff/vocabulary';
import { billArguments } from '../../../functions/declarations/bills';
import type { PortfolioOptions } from '../../../functions/portfolio/read-table';
import { invoicedAmount } from '../../../functions/portfolio/row-invoice';
import type { Field, ValuesOf } from '../../../functions/value-type';
import { readField } from '../../../functions/values/cells';
import { inputsOf } from '../../forms/entries';
import { type Form, typedText } from '../../forms/form';
import { attempt } from '../../forms/outcome';
import { signedZloty, zloty } from '../../words/format';
import { checkWords as words } from './words';

export type Tone = 'good' | 'bad' | 'doubtful';

export interface Remark {
  readonly tone: Tone;
  readonly words: Text;
}

export interface CheckedLine {
  /** Of its answer in the form, and of PORTFEL's column. */
  readonly key: string;
  readonly label: Text;
  readonly due: Decimal;
  readonly invoiced?: Decimal;
  readonly remark?: Remark;
}

export interface CheckedBill {
  /** The net total, then each component that is billed or that the user has added. */
  readonly lines: readonly CheckedLine[];
  readonly verdict?: Remark;
}

const TOTAL_KEY = 'faktura';

export const lineKey = (code: string): string => `${TOTAL_KEY}.${code}`;

function auditOf(form: Form, net: Decimal | undefined, lines: Map<string, Decimal>): Audit {
  const { parameters } = form.declaration;
  const inputs = inputsOf(form);
  const read = (field: Field<unknown>): unknown => readField(field, inputs[parameters.indexOf(field)]);
  const values = Object.fromEntries(
    Object.entries(billArguments).map(([key, field]) => [key, read(field)]),
  ) as ValuesOf<typeof billArguments>;
  const options = read(parameters.find(({ type }) => type.kind === 'options')!) as PortfolioOptions | undefined;
  return auditInvoice({ ...values, group: findGroup(values.tariff, values.group) }, options ?? {}, { net, lines });
}

function remarkOn(check: Check): Remark {
  if (check.lack) return { tone: 'doubtful', words: words.unchecked(check.lack) };
  const gap = gapOf(check);
  if (gap.isZero() && !check.cause) return { tone: 'good', words: words.right };
  const [amount, cause] = [signedZloty(gap.toNumber()), check.cause?.words ?? words.fromLines];
  return {
    tone: check.cause?.rounding ? 'good' : 'bad',
    words: text(`${amount.pl}: ${cause.pl}`, `${amount.en}: ${cause.en}`),
  };
}

function verdictOf({ verdict, overcharge }: Audit): Remark | undefined {
  if (!verdict || !overcharge) return undefined;
  const plain = verdictWords[verdict];
  const tone = verdict === 'zgodna' || verdict === 'zaokraglenie' ? 'good' : 'bad';
  return { tone, words: overcharge.isZero() ? plain : words.by(plain, zloty(overcharge.abs().toNumber())) };
}

/** The form's bill against the amounts typed from the invoice. The form must have a result. */
export function checkedBill(form: Form): CheckedBill {
  const typed = (key: string): string => typedText(form.answers[key]);
  const amountAt = (key: string): Decimal | undefined => attempt(() => invoicedAmount.read(typed(key), key)).value;
  const invoiced = new Map<string, Decimal>();
  for (const code of COMPONENT_CODES) {
    const amount = amountAt(lineKey(code));
    if (amount) invoiced.set(code, amount);
  }
  const audit = auditOf(form, amountAt(TOTAL_KEY), invoiced);
  const { lines } = audit.statement;
  const lineOf = (key: string, label: Text, due: Decimal, check: Check | undefined): CheckedLine => {
    const unread: Remark | undefined =
      typed(key) !== '' && !amountAt(key) ? { tone: 'bad', words: words.notAnAmount } : undefined;
    return { key, label, due, invoiced: amountAt(key), remark: unread ?? (check && remarkOn(check)) };
  };
  const total = audit.checks.find(({ itemised, lack }) => !itemised && !lack);
  const shown = COMPONENT_CODES.filter(
    (code) => lines.some((line) => line.code === code) || form.answers[lineKey(code)] !== undefined,
  );
  const checkOf = (code: string): Check | undefined => audit.checks.find((check) => check.code === code);
  const partial = !total && shown.some((code) => !invoiced.has(code)) && audit.verdict === 'zgodna';
  return {
    lines: [
      lineOf(TOTAL_KEY, checkLabel('netto'), audit.net, total),
      ...shown.map((code) => lineOf(lineKey(code), checkLabel(code), amountFor(lines, [code]), checkOf(code))),
    ],
    verdict: partial ? { tone: 'good', words: words.rightSoFar } : verdictOf(audit),
  };
}
