import { dateOf, type Day, dayOf } from '../../basics/day';
import { STATUTORY_CODES } from '../../tariff/vocabulary';
import type { Entry } from '../layout/entries';
import type { Claim } from './claim';

/** Without a first day, the latest year that the tables name. */
export function tariffYear(entries: readonly Entry[], from: Day | undefined): number | undefined {
  if (from !== undefined) return dateOf(from).year;
  return entries.reduce((latest, { meaning }) => Math.max(latest, meaning.year ?? 0), 0) || undefined;
}

/** The rates of another year are set aside only where the same groups are also priced for the tariff's own. */
export function otherYearsOf(entries: readonly Entry[], year: number | undefined): Set<number | undefined> {
  const inTables = entries.filter(({ meaning }) => !STATUTORY_CODES.includes(meaning.codes[0] ?? ''));
  const keysOf = ({ meaning, networkGroups = [] }: Entry): readonly string[] =>
    [meaning.groups, networkGroups, meaning.codes].find(({ length }) => length > 0) ?? [];
  const current = new Set(inTables.filter(({ meaning }) => (meaning.year ?? year) === year).flatMap(keysOf));
  const others = inTables.filter(
    (entry) => (entry.meaning.year ?? year) !== year && keysOf(entry).some((key) => current.has(key)),
  );
  return new Set(others.map(({ meaning }) => meaning.year));
}

export function isUndated({ meaning }: Entry): boolean {
  return (meaning.from ?? meaning.to) === undefined;
}

/** A statutory rate ends with its calendar year, though the tariff that prints it may run on. */
export function withinYear(claim: Claim, year: number | undefined): Claim {
  const dated = [claim.from, claim.to].find(Number.isFinite);
  const own = dated === undefined ? year : dateOf(dated).year;
  if (own === undefined || !claim.figure.value) return claim;
  return {
    ...claim,
    from: Math.max(claim.from, dayOf(own, 1, 1)),
    to: Number.isFinite(claim.to) ? claim.to : dayOf(own, 12, 31),
  };
}
