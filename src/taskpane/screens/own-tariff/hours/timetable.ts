import { dayOf, type Day, weekdayOf } from '../../../../engine/basics/day';
import { isHoliday } from '../../../../engine/basics/holidays';
import { type Condition, parseConditions } from '../../../../engine/tariff/conditions';
import type { Group } from '../../../../engine/tariff/model';
import { dayPattern } from '../../../../engine/tariff/zone-calendar';
import { runsOf } from '../../tariff/week';

/** For each month, kind of day and hour, the zone's code. */
export type Timetable = readonly (readonly (readonly string[])[])[];

export const MONTHS = Array.from({ length: 12 }, (_, index) => index + 1);
export const SUMMER = MONTHS.filter((month) => month >= 4 && month <= 9);
export const WINTER = MONTHS.filter((month) => !SUMMER.includes(month));

/** Working days, Saturdays, and Sundays with holidays: each with its condition, and a weekday that stands for it. */
const KINDS = [
  { condition: 'dzien=roboczy', weekday: 3 },
  { condition: 'dzien=sobota; dzien<>swieto', weekday: 6 },
  { condition: 'dzien=niedziela/swieto', weekday: 7 },
];

export interface Stroke {
  readonly months: readonly number[];
  readonly kinds: readonly number[];
  readonly hours: readonly number[];
  readonly zone: string;
}

export interface ZoneHours {
  readonly zone: string;
  readonly conditions: Condition[];
  readonly hours: string;
}

/** No hour has a zone yet. */
export const UNPAINTED: Timetable = MONTHS.map(() => KINDS.map(() => Array<string>(24).fill('')));

function ordinaryDay(year: number, month: number, weekday: number): Day {
  let day = dayOf(year, month, 7);
  while (weekdayOf(day) !== weekday || isHoliday(day)) day++;
  return day;
}

/** Throws where the group's table gives no hours. */
export function timetableOf(group: Group, year: number): Timetable {
  return MONTHS.map((month) =>
    KINDS.map(({ weekday }) =>
      Array.from(dayPattern(group, ordinaryDay(year, month, weekday)), (place) => group.zones[place]?.code ?? ''),
    ),
  );
}

export function painted(timetable: Timetable, { months, kinds, hours, zone }: Stroke): Timetable {
  return timetable.map((week, index) =>
    months.includes(index + 1)
      ? week.map((day, kind) =>
          kinds.includes(kind) ? day.map((old, hour) => (hours.includes(hour) ? zone : old)) : day,
        )
      : week,
  );
}

export function withRestPainted(timetable: Timetable, zone: string): Timetable {
  return timetable.map((week) => week.map((day) => day.map((old) => old || zone)));
}

export function isComplete(timetable: Timetable): boolean {
  return !timetable.flat(2).includes('');
}

/** The months, gathered by the week that they share. */
export function seasonsOf(timetable: Timetable): number[][] {
  const keyOf = (month: number): string => String(timetable[month - 1]);
  return [...new Set(MONTHS.map(keyOf))].map((key) => MONTHS.filter((month) => keyOf(month) === key));
}

function monthCondition(months: readonly number[]): string {
  if (months.length === MONTHS.length) return '';
  if (String(months) === String(SUMMER)) return 'sezon=lato';
  return String(months) === String(WINTER) ? 'sezon=zima' : `miesiac=${months.join('/')}`;
}

/** As few kinds of day as tell the week. */
function daysOf([working = [], saturday = [], sunday = []]: Timetable[number]): [string, readonly string[]][] {
  if (String(saturday) !== String(sunday)) {
    return [working, saturday, sunday].map((day, kind) => [KINDS[kind]?.condition ?? '', day]);
  }
  if (String(working) === String(sunday)) return [['', working]];
  return [
    ['dzien=roboczy', working],
    ['dzien=wolny', sunday],
  ];
}

/** The rows of a tariff that state the timetable. */
export function zoneHoursOf(timetable: Timetable): ZoneHours[] {
  const clock = (hour: number): string => `${String(hour).padStart(2, '0')}:00`;
  return seasonsOf(timetable).flatMap((months) =>
    daysOf(timetable[(months[0] ?? 1) - 1] ?? []).flatMap(([days, zones]) =>
      [...new Set(zones)].map((zone) => ({
        zone,
        conditions: parseConditions(`${days}; ${monthCondition(months)}`),
        hours: runsOf(zones)
          .filter((run) => run.zone === zone)
          .map(({ from, to }) => `${clock(from)}-${clock(to)}`)
          .join(', '),
      })),
    ),
  );
}
