import { rateZones } from '../tariff/groups';
import type { Group, Tariff } from '../tariff/model';
import { QUALITY, type RateCode, STATUTORY_CODES } from '../tariff/vocabulary';
import { zoneSource } from '../tariff/zone-calendar';
import type { PrintedFinding } from './findings';
import { zoneCount } from './labels/group-names';
import { gathered } from './rates/claim';
import { findingWords } from './words';

export interface LackingHours {
  /** Groups with the same zones; none for the zones of the quality rate. */
  readonly groups: readonly string[];
  readonly zones: readonly string[];
}

const NEEDED: readonly RateCode[] = ['sieciowa_stala', 'sieciowa_zmienna', QUALITY];

/** The rates that every bill needs. Taryfa may know the national ones by itself. */
export function missingFindings(tariff: Tariff): PrintedFinding[] {
  const groups = [...tariff.groups.values()].filter(({ sheet }) => !sheet.rules.has('grupa_bazowa'));
  const own = NEEDED.map((code) => ({
    code,
    names: groups.filter((group) => lacksRate(group, code)).map(({ name }) => name),
  }));
  const { from } = tariff.validity;
  const national = (STATUTORY_CODES as RateCode[]).filter(
    (code) =>
      !tariff.rows.some((row) => row.code === code) &&
      !tariff.law.national.rates.get(code)?.some((row) => row.from <= from && from <= row.to),
  );
  return [...own.filter(({ names }) => names.length > 0), ...national.map((code) => ({ code, names: [] }))].map(
    ({ code, names }) => ({
      kind: 'missing',
      text: findingWords.missing(code, names),
    }),
  );
}

function lacksRate(group: Group, code: RateCode): boolean {
  const zones = (group.sheet.rates.get(code) ?? []).map(({ zone }) => zone);
  if (zones.length === 0 || code !== 'sieciowa_zmienna' || zones.includes('')) return zones.length === 0;
  return new Set(zones).size < Math.max(rateZones(group, code).length, zoneCount(group.name) ?? 0);
}

export function lackingHours({ groups }: Tariff): LackingHours[] {
  const zonesOf = ({ zones }: Group): string[] => zones.map(({ code }) => code);
  const all = [...groups.values()];
  const untimed = gathered(
    all.filter((group) => zoneSource(group) === 'none'),
    (group) => zonesOf(group).join(),
  );
  const quality = all.find((group) => group.quality && zoneSource(group.quality) === 'none')?.quality;
  return [
    ...untimed.map((alike) => ({ groups: alike.map(({ name }) => name), zones: zonesOf(alike[0]!) })),
    ...(quality ? [{ groups: [], zones: zonesOf(quality) }] : []),
  ];
}
