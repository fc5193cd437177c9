import { type Clock, type Instant, instantsOf, spanAround, type WallTime } from '../basics/clock';
import type { Channel } from './channel';
import { STEPS } from './rhythm';

/** Readings in order and without gaps, as nearly all are. One pass shows it, and spares the several that mend the others. */
export interface Steady {
  readonly step: number;
  /** The first and the last place of each stretch between two changes of the clock. */
  readonly stretches: readonly (readonly [number, number])[];
  readonly edges: readonly [WallTime, WallTime];
}

/** Shorter data is left to the general rules, which settle the hours around a clock change. */
const SHORTEST_STRETCH = 120;

function endOfStretch(stamps: Int32Array, index: number, length: number, step: number): number {
  while (index < length && stamps[index]! - stamps[index - 1]! === step) index++;
  return index;
}

export function steadyOf({ stamps, length, hasBlanks }: Channel, knownStep: number | undefined): Steady | undefined {
  const step = knownStep ?? stamps[1]! - stamps[0]!;
  if (hasBlanks || !STEPS.includes(step) || stamps[0]! % step !== 0) return undefined;
  const stretches: [number, number][] = [];
  for (let from = 0; from < length;) {
    const end = endOfStretch(stamps, from + 1, length, step);
    if ((end - from) * step <= SHORTEST_STRETCH) return undefined;
    if (end < length && Math.abs(stamps[end]! - stamps[end - 1]! - step) !== 60) return undefined;
    stretches.push([from, end - 1]);
    from = end;
  }
  return { step, stretches, edges: [stamps[0]!, stamps[length - 1]!] };
}

/**
 * When the first interval starts, if the stamps jump just where the clock does. A stamp `lead` minutes after the start
 * is on the clock of that start or on its own.
 */
export function steadyStart(
  { stamps }: Channel,
  { step, stretches }: Steady,
  clock: Clock,
  lead: number,
): Instant | undefined {
  for (const back of lead === 0 ? [0] : [lead, 0]) {
    const [first, twin] = instantsOf(stamps[0]! - back, clock);
    if (first === undefined || twin !== undefined) return undefined;
    const fits = stretches.every(([from, last]) => {
      const { to, offset } = spanAround(first + from * step, clock);
      return stamps[from]! - back === first + from * step + offset && first + last * step < to;
    });
    if (fits) return first + back - lead;
  }
  return undefined;
}
