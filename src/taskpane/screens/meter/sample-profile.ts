import { DAY_MINUTES, dayOfWall, startOfDay, wallTimeOf } from '../../../engine/calendar/clock';
import { dateOf, type Day, dayOf, monthAround, type Period, weekdayOf } from '../../../engine/calendar/day';
import { isHoliday } from '../../../engine/calendar/holidays';
import type { Group, Tariff } from '../../../engine/tariff/model';
import type { Grid } from '../../../engine/typed/cell';
import { defaultMonth } from '../../choice/defaults';
import type { Answers } from '../../forms/form';
import { sampleAnswers, samplePower } from '../bill/sample';

const USE_OF_POWER = 0.8;
const HOUSEHOLD_PEAK = 0.8;
const YEARLY_HOURS_OF_PEAK = 3600;

/** Up to so many whole months inside the tariff, ending with its default month where they can. */
function samplePeriod(tariff: Tariff, today: Day, months: number): Period {
  const { to } = defaultMonth(tariff, today);
  const { year, month } = dateOf(to);
  const wanted = dayOf(year, month - months + 1, 1);
  const earliest = Number.isFinite(tariff.validity.from)
    ? monthAround(tariff.validity.from - 1).to + 1
    : dayOf(year, 1, 1);
  return { from: Math.min(Math.max(wanted, earliest), monthAround(to).from), to };
}

/** The share of its peak that a made-up workshop draws: day shifts, more in winter, and some repeatable noise. */
function loadAt(day: Day, hour: number): number {
  const working = weekdayOf(day) < 6 && !isHoliday(day) && hour >= 6 && hour < 16;
  const season = 0.9 + 0.1 * Math.cos(((dateOf(day).month - 1) / 6) * Math.PI);
  const noise = 0.8 + 0.2 * (((day * 37 + hour * 101) % 97) / 96) ** 3;
  return (working ? 1 : 0.3) * season * noise;
}

function sampleProfile({ from, to }: Period, peak: number): Grid {
  const rows: (string | number)[][] = [['od', 'kWh']];
  for (let instant = startOfDay(from); instant < startOfDay(to + 1); instant += 60) {
    const wall = wallTimeOf(instant);
    const load = loadAt(dayOfWall(wall), (wall % DAY_MINUTES) / 60);
    rows.push([wall / DAY_MINUTES, Math.round(peak * load * 100) / 100]);
  }
  return rows;
}

/** Made-up hourly data and a contract to go with it, with more power than the data needs. */
export function sampleData(tariff: Tariff, group: Group, today: Day, months: number): { grid: Grid; answers: Answers } {
  const peak = group.purpose === 'dom' ? HOUSEHOLD_PEAK : samplePower(group) * USE_OF_POWER;
  return {
    grid: sampleProfile(samplePeriod(tariff, today, months), peak),
    answers: { ...sampleAnswers(group), zuzycie_roczne: String(Math.round(peak * YEARLY_HOURS_OF_PEAK)) },
  };
}
