import { billDistribution } from '../bill/distribution';
import type { BillOptions, BillRequest, Usage } from '../bill/request';
import type { Line, Statement } from '../tariff/line';
import { lacking, TaryfaError } from '../basics/errors';
import { meterMessages } from './words';
import type { Period } from '../basics/day';
import type { Decimal } from '../basics/decimal';
import { customerOf } from '../tariff/customer';
import { allOf, probing, together } from '../tariff/missing';
import { QUANTITY_UNITS } from '../tariff/units';
import { checkPeriod } from '../tariff/validity';
import type { GroupMeter } from './group-meter';
import { excessLines, meteredReactiveLines } from './metered-charges';
import { monthOptions, recordedYearlyUse } from './month-options';
import { profileNotes } from './profile-notes';

/** A bill for each calendar month, one after another, with exceeded power and reactive energy where they apply. */
export function billProfile(source: GroupMeter, power?: Decimal): Statement {
  const { meter, tariff, group, options } = source;
  const usageIn = (part: Period): Usage => source.usageIn(part);
  const { yearlyUse } = options;
  checkPeriod(tariff, meter.period, options.outsideValidity);
  const customer = customerOf(tariff, group, options, { power, yearlyUse });
  const requests = meter.months.map(({ from, to }) => ({ tariff, group, from, to, power, yearlyUse, meter: usageIn }));
  const optionsByMonth = monthOptions(source, requests);
  const biller = new MonthBiller(source);
  const bills: Statement[] = [];
  const distributionLines = (request: BillRequest, index: number): readonly Line[] => {
    const { lines } = (bills[index] = biller.bill(request, optionsByMonth[index]!));
    return meter.isOverrun(request) ? lines.filter(({ unit }) => unit === QUANTITY_UNITS.kWh) : lines;
  };
  const charges = [
    distributionLines,
    (month: Period): Line[] => excessLines(source, customer, month, power),
    (month: Period): Line[] => meteredReactiveLines(source, customer, month),
  ];
  const lines: Line[] = [];
  probing(
    () => requests.forEach((request, index) => charges.forEach((linesOf) => lines.push(...linesOf(request, index)))),
    () => allOf(requests.flatMap((request, index) => charges.map((linesOf) => (): unknown => linesOf(request, index)))),
  );
  const notes = [...profileNotes(source, customer, lines, power), ...bills.flatMap((bill) => bill.notes)];
  if (biller.readsYearlyUse) notes.push(meterMessages.yearlyUseRead);
  return { tariff, lines, notes: [...new Map(notes.map((note) => [note.en, note])).values()], period: meter.period };
}

/** Only the bill can tell which figures it needs. This answers from the profile, or in the profile's terms. */
class MonthBiller {
  readsYearlyUse = false;

  constructor(private readonly source: GroupMeter) {}

  bill(request: BillRequest, options: BillOptions): Statement {
    const { meter } = this.source;
    try {
      if (!this.readsYearlyUse) return billDistribution(request, options);
      return billDistribution({ ...request, yearlyUse: recordedYearlyUse(meter, request) }, options);
    } catch (error) {
      if (!(error instanceof TaryfaError)) throw error;
      const lacksYearlyUse = error.allNeeds.includes('zuzycie_roczne');
      if (this.readsYearlyUse || !lacksYearlyUse || !recordedYearlyUse(meter, request))
        throw this.inOwnTerms(error, request);
      this.readsYearlyUse = true;
      return this.bill(request, options);
    }
  }

  /** A profile has the energy of capacity hours wherever those hours are known. */
  private inOwnTerms(error: TaryfaError, month: Period): TaryfaError {
    const { code, text, missing, unknown } = error;
    if (missing.join() === 'zuzycie_roczne') return lacking(meterMessages.noYearlyUse, 'zuzycie_roczne');
    const obstacle = missing.includes('energia_mocowa') && this.source.capacity?.obstacleIn(month);
    if (!obstacle) return error;
    const others = missing.filter((name) => name !== 'energia_mocowa');
    return others.length === 0
      ? obstacle
      : together([new TaryfaError(code, text, others[0], undefined, others, unknown), obstacle]);
  }
}
