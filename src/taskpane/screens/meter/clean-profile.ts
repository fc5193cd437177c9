import { type Day, monthsTouching } from '../../../engine/calendar/day';
import { indexOfDay, periodOf, type Profile } from '../../../engine/profile/profile';
import { type ProfileGrid, profileGrid } from '../../../engine/profile/reader/profile-grid';
import type { Language } from '../../../engine/text';

export interface MonthOfData {
  readonly start: Day;
  /** A header and the month's rows: a profile by itself. */
  readonly grid: ProfileGrid;
}

/** A profile as the pane writes it: month under month, each with its header. */
export interface CleanProfile {
  readonly profile: Profile;
  readonly months: readonly MonthOfData[];
  readonly grid: ProfileGrid;
}

/** Bills follow civil months. The hour by which data in winter time runs into the next one stays with its own. */
export function cleanProfile(profile: Profile, language: Language): CleanProfile {
  const [header = [], ...rows] = profileGrid(profile, language);
  const starts = monthsTouching(periodOf(profile)).map(({ from }) => from);
  const cuts = starts.map((start, index) => (index === 0 ? 0 : indexOfDay(profile, start, 'civil')));
  const months = starts.map((start, index) => ({ start, grid: [header, ...rows.slice(cuts[index], cuts[index + 1])] }));
  return { profile, months, grid: months.flatMap(({ grid }) => grid) };
}

/** kW. */
export function peakOf({ drawn, minutes }: Profile): number {
  return (
    drawn
      .largest(1)[0]
      ?.times(60 / minutes)
      .toNumber() ?? 0
  );
}
