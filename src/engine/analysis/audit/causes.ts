import { Decimal, sum, ZERO } from '../../basics/decimal';
import type { Text } from '../../basics/text';
import { amountOf, type Line } from '../../tariff/line';
import { endOf, otherDays } from './old-rates';
import { type DueBill, otherFacts, otherGroups, roundings, type Suspect } from './suspects';
import { causeWords, checkLabel } from './words';

export interface Cause {
  readonly words: Text;
  /** Such a difference is no overcharge. */
  readonly rounding?: boolean;
}

const GROSZ = new Decimal('0.01');

/** An invoice that errs in a rate may also round another way. */
const SLACK = GROSZ.times(2);

export function amountFor(lines: readonly Pick<Line, 'code' | 'amount'>[], codes: readonly string[]): Decimal {
  return sum(lines.filter(({ code }) => codes.includes(code)).map(({ amount }) => amount));
}

/** Whether rounding each of so many amounts can move their sum so far. */
export function isGrosze(gap: Decimal, amounts: number): boolean {
  return gap.abs().lte(GROSZ.times(Math.max(1, Math.ceil(amounts / 2))));
}

/** The first suspect that moves these components, or one of them, by the gap. */
function firstFitting(
  due: DueBill,
  codes: readonly string[],
  gap: Decimal,
  suspects: Iterable<Suspect>,
): Cause | undefined {
  for (const suspect of suspects) {
    const touched = suspect.codes?.filter((code) => codes.includes(code)) ?? codes;
    const lines = touched.length > 0 ? suspect.amounts(touched) : undefined;
    if (!lines) continue;
    const { cause, rounding } = suspect;
    const shifts = touched.map((code) => amountFor(lines, [code]).minus(amountFor(due.lines, [code])));
    const fits = (shift: Decimal): boolean =>
      rounding ? shift.eq(gap) : !shift.isZero() && shift.minus(gap).abs().lte(SLACK);
    const single = touched[shifts.findIndex(fits)];
    if (single && codes.length > 1) return { words: causeWords.inLine(checkLabel(single), cause), rounding };
    if (fits(sum(shifts))) return { words: cause, rounding };
  }
  return undefined;
}

function* mistakes(due: DueBill): Generator<Suspect> {
  yield* otherDays(due);
  yield* otherFacts(due);
  yield* otherGroups(due);
}

function wholeLine(due: DueBill, codes: readonly string[], gap: Decimal): Text | undefined {
  const code = codes.find((candidate) => amountFor(due.lines, [candidate]).eq(gap.abs()));
  if (!code) return undefined;
  if (gap.gt(0)) return causeWords.twice(checkLabel(code));
  return code === 'akcyza' ? causeWords.exciseInPrice : causeWords.absent(checkLabel(code));
}

/** What a single line's amount would be right for. */
function implied(lines: readonly Line[], gap: Decimal): Text | undefined {
  const [line, another] = lines;
  if (!line || another || line.amount.isZero()) return undefined;
  const [invoiced, quantity] = [line.amount.plus(gap), line.quantity.toDecimal()];
  const [rate, billed] = [invoiced.div(quantity).toDecimalPlaces(4), invoiced.div(line.rate).toDecimalPlaces(2)];
  return causeWords.implied(rate, line.rate, billed, quantity.toDecimalPlaces(3), line.unit);
}

/** The bill shares energy out by days where a rate changes; an invoice may have a reading of that day. */
function otherSplit(lines: readonly Line[], gap: Decimal): Text | undefined {
  const room = lines.map((line) => {
    const rates = lines.filter(({ zone }) => zone === line.zone).map(({ rate }) => rate.minus(line.rate));
    return line.unit === 'kWh'
      ? amountOf(line.quantity, (gap.gt(0) ? Decimal.max(...rates) : Decimal.min(...rates)).abs())
      : ZERO;
  });
  return gap.abs().lte(sum(room)) ? causeWords.otherSplit : undefined;
}

/** The likely cause of a gap between the invoice and the bill in these components, where one can be told. */
export function causeOf(due: DueBill, codes: readonly string[], gap: Decimal): Cause | undefined {
  const lines = due.lines.filter(({ code }) => codes.includes(code));
  const only = codes.length === 1 ? codes[0] : undefined;
  if (only && lines.length === 0) {
    const end = endOf(due, only);
    return { words: end === undefined ? causeWords.notDue : causeWords.ended(end) };
  }
  const rounding = firstFitting(due, codes, gap, roundings(due));
  if (rounding) return rounding;
  if (isGrosze(gap, lines.length)) return { words: causeWords.grosze, rounding: true };
  const words =
    wholeLine(due, codes, gap) ??
    firstFitting(due, codes, gap, mistakes(due))?.words ??
    (only && (otherSplit(lines, gap) ?? implied(lines, gap)));
  return words ? { words } : undefined;
}
