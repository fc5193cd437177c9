import type { Profile } from '../../../engine/meter/profile';
import { monthlyGrids, type MonthOfGrid, type ProfileGrid } from '../../../engine/meter/profile-grid';
import type { Language } from '../../../engine/basics/text';

/** A profile as the pane writes it: month under month, each with its header. */
export interface CleanProfile {
  readonly profile: Profile;
  readonly months: readonly MonthOfGrid[];
  readonly grid: ProfileGrid;
}

export function cleanProfile(profile: Profile, language: Language): CleanProfile {
  const months = monthlyGrids(profile, language);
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
