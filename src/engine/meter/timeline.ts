import type { Clock } from '../basics/clock';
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
import type { Marking, TimeColumns } from './time-columns';

/**
 * Turns the stamps of every channel into the instants at which their intervals start, and returns each one's step.
 * The first channel is drawn energy, which settles whether stamps mark starts or ends.
 */
export function placeInTime(
  channels: readonly Channel[],
  time: TimeColumns,
  { offset, closesDays }: Pick<Collector, 'offset' | 'closesDays'>,
  options: ReadOptions & { readonly clock: Clock },
  report: ReportLine[],
): number[] {
  const clock = offset === undefined ? options.clock : 'winter';
  const numbering = time.numbered && numbersToEnds(channels, clock, options.stamp);
  const knownStep = numbering ? numbering.step : time.step;
  if (channels[0]!.length === 0) throw fault.noDrawnEnergy();
  const rhythms = channels.map((channel) => findRhythm(channel, knownStep));
  const { step, marking: seen } = rhythms[0]!;

  // What the stamps spell out outranks the option, and the option outranks mere signs.
  const signs: (Marking | false | undefined)[] = [
    numbering && { mark: 'end', reason: 'interval' },
    time.marking?.reason !== 'header' && time.marking,
    seen?.reason === 'minute' && seen,
    channels.some(({ isRegister }) => isRegister) && { mark: 'end', reason: 'register' },
    options.stamp && { mark: options.stamp, reason: 'option' },
    seen,
    closesDays && { mark: 'end', reason: 'midnight' },
    time.marking,
  ];
  const { mark, reason } = signs.find(Boolean) || markingFromEdges(channels[0]!, step, offset);
  report.push(
    numbering
      ? note.numbers(numbering.firstNumber, clock)
      : note.stamps(mark === 'start', reason, offset === undefined ? clock : 'offset'),
  );

  return channels.map((channel, index) => {
    const { step } = rhythms[index]!;
    wallsToStarts(channel, clock, mark === 'end' ? step : 0, report);
    return step;
  });
}
