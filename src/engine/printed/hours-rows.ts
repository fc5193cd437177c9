import { type Grid, isBlank, tidy } from '../basics/cell';
import type { Period } from '../basics/day';
import { findByKey } from '../basics/spelling';
import { type Condition, parseConditions } from '../tariff/conditions';
import { parseHours } from '../tariff/hours';
import { USER_ZONES } from '../tariff/vocabulary';
import { zoneCodeOf } from '../tariff/zone-names';
import { printedPeriod, takeDates } from './labels/dates';
import { groupsIn, printedGroup } from './labels/group-names';
import { Phrases, plainWords } from './labels/spelling';
import { printedZone, takeZones } from './labels/zones';

/** Whose hours: those of some groups' zones, of the quality rate's zones, or of the capacity charge. */
export type HoursSubject = readonly string[] | 'quality' | 'capacity';

export interface ZoneHours extends Partial<Period> {
  /** Empty for the capacity hours. */
  readonly zone: string;
  readonly conditions: readonly Condition[];
  /** `07:00-13:00, 22:00-06:00`. */
  readonly hours: string;
}

export interface HoursRow {
  readonly row: number;
  readonly subject: HoursSubject;
  /** Undefined where the row was not understood. */
  readonly hours: ZoneHours | undefined;
}

const TITLES = { quality: 'Godziny stref stawki jakościowej', capacity: 'Godziny opłaty mocowej' };
const EVERY_DAY = 'codziennie';
const EXCEPT = 'oprócz: ';
const FROM_METER = 'według danych z licznika';
const MONTHS = 'styczeń luty marzec kwiecień maj czerwiec lipiec sierpień wrzesień październik listopad grudzień';
/** By the words, the fact and its value. */
const DAYS = new Map<string, readonly [string, string | number]>([
  ['dni robocze', ['dzien', 'roboczy']],
  ['dni wolne', ['dzien', 'wolny']],
  ['poniedziałek–piątek', ['dzien', 'pn-pt']],
  ['soboty', ['dzien', 'sobota']],
  ['niedziele', ['dzien', 'niedziela']],
  ['święta', ['dzien', 'swieto']],
  ['lato', ['sezon', 'lato']],
  ['zima', ['sezon', 'zima']],
  ...MONTHS.split(' ').map((month, index) => [month, ['miesiac', index + 1]] as const),
]);

/** Four cells a row: whose hours, the zone, the days, and the hours. Each row stands alone. */
export function hoursRows(subject: HoursSubject, hours: readonly ZoneHours[]): string[][] {
  const title =
    typeof subject === 'string' ? TITLES[subject] : `Godziny stref: ${subject.map(printedGroup).join(', ')}`;
  return hours.map(({ zone, conditions, hours: clock, from = -Infinity, to = Infinity }) => {
    const days = [...conditions.map(printedDays), printedPeriod({ from, to })].filter(Boolean).join(', ');
    const usual = subject === 'capacity' ? 'dni robocze' : EVERY_DAY;
    return [title, zone && printedZone(zone), days || usual, clock === USER_ZONES ? FROM_METER : clock];
  });
}

function printedDays({ fact, comparison, values }: Condition): string {
  const holds = (value: string | number): boolean => {
    if (comparison === '=' || comparison === '<>') return values.includes(value);
    return value === values[0] ? comparison.endsWith('=') : value < values[0]! === comparison.startsWith('<');
  };
  const words = [...DAYS].filter(([, [own, value]]) => own === fact && holds(value)).map(([name]) => name);
  return (comparison === '<>' ? EXCEPT : '') + words.join(' / ');
}

export function readHoursRows(grid: Grid): HoursRow[] {
  return grid.flatMap((cells, row) => {
    const first = cells.find((cell) => !isBlank(cell));
    if (typeof first !== 'string' || !/^\s*godziny (stref|op.aty mocowej)/i.test(first)) return [];
    const [title = '', ...rest] = cells.flatMap((cell) =>
      isBlank(cell) ? [] : String(cell).split('\t').map(tidy).filter(Boolean),
    );
    const subject = /mocow/.test(title)
      ? 'capacity'
      : /jako.ciow/.test(title)
        ? 'quality'
        : groupsIn(title).map(({ name }) => name);
    return rest.length === 0 || subject.length === 0
      ? []
      : { row, subject, hours: hoursOf(rest, subject === 'capacity') };
  });
}

function hoursOf(cells: readonly string[], isCapacity: boolean): ZoneHours | undefined {
  const clock = cells.at(-1)!;
  const [name = '', days = ''] = isCapacity ? ['', cells.at(-2)] : cells.slice(0, -1);
  const zone = knownZone(name);
  const hours = clock === FROM_METER ? USER_ZONES : parseHours(clock) && clock;
  const phrases = new Phrases(plainWords(days));
  const dates = takeDates(phrases);
  const parts = phrases.rest
    .split(',')
    .map(tidy)
    .filter((part) => part && part !== EVERY_DAY)
    .map(conditionOf);
  if (!hours || parts.includes(undefined) || (!zone && !isCapacity)) return undefined;
  // The capacity hours are those of working days by statute.
  const conditions = parseConditions(parts.filter((part) => !isCapacity || part !== 'dzien=roboczy').join(';'));
  return { zone, conditions, hours, ...dates };
}

function knownZone(name: string): string {
  const day = /dni (robocze|wolne)$/.exec(name)?.[1];
  const zones = takeZones(new Phrases(plainWords(name)));
  if (day && zones.length > 0) return `${zones.at(-1)}_${day === 'wolne' ? 'wolny' : 'roboczy'}`;
  return zones[0] ?? zoneCodeOf(name);
}

function conditionOf(part: string): string | undefined {
  const listed = part.replace(/^oprocz:? /, '');
  const cases = listed.split(/\/| i /).map((name) => DAYS.get(findByKey([...DAYS.keys()], name) ?? ''));
  const fact = cases[0]?.[0];
  if (!cases.every((each) => each && each[0] === fact)) return undefined;
  return `${fact}${listed === part ? '=' : '<>'}${cases.map((each) => each![1]).join('/')}`;
}

/** The rows that give hours for the subject, or for any of its groups. */
export function hoursRowsOf(grid: Grid, subject: HoursSubject): number[] {
  const overlaps = (other: HoursSubject): boolean =>
    typeof subject === 'string' || typeof other === 'string'
      ? subject === other
      : subject.some((name) => other.includes(name));
  return readHoursRows(grid).flatMap((each) => (overlaps(each.subject) ? each.row : []));
}
