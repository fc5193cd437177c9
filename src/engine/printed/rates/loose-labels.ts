import type { Text } from '../../basics/text';
import { testsFact, writeConditions } from '../../tariff/conditions';
import { QUALITY, ZONED_CODES } from '../../tariff/vocabulary';
import { hasBaseUse, isCharging, zoneCount } from '../labels/group-names';
import { type Claim, familyKey, gathered, priceOf } from './claim';
import { doubtWords } from './words';

/** A rate that is given for one case of these facts is given for each, so one without the fact has lost its label. */
const PARTING_FACTS = ['fazy', 'sezon', 'okres', 'sm', 'zuzycie_roczne', 'napiecie'];

/** A rate that says less than its siblings would stand in for all the cases that were not read. */
export function doubtLooseLabels(claims: readonly Claim[]): void {
  for (const family of gathered(claims, (claim) => familyKey(claim) + testsFact(claim, 'ceny'))) {
    for (const claim of family) {
      const reason = claim.figure.value && !testsFact(claim, 'ceny') && looseness(claim, family);
      if (reason) claim.doubts.push(reason);
    }
  }
}

function looseness(claim: Claim, family: readonly Claim[]): Text | undefined {
  if (lacksFact(claim, family) || lacksPartner(claim, family)) return doubtWords.variant;
  if (lacksZone(claim, family)) return doubtWords.zone;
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

function lacksZone({ code, group, zone, strange }: Claim, family: readonly Claim[]): boolean {
  const zoned = ZONED_CODES.includes(code) && (zoneCount(group) ?? 1) > 1;
  const besideZones = family.some((other) => other.zone);
  if (zone !== '') return false;
  return zoned ? besideZones || strange.length > 0 : code === QUALITY && besideZones && strange.length > 0;
}
