import { keyOf } from '../../basics/spelling';
import type { Text } from '../../basics/text';
import { unbelievable } from '../../tariff/believable';
import type { Tariff } from '../../tariff/model';
import { type Basis, RATE_UNITS, type RateUnit } from '../../tariff/units';
import { QUALITY, RATE_BASES, type RateCode, STATUTORY_CODES, ZONED_CODES } from '../../tariff/vocabulary';
import { knownZoneLabel, WHOLE_DAY, zoneCodeOf } from '../../tariff/zone-names';
import { isHousehold, zoneCount, zoneFits } from '../labels/group-names';
import type { Meaning } from '../labels/meaning';
import { isStatutoryBand } from '../labels/variants';
import type { Entry } from '../layout/entries';

import { layoutDoubts } from '../layout/words';
import type { Claim } from './claim';
import { doubtWords } from './words';

const SYNONYMS = ['dzien,szczyt', 'noc,pozaszczyt'];

/** One claim for each group that the figure prices; none if its component or its groups are not known. */
export function claimsOf(entry: Entry, pattern: Tariff | undefined): Claim[] {
  const { figure, meaning } = entry;
  const fitting = meaning.codes.filter((code) => meaning.units.some((unit) => basesOf(code).includes(unit.basis)));
  const codes = fitting.length > 0 ? fitting : meaning.codes;
  const [code] = codes;
  if (!code || meaning.foreign) return [];
  const national = code === QUALITY || STATUTORY_CODES.includes(code);
  // Under `C21, C22a`, a zone's row is for the group that has the zone.
  const zoned = meaning.groups.filter((group) => meaning.zones.some((zone) => zoneFits(group, zone)));
  const named = zoned.length > 0 && ZONED_CODES.includes(code) ? zoned : meaning.groups;
  const groups = named.length > 0 ? [...new Set(named)] : national || meaning.everyGroup ? [''] : [];
  return groups.map((group) => {
    const doubts = [...entry.doubts, ...(codes.length > 1 ? [layoutDoubts.component] : [])];
    const unit = unitOf(entry, code, group, doubts);
    const zone = zoneOf(meaning, code, group, pattern, doubts);
    // The voltage of such a group is in its name.
    const idle = /^[AB]\d|^C(?!11s)\d/.test(group) ? ['dzien', 'napiecie'] : ['dzien'];
    const conditions = meaning.conditions.filter(({ fact, values }) => !idle.includes(fact) && values[0] !== 'bazowe');
    const banded = conditions.some(({ fact }) => fact === 'zuzycie_roczne');
    const lacksBand = code === 'mocowa' && figure.value && (unit.basis === 'month') !== banded;
    if (lacksBand || (banded && !isStatutoryBand(conditions, code))) doubts.push(doubtWords.band);
    const cases = conditions.filter(({ comparison }) => comparison === '=').map(({ fact }) => fact);
    if (new Set(cases).size < cases.length) doubts.push(doubtWords.variant);
    const { from = -Infinity, to = Infinity, gross } = meaning;
    const strange = zone === meaning.strange.join('') ? [] : meaning.strange;
    return {
      figure,
      table: entry.table,
      code,
      group,
      zone,
      conditions,
      unit,
      from,
      to,
      gross,
      mark: figure.mark ?? meaning.mark,
      strange,
      doubts,
    };
  });
}

function basesOf(code: RateCode): readonly Basis[] {
  return RATE_BASES[code];
}

/** The unit beside the figure; else the one in its table that makes it believable; else a guess, with a doubt. */
function unitOf({ figure, meaning, units }: Entry, code: RateCode, group: string, doubts: Text[]): RateUnit {
  const bases = basesOf(code);
  const banded = meaning.conditions.some(({ fact }) => fact === 'zuzycie_roczne');
  const usual = (code === 'mocowa' ? banded : isHousehold(group) || banded) ? bases.at(-1) : bases[0];
  const believable = ({ basis, factor }: RateUnit): boolean =>
    basis === usual && !(figure.value && unbelievable(code, basis, figure.value.times(factor)));
  const fitting = meaning.units.filter(({ basis }) => bases.includes(basis));
  const stated = fitting.length > 1 ? fitting.find(believable) : fitting[0];
  const found = stated ?? (meaning.units.length === 0 ? units.find(believable) : undefined);
  const unit = found ?? RATE_UNITS.find(believable) ?? RATE_UNITS.find(({ basis }) => basis === usual)!;
  const unusual = unit.basis !== usual && code !== 'mocowa' && group !== 'R';
  if (figure.value && (!found || unusual)) doubts.push(doubtWords.unit(unit.name));
  return unit;
}

function zoneOf(meaning: Meaning, code: RateCode, group: string, pattern: Tariff | undefined, doubts: Text[]): string {
  if (code !== QUALITY && !ZONED_CODES.includes(code)) return '';
  const { zones, strange } = meaning;
  const days = meaning.conditions.find(({ fact }) => fact === 'dzien')?.values[0];
  const named = (days && zones.find((zone) => zone.endsWith('szczyt'))) || chosenZone(zones, group, pattern);
  const paired =
    zones.filter((zone) => zone !== 'szczyt' || !named?.endsWith('poludnie')).length < 2 ||
    SYNONYMS.includes([...zones].sort().join()) ||
    (days && zones.includes('dzien'));
  const fits = code === QUALITY || !named || zoneFits(group, named) || (zoneCount(group) === 1 && named === 'strefa1');
  if (!paired || !fits) doubts.push(doubtWords.zone);
  if (named === WHOLE_DAY || (fits && code !== QUALITY && zoneCount(group) === 1)) return '';
  if (days && !named) return days === 'wolny' ? 'wolna' : 'robocza';
  if (days && (code === QUALITY || knownZoneLabel(`${named}_${days}`))) return zoneCodeOf(`${named}_${days}`);
  if (named || !meaning.namesZone || strange.length === 0) return named ?? '';
  // Nobody knows yet what the zones of the quality rate will be called.
  if (code !== QUALITY) doubts.push(doubtWords.label(strange.join(' ')));
  return strange.join('');
}

/** Of `dzienny/szczytowy`, the name that last year's tariff gave the group, or else the usual one. */
function chosenZone(zones: readonly string[], group: string, pattern: Tariff | undefined): string | undefined {
  const earlier = pattern?.groups.get(keyOf(group))?.zones.map(({ code }) => code) ?? [];
  const usual = /^([AB]\d\d|C\d\da?|G12r)$/.test(group) ? ['szczyt', 'pozaszczyt'] : ['dzien', 'noc'];
  return (
    [...zones.filter((zone) => zone.endsWith('poludnie')), ...earlier, ...usual].find((zone) => zones.includes(zone)) ??
    zones[0]
  );
}
