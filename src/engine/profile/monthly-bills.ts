import { billDistribution } from '../bill/distribution';
import type { BillOptions, BillRequest } from '../bill/request';
import type { Line, Statement } from '../tariff/line';
import { invalid, TaryfaError } from '../basics/errors';
import { meterMessages } from './words';
import type { Decimal } from '../basics/decimal';
import { customerOf } from '../tariff/customer';
import { QUANTITY_UNITS } from '../tariff/units';
import { checkPeriod } from '../tariff/validity';
import type { Text } from '../basics/text';
import type { GroupMeter } from './group-meter';
import { excessLines, meteredReactiveLines } from './metered-charges';
import { monthOptions, recordedYearlyUse } from './month-options';
import { profileNotes } from './profile-notes';

/** A bill for each calendar month, one after another, with exceeded power and reactive energy where they apply. */
export function billProfile(source: GroupMeter, power?: Decimal): Statement {
  const { meter, tariff, group, options, usageIn } = source;
  const { yearlyUse } = options;
  checkPeriod(tariff, meter.period, options.outsideValidity);
  const customer = customerOf(tariff, group, options, { power, yearlyUse });
  const requests = meter.months.map(({ from, to }) => ({ tariff, group, from, to, power, yearlyUse, meter: usageIn }));
  const optionsByMonth = monthOptions(source, requests);
  const biller = new MonthBiller(source);
  const lines: Line[] = [];
  const notes = new Set<Text>();
  for (const [index, month] of meter.months.entries()) {
    const bill = biller.bill(requests[index]!, optionsByMonth[index]!);
    lines.push(
      ...(meter.isOverrun(month) ? bill.lines.filter(({ unit }) => unit === QUANTITY_UNITS.kWh) : bill.lines),
      ...excessLines(source, customer, month, power),
      ...meteredReactiveLines(source, customer, month),
    );
    for (const note of bill.notes) notes.add(note);
  }
  if (biller.readsYearlyUse) notes.add(meterMessages.yearlyUseRead);
  const all = [...profileNotes(source, customer, lines, power), ...notes];
  return { tariff, lines, notes: [...new Map(all.map((note) => [note.en, note])).values()], period: meter.period };
}

/** Only the bill can tell which figures it needs. This answers from the profile, or in the profile's terms. */
class MonthBiller {
  readsYearlyUse = false;

  constructor(private readonly source: GroupMeter) {}

  bill(request: BillRequest, options: BillOptions): Statement {
    const { meter, capacity } = this.source;
    try {
      if (!this.readsYearlyUse) return billDistribution(request, options);
      return billDistribution({ ...request, yearlyUse: recordedYearlyUse(meter, request) }, options);
    } catch (error) {
      if (!(error instanceof TaryfaError)) throw error;
      if (error.needs === 'energia_mocowa') throw capacity?.obstacleIn(request) ?? error;
      if (error.needs !== 'zuzycie_roczne') throw error;
      if (!recordedYearlyUse(meter, request)) throw invalid(meterMessages.noYearlyUse, 'zuzycie_roczne');
      if (this.readsYearlyUse) throw error;
      this.readsYearlyUse = true;
      return this.bill(request, options);
    }
  }
}
