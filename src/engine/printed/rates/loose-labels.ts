import type { Text } from '../../basics/text';
import { testsFact, writeConditions } from '../../tariff/conditions';
import { QUALITY, ZONED_CODES } from '../../tariff/vocabulary';
import { hasBaseUse, isCharging, isHousehold, zoneCount } from '../labels/group-names';
import type { Entry } from '../layout/entries';
import { type Claim, doubt, familyKey, gathered, priceOf } from './claim';
import { doubtWords } from './words';

/** Regulation § 56(6). */
export const FIRST_QUALITY_ZONES = 2027;
/** A rate that is given for one case of these facts is given for each, so one without the fact has lost its label. */
const PARTING_FACTS = ['fazy', 'sezon', 'okres', 'sm', 'zuzycie_roczne', 'napiecie'];

/** A rate that says less than its siblings would stand in for all the cases that were not read. */
export function doubtLooseLabels(claims: readonly Claim[]): void {
  const zonedTables = new Set(claims.flatMap(({ code, zone, table }) => (zone ? `${table} ${code}` : [])));
  for (const family of gathered(claims, (claim) => familyKey(claim) + testsFact(claim, 'ceny'))) {
    for (const claim of family) {
      const reason =
        claim.figure.value &&
        !testsFact(claim, 'ceny') &&
        looseness(claim, family, zonedTables.has(`${claim.table} ${claim.code}`));
      if (reason) claim.doubts.push(reason);
    }
  }
}

function looseness(claim: Claim, family: readonly Claim[], amongZones: boolean): Text | undefined {
  if (lacksFact(claim, family) || lacksPartner(claim, family)) return doubtWords.variant;
  if (isOutOfZones(claim, family, amongZones)) return doubtWords.zone;
  return claim.strange.length > 1 ? doubtWords.label(claim.strange.join(' ')) : undefined;
}

function lacksFact(claim: Claim, family: readonly Claim[]): boolean {
  const own = claim.conditions.map((condition) => writeConditions([condition]));
  const narrower = family.filter(
    (other) => other.zone === claim.zone && own.every((each) => writeConditions(other.conditions).includes(each)),
  );
  return PARTING_FACTS.some((fact) => !testsFact(claim, fact) && narrower.some((other) => testsFact(other, fact)));
}

/** An `em` group has two network rates. In G12as the night costs what the day does, up to the base use. */
function lacksPartner(claim: Claim, family: readonly Claim[]): boolean {
  const { group, code } = claim;
  if (isCharging(group)) return code.startsWith('sieciowa') && !testsFact(claim, 'sm');
  if (!hasBaseUse(group) || code !== 'sieciowa_zmienna' || family.some((other) => testsFact(other, 'zuzycie')))
    return false;
  // Without the reduced rate, all the night's energy would be billed at the one that was read.
  return (
    claim.zone === 'noc' || claim.zone === 'pozaszczyt' || family.some((other) => priceOf(other)?.gt(priceOf(claim)!))
  );
}

function isOutOfZones({ code, group, zone, strange }: Claim, family: readonly Claim[], amongZones: boolean): boolean {
  const zoned = ZONED_CODES.includes(code) && (zoneCount(group) ?? 1) > 1;
  const besideZones = family.some((other) => other.zone);
  if (zone !== '')
    return zoned && zoneCount(group) === 2 && new Set(family.map((other) => other.zone).filter(Boolean)).size > 2;
  return zoned
    ? besideZones || amongZones || strange.length > 0
    : code === QUALITY && besideZones && strange.length > 0;
}

/** Where no zone of the quality rate was read, the rate without a zone is billed for every hour of every customer. */
export function doubtFlatQuality(claims: readonly Claim[], entries: readonly Entry[], year: number | undefined): void {
  const quality = claims.filter(({ code }) => code === QUALITY);
  if (quality.some(({ zone }) => zone) || (year ?? FIRST_QUALITY_ZONES) < FIRST_QUALITY_ZONES) return;
  const zoned = entries.filter(
    ({ meaning, mentioned = meaning.codes }) => mentioned.includes(QUALITY) && meaning.zones.length > 0,
  );
  const unread = zoned.some(({ meaning }) => meaning.codes.length === 0);
  const namedFlat =
    zoned.some(({ meaning }) => meaning.groups.length === 0) && claims.some(({ group }) => /^([AB]\d|C2)/.test(group));
  if (unread || namedFlat)
    doubt(
      quality.filter(({ group }) => !isHousehold(group)),
      doubtWords.flatQuality,
    );
}
