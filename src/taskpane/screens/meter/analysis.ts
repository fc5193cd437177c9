import { type Day, monthAround } from '../../../engine/basics/day';
import { Decimal } from '../../../engine/basics/decimal';
import type { Language } from '../../../engine/basics/text';
import { parseDate } from '../../../engine/basics/typed-date';
import { HourlyMeter } from '../../../engine/profile/hourly-meter';
import { checkPeak } from '../../../engine/profile/metered-charges';
import type { Result } from '../../../functions/output';
import { contractedPower } from '../../../functions/values/scalars';
import { inputsOf } from '../../forms/entries';
import { type Form, typedText } from '../../forms/form';
import { amountOf, attempt, isTotal, type Outcome, rowsOf, tableOf, type TableRow } from '../../forms/outcome';
import type { CleanProfile } from './clean-profile';
import { askedOf } from './meter-form';
import { type Coverage, coverageOf } from './yearly';

export interface MonthCost {
  readonly start: Day;
  readonly lines: readonly TableRow[];
}

export interface PowerAdvice {
  readonly present: number;
  readonly best: number;
  /** `allowed` is false where the power is outside the group or under an uncontrolled peak. */
  readonly curve: readonly { power: number; net: number; allowed: boolean }[];
}

export interface Analysis {
  readonly form: Form;
  readonly net: number;
  readonly coverage: Coverage;
  readonly notes: string;
  readonly lines: readonly TableRow[];
  readonly months: readonly MonthCost[];
  /** Whether a formula for each month adds up to the same. Not so with an option that gives the whole period's kWh. */
  readonly addsUpByMonth: boolean;
  readonly ranking: Outcome<readonly TableRow[]>;
  readonly power: Outcome<PowerAdvice>;
}

const CURVE_POINTS = 40;

function resultOf(form: Form, language: Language): Result {
  return form.declaration.evaluate(inputsOf(form), language);
}

function monthsOf(lines: readonly TableRow[]): MonthCost[] {
  const months = new Map<Day, TableRow[]>();
  for (const line of lines) {
    const start = monthAround(parseDate(String(line.od)) ?? 0).from;
    months.set(start, [...(months.get(start) ?? []), line]);
  }
  return [...months].map(([start, own]) => ({ start, lines: own }));
}

function powerOf({ answers }: Form): Decimal {
  return contractedPower.read(typedText(answers.moc), 'moc');
}

function powerAdvice(form: Form, language: Language): PowerAdvice {
  const best = Number(tableOf(resultOf(askedOf('MOC_OPTYMALNA', form), language))[0]?.[0]);
  const present = powerOf(form).toNumber();
  const [low, high] = [Math.min(best, present) * 0.6, Math.max(best, present) * 1.3];
  const spread = Array.from({ length: CURVE_POINTS + 1 }, (_, step) =>
    Math.ceil(low + ((high - low) * step) / CURVE_POINTS),
  );
  const powers = [...new Set([...spread, best, present])].sort((lower, higher) => lower - higher);
  // The first row also has the notes on all the powers, so it is a spare one.
  const grid = [best, ...powers].map((power) => [power]);
  const [, ...costs] = rowsOf(resultOf(askedOf('KOSZT_MOCY', form, { moce: { grid } }), language));
  const curve = costs.flatMap(({ moc, netto, uwagi }) =>
    typeof netto === 'number' ? [{ power: Number(moc), net: netto, allowed: uwagi === '' }] : [],
  );
  return { present, best, curve };
}

/** Every figure comes from the worksheet functions, so the sheet that is written later shows the same. */
export function analyse(form: Form, clean: CleanProfile, language: Language): Analysis {
  const rows = rowsOf(resultOf(form, language));
  // The cleaned data names its unit, so the functions cannot tell that it was assumed.
  checkPeak(new HourlyMeter(clean.profile), attempt(() => powerOf(form)).value);
  const net = amountOf(rows, 'netto');
  const lines = rows.filter((row) => !isTotal(row));
  const monthly = attempt(() =>
    clean.months.map(({ grid }) =>
      amountOf(rowsOf(resultOf({ ...form, answers: { ...form.answers, profil: { grid } } }, language)), 'netto'),
    ),
  );
  // One month cannot tell the yearly use, so the formulas need it stated.
  if (monthly.error?.allNeeds.includes('zuzycie_roczne')) throw monthly.error;
  return {
    form,
    net,
    coverage: coverageOf(clean.profile),
    notes: String(rows.find(({ kod }) => kod === 'netto')?.uwagi ?? ''),
    lines,
    months: monthsOf(lines),
    addsUpByMonth: monthly.value !== undefined && Decimal.sum(...monthly.value).eq(net),
    ranking: attempt(() => rowsOf(resultOf(askedOf('POROWNAJ', form), language))),
    power: attempt(() => powerAdvice(form, language)),
  };
}
