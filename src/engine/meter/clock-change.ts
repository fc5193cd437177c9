import { type Clock, type Instant, spanAround, SUMMER_OFFSET, WINTER_OFFSET } from '../basics/clock';
import * as fault from './fault-words';
import * as note from './report-words';
import type { ReportLine } from './profile';
import { BOTH_PASSES, type Channel, PASS_BITS } from './channel';
import { NO_STAMP } from './stamps';

/** The readings stamped from 02:00 to 03:00 on the day of a clock change. */
interface Change {
  readonly at: Instant;
  /** How far a stamp is from the start of its interval. */
  readonly lead: number;
  /** For each number of minutes past 02:00, its readings in the order of time. */
  readonly readings: Map<number, number[]>;
}

const HOUR = 60;

/** Replaces each wall time with the instant at which its interval starts, `lead` minutes earlier. */
export function wallsToStarts(channel: Channel, clock: Clock, lead: number, report: ReportLine[]): void {
  const { stamps, length } = channel;
  const changes = new Map<Instant, Change>();
  const descending = new Set<Instant>();
  let [from, to, offset, previous] = [0, 0, 0, 0];
  for (let index = 0; index < length; index++) {
    const wall = stamps[index]!;
    if (wall <= from || wall >= to) {
      const span = spanAround(wall - SUMMER_OFFSET, clock);
      from = Math.max(0, span.from + SUMMER_OFFSET);
      to = Math.min(2 ** 30, span.to + WINTER_OFFSET);
      offset = span.offset;
      if (wall === from || wall >= to) {
        const at = wall === from ? span.from : span.to;
        if (!changes.has(at) && previous > wall && previous <= wall + 2 * HOUR) descending.add(at);
        addTo(changes, at, lead, wall - at - WINTER_OFFSET, index);
        continue;
      }
    }
    stamps[index] = wall - offset - lead;
    previous = wall;
  }

  let dropped = false;
  for (const change of changes.values()) {
    if (descending.has(change.at)) change.readings.forEach((indexes) => indexes.reverse());
    if (spanAround(change.at).offset === WINTER_OFFSET) resolveAutumn(channel, change, report);
    else {
      if (fillLostHour(channel, change)) report.push(note.lostSpringHour(change.at));
      if (!resolveSpring(channel, change)) continue;
      dropped = true;
      report.push(note.ignoredSkippedHour(change.at));
    }
  }
  if (dropped) channel.keep((index) => channel.stamps[index] !== NO_STAMP);
}

function addTo(changes: Map<Instant, Change>, at: Instant, lead: number, minute: number, index: number): void {
  if (!changes.has(at)) changes.set(at, { at, lead, readings: new Map() });
  const { readings } = changes.get(at)!;
  if (!readings.has(minute)) readings.set(minute, []);
  readings.get(minute)!.push(index);
}

/** PGE leaves both hours around the spring change blank, of which only one does not exist. */
function fillLostHour({ stamps, values, length }: Channel, { at, lead, readings }: Change): boolean {
  const [two, three] = [readings.get(0)?.[0], readings.get(HOUR)?.[0]];
  if (lead !== HOUR || two === undefined || three === undefined) return false;
  // The hours around them are instants by now. On a day that is all blank nothing is lost by the change.
  const isRead = (start: Instant): boolean => !Number.isNaN(values[stamps.subarray(0, length).indexOf(start)] ?? NaN);
  if (!Number.isNaN(values[two]) || !Number.isNaN(values[three]) || !isRead(at - 2 * HOUR) || !isRead(at)) return false;
  values[two] = 0;
  return true;
}

/** 02:00 and 03:00 are the same instant, and an interval may end at either. Returns whether it dropped empty readings. */
function resolveSpring({ stamps, values, rows }: Channel, { at, lead, readings }: Change): boolean {
  const weight = (minute: number): number => {
    const value = values[readings.get(minute)?.[0] ?? -1];
    return value === undefined ? 0 : Number.isNaN(value) ? 1 : value === 0 ? 2 : 3;
  };
  const real = lead > 0 && weight(0) >= weight(HOUR) ? 0 : HOUR;
  for (const [minute, indexes] of readings) {
    for (const index of indexes) {
      if (minute !== real && values[index]) throw fault.skippedHour(rows[index]!, stamps[index]!);
      stamps[index] = minute === real ? at - lead : NO_STAMP;
    }
  }
  return readings.size > Number(readings.has(real));
}

/** End stamps repeat either 03:00 (the clock before it goes back) or 02:00 (after). Start stamps repeat 02:00. */
function resolveAutumn(channel: Channel, { at, lead, readings }: Change, report: ReportLine[]): void {
  const passOf = (index: number): number => channel.tags[index]! & PASS_BITS;
  const holdsBoth = (index = -1): boolean => ((channel.tags[index] ?? 0) & BOTH_PASSES) !== 0;
  const [atTwo = [], atThree = []] = [readings.get(0), readings.get(HOUR)];
  const repeatsTwo =
    lead === 0 || atTwo.length > Math.max(1, atThree.length) || (holdsBoth(atTwo[0]) && !holdsBoth(atThree[0]));
  const startsWithin =
    !channel.stamps.subarray(0, channel.length).some((stamp) => stamp < at - HOUR) &&
    (lead === 0 || atTwo.length === 0);

  for (const [minute, indexes] of readings) {
    const first = at - HOUR + minute - lead;
    const repeated = minute !== (repeatsTwo ? HOUR : 0);
    const alone = repeated && indexes.length === 1;
    indexes.sort((one, other) => passOf(one) - passOf(other));
    // Downloads that overlap give the pair again.
    const lettered = indexes.length > 2 && passOf(indexes.at(-1)!) > passOf(indexes[0]!);
    const isSecondOf = (index: number, order: number): boolean =>
      lettered ? passOf(index) > passOf(indexes[0]!) : order % 2 === 1;
    indexes.forEach((index, order) => {
      const isSecond = alone
        ? !holdsBoth(index) && (startsWithin || passOf(index) > 0)
        : repeated
          ? isSecondOf(index, order)
          : repeatsTwo;
      channel.stamps[index] = isSecond ? first + HOUR : first;
      if (alone && holdsBoth(index)) {
        channel.values[index]! /= 2;
        channel.push(first + HOUR, channel.values[index]!, channel.rows[index]!, 0);
        report.push(note.splitRepeatedHour(at));
      }
    });
  }
}
