import { invalid } from '../errors';
import { rateMessages } from '../messages/rates';
import { type Decimal } from '../numbers/decimal';
import type { Text } from '../text';
import { keyOf, nearest } from '../typed/words';
import type { Tariff } from './model';
import { COMPONENT_CODES, OPERATOR_CODES, ZONED_CODES } from './vocabulary';
import { zoneCodeOf } from './zone-names';

/** An overlay on the tariff. Both maps are keyed by `scenarioKey`. */
export interface Scenario {
  /** `stawka.KOD` and `stawka.KOD.STREFA`. */
  readonly rates?: ReadonlyMap<string, Decimal>;
  /** `zmiana.KOD`, and `zmiana` under the empty key. */
  readonly changes?: ReadonlyMap<string, Decimal>;
}

export interface NotedValue {
  readonly value: Decimal;
  readonly notes: readonly Text[];
}

/** One key for every spelling of `KOD` or `KOD.STREFA`. */
export function scenarioKey(typed: string): string {
  const key = keyOf(typed);
  const zoned = ZONED_CODES.map((code) => `${keyOf(code)}.`).find((prefix) => key.startsWith(prefix));
  return zoned ? zoned + keyOf(zoneCodeOf(key.slice(zoned.length))) : key;
}

function entryFor(overlay: Scenario['rates'], code: string, zone: string): Decimal | undefined {
  return overlay && (overlay.get(keyOf(`${code}.${zone}`)) ?? overlay.get(keyOf(code)));
}

export function replacedRate(scenario: Scenario, code: string, zone = ''): NotedValue | undefined {
  const value = entryFor(scenario.rates, code, zone);
  return value && { value, notes: [rateMessages.replaced(code)] };
}

/** A change of one component takes the place of the general one. */
export function scaledRate<Rate extends NotedValue>(scenario: Scenario, rate: Rate, code: string, zone = ''): Rate {
  const { changes } = scenario;
  const change =
    entryFor(changes, code, zone) ?? (changes && OPERATOR_CODES.includes(code) ? changes.get('') : undefined);
  if (!change) return rate;
  return { ...rate, value: rate.value.times(change.plus(1)), notes: [...rate.notes, rateMessages.scaled(change)] };
}

/** The rate of any line under the scenario. `baseline` is not asked when the rate is replaced, so it may be unknown. */
export function scenarioRate(scenario: Scenario, code: string, baseline: () => NotedValue): NotedValue {
  return scaledRate(scenario, replacedRate(scenario, code) ?? baseline(), code);
}

/** Refuses a misspelt code, which would otherwise leave the baseline standing unnoticed. */
export function checkScenario(scenario: Scenario, tariff: Tariff, lineCodes: readonly string[] = []): void {
  if (!scenario.rates && !scenario.changes) return;
  const zones = new Set([...tariff.groups.values()].flatMap((group) => group.zones.map(({ code }) => code)));
  const zoned = ZONED_CODES.flatMap((code) => [...zones].map((zone) => `${code}.${zone}`));
  const codes = [...COMPONENT_CODES, ...zoned, ...lineCodes];
  const keys = new Set(codes.map(keyOf));
  for (const [option, overlay] of [['stawka', scenario.rates] as const, ['zmiana', scenario.changes] as const]) {
    for (const key of overlay?.keys() ?? []) {
      if (keys.has(key) || (key === '' && option === 'zmiana')) continue;
      throw invalid(rateMessages.unknownScenarioCode(option, key, nearest(key, codes)), 'opcje');
    }
  }
}

/** Says which parts of the scenario touched none of these lines. */
export function idleScenarioNotes(scenario: Scenario, lines: readonly { code: string; zone?: string }[]): Text[] {
  if (!scenario.rates && !scenario.changes) return [];
  const touched = new Set(lines.flatMap(({ code, zone }) => [keyOf(code), keyOf(`${code}.${zone}`)]));
  const keys = [...(scenario.rates?.keys() ?? []), ...(scenario.changes?.keys() ?? [])];
  const idle = keys.filter((key) => key !== '' && !touched.has(key));
  return idle.length === 0 ? [] : [rateMessages.noOwnLine(idle)];
}
