import { isoDate } from '../basics/day';
import { byClockHour, type OtherSeriesName, periodOf, type Profile } from './profile';

/** The fields of `taryfa profile --json`. A series that the data lacks is null. */
export interface ProfileSummary {
  readonly intervals: number;
  readonly minutes: number;
  readonly firstDay: string;
  readonly lastDay: string;
  readonly drawnKWh: number;
  readonly fedKWh: number | null;
  /** What is left of drawn energy when each clock hour is netted; null without fed energy. */
  readonly nettedDrawnKWh: number | null;
  readonly inductiveKvarh: number | null;
  readonly capacitiveKvarh: number | null;
}

export function summarise(profile: Profile): ProfileSummary {
  const { from, to } = periodOf(profile);
  const total = (name: OtherSeriesName): number | null => profile.others[name]?.values.total().toNumber() ?? null;
  const { fed } = profile.others;
  const netted = fed && byClockHour(profile, profile.drawn, 'sum').excessOver(byClockHour(profile, fed.values, 'sum'));
  return {
    intervals: profile.count,
    minutes: profile.minutes,
    firstDay: isoDate(from),
    lastDay: isoDate(to),
    drawnKWh: profile.drawn.total().toNumber(),
    fedKWh: total('fed'),
    nettedDrawnKWh: netted?.total().toNumber() ?? total('nettedDrawn'),
    inductiveKvarh: total('inductive'),
    capacitiveKvarh: total('capacitive'),
  };
}
