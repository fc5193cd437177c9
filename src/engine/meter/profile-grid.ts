import { DAY_MINUTES, spanAround } from '../basics/clock';
import { type Day, monthsTouching } from '../basics/day';
import { GRID_HEADERS, SERIES_LABELS } from './report-words';
import type { Language } from '../basics/text';
import { indexOfDay, instantAt, isReactive, type OtherSeries, periodOf, type Profile, SERIES_NAMES } from './profile';

export type ProfileGrid = (string | number)[][];

export interface MonthOfGrid {
  readonly start: Day;
  /** The header and the month's rows: a profile by itself. */
  readonly grid: ProfileGrid;
}

/**
 * A header, then a row for each interval: its start as a serial, each series, and the zone.
 * It reads back to the same profile without options. Zone names are the user's text: escape them when writing.
 */
export function profileGrid(profile: Profile, language: Language = 'pl'): ProfileGrid {
  const { zones, clock } = profile;
  const columns = SERIES_NAMES.flatMap((name) => {
    const series: OtherSeries | undefined = name === 'drawn' ? { values: profile.drawn } : profile.others[name];
    const unit = isReactive(name) ? 'kvarh' : 'kWh';
    const header = `${SERIES_LABELS[name][language]} [${unit}]`;
    return series ? [{ header, values: series.values.toNumbers(), from: 0, to: profile.count, ...series.covers }] : [];
  });
  const grid: ProfileGrid = [[GRID_HEADERS[clock][language], ...columns.map((column) => column.header)]];
  if (zones) grid[0]!.push(GRID_HEADERS.zone[language]);

  let span = spanAround(profile.start, clock);
  for (let index = 0; index < profile.count; index++) {
    const instant = instantAt(profile, index);
    if (instant >= span.to) span = spanAround(instant, clock);
    const readings = columns.map(({ values, from, to }) => (index >= from && index < to ? values[index]! : ''));
    const zone = zones ? [zones.names[zones.indexes[index]!]!] : [];
    grid.push([(instant + span.offset) / DAY_MINUTES, ...readings, ...zone]);
  }
  return grid;
}

/**
 * The same grid cut into months, each small enough for one formula in Excel on the web.
 * Bills follow civil months. The hour by which data in winter time runs into the next one stays with its own.
 */
export function monthlyGrids(profile: Profile, language: Language = 'pl'): MonthOfGrid[] {
  const [header = [], ...rows] = profileGrid(profile, language);
  const starts = monthsTouching(periodOf(profile)).map(({ from }) => from);
  const cuts = starts.map((start, index) => (index === 0 ? 0 : indexOfDay(profile, start, 'civil')));
  return starts.map((start, index) => ({ start, grid: [header, ...rows.slice(cuts[index], cuts[index + 1])] }));
}
