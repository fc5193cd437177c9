import { DAY_MINUTES, dayOfWall, startOfDay, wallTimeOf } from '../../../engine/basics/clock';
import { dateOf, type Day, dayOf, monthsTouching, type Period, weekdayOf } from '../../../engine/basics/day';
import { isHoliday } from '../../../engine/basics/holidays';
import type { Group, Tariff } from '../../../engine/tariff/model';
import type { Grid } from '../../../engine/basics/cell';
import { defaultMonth } from '../../choice/defaults';
import type { Answers } from '../../forms/form';
import { sampleAnswers, samplePower } from '../bill/sample';

const USE_OF_POWER = 0.8;
const HOUSEHOLD_PEAK = 0.8;
const YEARLY_HOURS_OF_PEAK = 3600;

/** Up to so many whole months inside the tariff and inside the year of its default month, as near to that as can be. */
function samplePeriod(tariff: Tariff, today: Day, months: number): Period {
  const usual = defaultMonth(tariff, today);
  const { year } = dateOf(usual.from);
  const whole = monthsTouching({ from: dayOf(year, 1, 1), to: dayOf(year, 12, 31) }).filter(
    ({ from, to }) => from >= tariff.validity.from && to <= tariff.validity.to,
  );
  const first = Math.max(0, whole.findIndex(({ from }) => from === usual.from) + 1 - months);
  const taken = whole.slice(first, first + months);
  return { from: (taken[0] ?? usual).from, to: (taken.at(-1) ?? usual).to };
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
