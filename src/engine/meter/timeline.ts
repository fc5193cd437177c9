import type { Clock, Instant } from '../basics/clock';
import * as fault from './fault-words';
import * as note from './report-words';
import type { ReportLine } from './profile';
import type { Channel } from './channel';
import { wallsToStarts } from './clock-change';
import type { Collector } from './collect';
import { markingFromEdges } from './marking';
import { numbersToEnds } from './numbering';
import type { ReadOptions } from './read-options';
import { findRhythm } from './rhythm';
import { steadyOf, steadyStart } from './steady';
import type { Marking, TimeColumns } from './time-columns';

export interface Placing {
  readonly step: number;
  /** The start of a steady series, whose stamps then need no turning. */
  readonly start: Instant | undefined;
}

/**
 * Turns the stamps of every channel into the instants at which their intervals start.
 * The first channel is drawn energy, which settles whether stamps mark starts or ends.
 */
export function placeInTime(
  channels: readonly Channel[],
  time: TimeColumns,
  { offset, closesDays }: Pick<Collector, 'offset' | 'closesDays'>,
  options: ReadOptions & { readonly clock: Clock },
  report: ReportLine[],
): Placing[] {
  const clock = offset === undefined ? options.clock : 'winter';
  const numbering = time.numbered && numbersToEnds(channels, clock, options.stamp);
  const knownStep = numbering ? numbering.step : time.step;
  if (channels[0]!.length === 0) throw fault.noDrawnEnergy();
  const steadies = channels.map((channel) => steadyOf(channel, knownStep));
  const rhythms = channels.map((channel, index) => {
    const steady = steadies[index];
    return steady ? { step: steady.step, marking: undefined } : findRhythm(channel, knownStep);
  });
  const { step, marking: seen } = rhythms[0]!;

  // What the stamps spell out outranks the option, and the option outranks mere signs.
  const signs: (Marking | false | undefined)[] = [
    numbering && { mark: 'end', reason: 'interval' },
    time.marking?.reason !== 'header' && time.marking,
    seen?.reason === 'minute' && seen,
    channels[0]!.isRegister && { mark: 'end', reason: 'register' },
    options.stamp && { mark: options.stamp, reason: 'option' },
    seen,
    closesDays && { mark: 'end', reason: 'midnight' },
    time.marking,
  ];
  const { mark, reason } = signs.find(Boolean) || markingFromEdges(channels[0]!, step, offset, steadies[0]?.edges);
  report.push(
    numbering
      ? note.numbers(numbering.firstNumber, clock)
      : note.stamps(mark === 'start', reason, offset === undefined ? clock : 'offset'),
  );

  return channels.map((channel, index) => {
    const { step } = rhythms[index]!;
    const steady = steadies[index];
    const lead = mark === 'end' || (channel.isRegister && reason !== 'interval' && reason !== 'minute') ? step : 0;
    const start = steady && steadyStart(channel, steady, clock, lead);
    if (start === undefined) wallsToStarts(channel, clock, lead, report);
    return { step, start };
  });
}
