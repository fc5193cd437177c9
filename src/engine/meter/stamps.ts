import { DAY_MINUTES, SUMMER_OFFSET, type WallTime, WINTER_OFFSET } from '../basics/clock';
import type { Day } from '../basics/day';
import type { Cell } from '../basics/cell';
import { FIRST_DAY, LAST_DAY, parseDate, validDay } from '../basics/typed-date';
import { remembering } from '../basics/remembered';
import { fold } from '../basics/spelling';

export interface TimeOfDay {
  /** 0 to 1440, or the number of an hour or a quarter. */
  readonly minute: number;
  /** The letter that tells apart the two runs of the repeated autumn hour: 1 for `a`, 2 for `b`, else 0. */
  readonly pass: number;
  /** Minutes ahead of UTC, where the stamp says. */
  readonly offset?: number | undefined;
  /** The end of `00:00-01:00`. */
  readonly until?: number;
  /** It is 24:00 only by rounding, as `23:59:59` is, and so does not show that stamps are ends. */
  readonly nearMidnight?: boolean;
}

/** What the stamp readers return for a cell that is not a stamp. */
export const NO_STAMP = -1;

const MIDNIGHT: TimeOfDay = { minute: 0, pass: 0 };
const LONGEST_STAMP = 80;
const LEAST_COMPACT_DATE = 19_000_000;
const ENGLISH_MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const ZONE_OFFSETS: Record<string, number> = { cet: WINTER_OFFSET, cest: SUMMER_OFFSET };
const TIME =
  /^(\d\d?)([ab])?[:.](\d\d)(?:[:.](\d\d)(?:[.,]\d+)?)? ?(?:([ap])m|([ab*]))? ?\(?(z|utc|gmt|ces?t)? ?(?:([+-])(\d\d?):?(\d\d)?)?\)?$/;
const RANGE = /^([^-]+?) ?- ?(?:\S+ )?([^-]+)$/;
const SECONDS_THEN_OFFSET = /:\d\d:[\d.]+-\d\d:?\d\d$/;
const DATE_THEN_TIME = /^(.{5,}?(?:\d|r\.?)(?:,? (?:godz\.? )?|[t_]))(\d\d?[ab]?[:.]\d\d.*)$/;
const NUMBERED = /^(?:h|q|godz\.?|godzina|hour)? ?(\d{1,3})(?::00|[.,]0+)? ?([ab*])?$/;
const WEEKDAY =
  /^(?:pon(?:iedzialek)?|pn|wt(?:orek)?|sr(?:oda)?|cz(?:w|wartek)?|piatek|pt|sob?|sobota|nie(?:dz|dziela)?|nd|(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?)[.,]* /;
/** Not ten digits alone, which are likelier a tax number or a row's id. */
const COMPACT_STAMP = /^(?!\d{10}$)((?:19|20)\d{6})[t_ ]?(\d\d)(\d\d)?(?:00)?(z?)$/;
const DATE_THEN_HOUR = /^(\d+[.-]\d+[.-]\d+) (\d\d?)$/;
const TIME_THEN_DATE = /^(\d\d?:[\d:]+),? (\d+[./-].+)$/;
/** Not in `26-01-05`, whose year may be at either end. */
const SHORT_YEAR = /^(\d\d?(?:[./]\d\d?[./]|[ .-][a-z]{3,}[ .-]))(\d\d)$/;
const SERIAL = /^\d{5}([.,]\d+)?$/;

/** Folded, and free of the NUL bytes and `="..."` with which some exports shield a stamp from Excel. */
function bare(cell: string): string {
  return fold(cell.replace(/["'=]/g, '').replaceAll('\0', '')).replace(/[\u2010-\u2015]/g, '-');
}

function passOf(letter: string | undefined): number {
  return letter === undefined ? 0 : letter === 'b' ? 2 : 1;
}

function clockTime(words: string): TimeOfDay | undefined {
  const parts = TIME.exec(words);
  if (!parts) return undefined;
  const [, hours, early, minutes, seconds = 0, half, late, zone, sign, offsetHours, offsetMinutes = 0] = parts;
  const hour = half ? (Number(hours) % 12) + (half === 'p' ? 12 : 0) : Number(hours);
  const minute = hour * 60 + Number(minutes) + Math.round(Number(seconds) / 60);
  if (Number(minutes) > 59 || Number(seconds) > 59 || minute > DAY_MINUTES) return undefined;
  const named = zone === undefined ? undefined : (ZONE_OFFSETS[zone] ?? 0);
  const offset = sign ? Number(`${sign}1`) * (Number(offsetHours) * 60 + Number(offsetMinutes)) : named;
  return {
    minute,
    pass: passOf(early ?? late),
    offset,
    ...(minute === DAY_MINUTES && hour < 24 && { nearMidnight: true }),
  };
}

/** `13:15`, `1:15 PM`, `02:15A`, `13:15:00+02:00`, `13:00-14:00`, `13-14`, or Excel's fraction of a day. */
export function parseTime(cell: Cell): TimeOfDay | undefined {
  if (typeof cell === 'number') {
    const minute = Math.round(cell * DAY_MINUTES);
    // Most readings below 1 kWh do not fall on a whole minute, which tells them from times.
    return minute >= 0 && minute <= DAY_MINUTES && Math.abs(cell * DAY_MINUTES - minute) < 0.1
      ? { minute, pass: 0, ...(minute === DAY_MINUTES && cell < 1 - 1e-9 && { nearMidnight: true }) }
      : undefined;
  }
  if (typeof cell !== 'string' || cell.length > LONGEST_STAMP) return undefined;
  const words = bare(cell);
  if (/^(0([.,]\d{3,}|,\d+)?|1)$/.test(words)) return parseTime(Number(words.replace(',', '.')));
  const ends = SECONDS_THEN_OFFSET.test(words) ? null : RANGE.exec(words);
  if (!ends) return clockTime(words);
  const [from, to] = ends.slice(1).map((end) => clockTime(end.replace(/^(\d\d?)([ab]?)$/, '$1:00$2')));
  return from && to && { ...from, until: to.minute };
}

/** `7`, `H07`, `2a`: the number of an hour or a quarter in its day. */
export function parseIntervalNumber(cell: Cell): TimeOfDay | undefined {
  const typed = typeof cell === 'number' ? String(cell) : cell;
  const parts = typeof typed === 'string' && typed.length <= LONGEST_STAMP ? NUMBERED.exec(bare(typed)) : null;
  return parts && Number(parts[1]) <= 100 ? { minute: Number(parts[1]), pass: passOf(parts[2]) } : undefined;
}

/** The rarer ways of writing a stamp, as a date and then a time. */
function inUsualOrder(words: string): string {
  return words
    .replace(WEEKDAY, '')
    .replace(COMPACT_STAMP, (_, date, hour, minute = '00', zone) => `${date} ${hour}:${minute}${zone}`)
    .replace(DATE_THEN_HOUR, '$1 $2:00')
    .replace(TIME_THEN_DATE, '$2 $1');
}

function dayIn(typed: string): Day | undefined {
  const words = typed.replace(SHORT_YEAR, (_, start, year) => `${start}20${year}`);
  const digits = /^(\d{4})(\d\d)(\d\d)(?:[.,]0+)?$/.exec(words);
  if (digits) return validDay(Number(digits[1]), Number(digits[2]), Number(digits[3]));
  const inNumbers = words.replace(/[a-z]{3,}/, (name) => String(ENGLISH_MONTHS.indexOf(name.slice(0, 3)) + 1 || name));
  if (inNumbers !== words) return parseDate(inNumbers.replace(/ /g, '.')) ?? parseDate(words);
  return parseDate(words);
}

const PLAIN_DATE_LENGTH = '2026-07-01 '.length;
const plainTimes: TimeOfDay[] = [];

/** `7:15` or `07:15` from `start` to the end of the cell: what nearly every stamp has, read without making strings. */
function plainTime(cell: string, start: number): TimeOfDay | undefined {
  const colon = cell.length - 3;
  if (colon <= start || colon > start + 2 || cell[colon] !== ':') return undefined;
  const digit = (place: number): number => {
    const value = cell.charCodeAt(place) - 48;
    return value >= 0 && value <= 9 ? value : DAY_MINUTES + 1;
  };
  const minutes = digit(colon + 1) * 10 + digit(colon + 2);
  const minute = ((colon === start + 2 ? digit(start) * 10 : 0) + digit(colon - 1)) * 60 + minutes;
  return minutes < 60 && minute <= DAY_MINUTES ? (plainTimes[minute] ??= { minute, pass: 0 }) : undefined;
}

export function serialStamp(serial: number): WallTime {
  return serial >= FIRST_DAY && serial < LAST_DAY + 1 ? (serial * DAY_MINUTES + 0.5) | 0 : NO_STAMP;
}

/** Reads dates with or without a time, rounding to the minute. */
export class StampReader {
  /** The time of the last text stamp. */
  time: TimeOfDay = MIDNIGHT;
  // An export repeats a few dates and times many thousands of times.
  private readonly timeOf = remembering(parseTime);
  private readonly dayOf = remembering((words: string) => dayIn(words.replace(/(,? (godz\.? )?|[t_])$/, '')));
  /** The date of the last text stamp as typed, up to where its time starts. */
  private prefix = '';
  private prefixDay = 0;

  read(cell: Cell): WallTime {
    this.time = MIDNIGHT;
    if (typeof cell === 'number') {
      return cell > LEAST_COMPACT_DATE && Number.isInteger(cell) ? this.readText(String(cell)) : serialStamp(cell);
    }
    return typeof cell === 'string' && cell.length <= LONGEST_STAMP ? this.readText(cell) : NO_STAMP;
  }

  private readText(cell: string): WallTime {
    if (this.prefix !== '' && cell.startsWith(this.prefix)) {
      const plain = plainTime(cell, this.prefix.length);
      if (plain) return this.at(this.prefixDay, plain);
      const rest = cell.slice(this.prefix.length);
      const time = rest.includes(':') ? this.timeOf(rest) : undefined;
      if (time) return this.at(this.prefixDay, time);
    }
    const day = this.plainDay(cell);
    const time = day === undefined ? undefined : plainTime(cell, PLAIN_DATE_LENGTH);
    if (day === undefined || !time) return this.readAnyText(cell);
    this.prefix = cell.slice(0, PLAIN_DATE_LENGTH);
    this.prefixDay = day;
    return this.at(day, time);
  }

  private plainDay(cell: string): Day | undefined {
    const part = (from: number, to: number): number => Number(cell.slice(from, to));
    if (/^\d{4}-\d\d-\d\d /.test(cell)) return validDay(part(0, 4), part(5, 7), part(8, 10));
    return /^\d\d\.\d\d\.\d{4} /.test(cell) ? validDay(part(6, 10), part(3, 5), part(0, 2)) : undefined;
  }

  private readAnyText(cell: string): WallTime {
    if (!/\d/.test(cell)) return NO_STAMP;
    const words = inUsualOrder(bare(cell));
    if (SERIAL.test(words)) return this.read(Number(words.replace(',', '.')));
    const [, date = words, rest] = DATE_THEN_TIME.exec(words) ?? [];
    const day = this.dayOf(date);
    const time = rest === undefined ? MIDNIGHT : this.timeOf(rest);
    if (day === undefined || !time) return NO_STAMP;
    if (rest !== undefined) {
      const prefix = cell.slice(0, date.length);
      this.prefix = prefix.toLowerCase() === date ? prefix : '';
      this.prefixDay = day;
    }
    return this.at(day, time);
  }

  private at(day: Day, time: TimeOfDay): WallTime {
    this.time = time;
    return day * DAY_MINUTES + time.minute;
  }
}

/** Tells a date in text that had no time, once it has been read as `time`. */
export function bareDateIn(cell: Cell, time: TimeOfDay): 'plain' | 'weekday' | undefined {
  if (time !== MIDNIGHT || typeof cell !== 'string' || SERIAL.test(cell.trim())) return undefined;
  return WEEKDAY.test(bare(cell)) ? 'weekday' : 'plain';
}

/** `00:59:59` closes its interval, although it rounds to the next one's start. */
export function isLastSecond(cell: Cell): boolean {
  if (typeof cell === 'number') return Math.abs(((cell * DAY_MINUTES * 60) % 60) - 59) < 0.01;
  return typeof cell === 'string' && /:\d[49]:59/.test(cell);
}
