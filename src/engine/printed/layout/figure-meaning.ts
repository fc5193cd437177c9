import { testsFact } from '../../tariff/conditions';
import { QUALITY, type RateCode, STATUTORY_CODES, ZONED_CODES } from '../../tariff/vocabulary';
import { WHOLE_DAY } from '../../tariff/zone-names';
import { type Meaning, NO_MEANING } from '../labels/meaning';
import type { Frame } from './frame';
import type { Label, Line, Slot } from './line';

/** Where zones run one way and components the other, the zones are the variable rate's alone. */
export function crossesZones(row: Meaning, column: Meaning | undefined, { codes }: Frame): boolean {
  const [named, other] = row.codes[0] ? [row, column] : [column, row];
  const [code] = named?.codes ?? [];
  return (
    !!code &&
    !ZONED_CODES.includes(code) &&
    codes.has('sieciowa_zmienna') &&
    named!.zones.length === 0 &&
    !!other?.zones[0]
  );
}

/** A national rate may have a row of its own in such a table, named by its component and not by a group. */
export function isGroupless({ codes: [code] }: Meaning, row: Meaning, { groupsDown }: Frame): boolean {
  return (
    code !== undefined &&
    row.codes[0] === code &&
    (STATUTORY_CODES.includes(code) || (groupsDown && row.strange.length === 0) || row.zones.length > 0)
  );
}

/** A table may have a column of units before each set of groups, or print the unit after the figure. */
export function unitBeside(labels: readonly Label[], { slots }: Line, slot: Slot): Meaning {
  const units = labels.filter(({ meaning }) => meaning.units.length > 0).sort((left, right) => left.from - right.from);
  const trails = units.length > 0 && units[0]!.from > slots[0]!.from && units.at(-1)!.from > slots.at(-1)!.from;
  const nearest = trails ? units.find(({ from }) => from >= slot.to) : units.filter(({ to }) => to <= slot.from).at(-1);
  return { ...NO_MEANING, units: nearest?.meaning.units ?? [] };
}

/** A zone or a billing period tells its component, where the name stands too far off to be matched with the figure. */
export function componentsOf(said: Meaning, { codes: named, disputed }: Frame): readonly RateCode[] {
  const { codes, zones } = said;
  if (disputed) return [disputed];
  if (testsFact(said, 'okres') && codes[0] !== 'abonamentowa')
    return named.has('abonamentowa') && codes.length === 0 ? ['abonamentowa'] : [];
  const zoned = zones.length > 0 && zones[0] !== WHOLE_DAY;
  if (codes.some((code) => !zoned || [...ZONED_CODES, QUALITY, 'mocowa'].includes(code))) return codes;
  if (zones.length > 0) return named.has('sieciowa_zmienna') && !named.has('energia') ? ['sieciowa_zmienna'] : [];

  return testsFact(said, 'fazy') && named.has('sieciowa_stala') ? ['sieciowa_stala'] : [];
}
