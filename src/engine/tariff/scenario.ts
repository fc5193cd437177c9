import { remembered } from '../basics/remembered';
import type { Decimal } from '../basics/decimal';
import { invalid } from '../basics/errors';
import { closest, findByKey, keyOf } from '../basics/spelling';
import type { Text } from '../basics/text';
import { unbelievable } from './believable';
import { LIST_KINDS } from './chapter-vocabulary';
import { rateZones } from './groups';
import { listRows } from './lookup';
import type { Tariff } from './model';
import { scenarioMessages } from './scenario-words';
import type { Basis } from './units';
import { COMPONENT_CODES, OPERATOR_CODES, QUALITY, ZONED_CODES } from './vocabulary';
import { zoneCodeOf } from './zone-names';

/** In zł/kWh, zł/kW/month or zł/month. */
export interface GivenRate {
  readonly value: Decimal;
  /** Where the user typed a unit. */
  readonly basis?: Basis;
}

/** An overlay on the tariff. Both maps are keyed by `scenarioKey`. */
export interface Scenario {
  /** `stawka.KOD` and `stawka.KOD.STREFA`. */
  readonly rates?: ReadonlyMap<string, GivenRate>;
  /** `zmiana.KOD`, and `zmiana` under the empty key. */
  readonly changes?: ReadonlyMap<string, Decimal>;
}

export interface NotedValue {
  readonly value: Decimal;
  readonly notes: readonly Text[];
}

const CODES_WITH_ZONES = [...ZONED_CODES, QUALITY];
const COMPONENT_KEYS = new Set(COMPONENT_CODES.map(keyOf));

/** One key for every spelling of `KOD` or `KOD.STREFA`. */
export function scenarioKey(typed: string): string {
  const key = keyOf(typed);
  const zoned = CODES_WITH_ZONES.map((code) => `${keyOf(code)}.`).find((prefix) => key.startsWith(prefix));
  return zoned ? zoned + keyOf(zoneCodeOf(key.slice(zoned.length))) : key;
}

/** A note that also tells which entry of the scenario was applied. */
interface ScenarioNote extends Text {
  readonly entry: string;
}

type Noted = Pick<NotedValue, 'notes'>;

function keyIn(overlay: ReadonlyMap<string, unknown> | undefined, code: string, zone: string): string | undefined {
  return overlay && [keyOf(`${code}.${zone}`), keyOf(code)].find((key) => overlay.has(key));
}

function entryOf(option: string, key: string): string {
  return key === '' ? option : `${option}.${spelt(key)}`;
}

/** A key with its component's code as users write it. */
function spelt(key: string): string {
  return key.replace(/^[^.]+/, (head) => findByKey(COMPONENT_CODES, head) ?? head);
}

function noteOf(option: string, key: string, words: Text): ScenarioNote {
  return { ...words, entry: entryOf(option, key) };
}

/** @param basisOf What the rate is charged on, if that is energy, power or a month. */
export function replacedRate(
  { rates }: Scenario,
  code: string,
  zone: string,
  basisOf: () => Basis | undefined,
): (NotedValue & GivenRate) | undefined {
  const key = keyIn(rates, code, zone);
  const given = key === undefined ? undefined : rates?.get(key);
  if (!given) return undefined;
  const basis = basisOf();
  if (given.basis && given.basis !== basis) {
    // The capacity charge has a rate on energy and monthly bands side by side, each for its own customers.
    if (code === 'mocowa' && given.basis !== 'kW') return undefined;
    throw invalid(scenarioMessages.wrongBasis(code, basis), 'opcje');
  }
  if (basis && !given.basis) checkBareNumber(given.value, code, basis);
  return { value: given.value, basis, notes: [noteOf('stawka', key ?? '', scenarioMessages.replaced)] };
}

/** Rates are published in zł/MWh, and the capacity charge on two bases, so a bare number is easily in the wrong unit. */
function checkBareNumber(value: Decimal, code: string, basis: Basis): void {
  const side = unbelievable(code, basis, value);
  if (side === 'high' || (side === 'low' && code === 'mocowa' && basis === 'month')) {
    throw invalid(scenarioMessages.unbelievable(code, value, basis), 'opcje');
  }
}

interface Scaling {
  readonly factor: Decimal;
  readonly note: ScenarioNote;
}

type Changes = NonNullable<Scenario['changes']>;

/** All the rows of a portfolio or a budget share one map of changes. */
const knownScalings = new WeakMap<Changes, Map<string, Scaling | undefined>>();

/** A change of one component takes the place of the general one. */
function scalingOf(changes: Changes, code: string, zone: string): Scaling | undefined {
  const key = keyIn(changes, code, zone) ?? '';
  const change = key !== '' || OPERATOR_CODES.includes(code) ? changes.get(key) : undefined;
  return change && { factor: change.plus(1), note: noteOf('zmiana', key, scenarioMessages.scaled(change)) };
}

export function scaledRate<Rate extends NotedValue>({ changes }: Scenario, rate: Rate, code: string, zone = ''): Rate {
  if (!changes) return rate;
  const known = remembered(knownScalings, changes, () => new Map<string, Scaling | undefined>());
  const scaling = remembered(known, `${code}.${zone}`, () => scalingOf(changes, code, zone));
  return scaling ? { ...rate, value: rate.value.times(scaling.factor), notes: [...rate.notes, scaling.note] } : rate;
}

/** The rate of any line under the scenario. `baseline` is not asked when the rate is replaced, so it may be unknown. */
export function scenarioRate(
  scenario: Scenario,
  code: string,
  basis: Basis | undefined,
  baseline: () => NotedValue,
): NotedValue {
  return scaledRate(scenario, replacedRate(scenario, code, '', () => basis) ?? baseline(), code);
}

/** Refuses a misspelt code, which would otherwise leave the baseline standing unnoticed. */
export function checkScenario(scenario: Scenario, tariff: Tariff, lineCodes: readonly string[] = []): void {
  if (!scenario.rates && !scenario.changes) return;
  const unusual = optionsOf(scenario).flatMap(([option, keys]) =>
    keys.filter((key) => !COMPONENT_KEYS.has(key) && entryOf(option, key) !== 'zmiana').map((key) => ({ option, key })),
  );
  if (unusual.length === 0) return;
  const groups = [...tariff.groups.values()];
  const zoned = CODES_WITH_ZONES.flatMap((code) =>
    [...new Set(groups.flatMap((group) => rateZones(group, code)))].filter(Boolean).map((zone) => `${code}.${zone}`),
  );
  const listed = LIST_KINDS.flatMap((kind) => listRows(tariff, kind).map(({ code }) => code));
  const codes = [...COMPONENT_CODES, ...zoned, ...listed, ...lineCodes];
  const unknown = unusual.find(({ key }) => !findByKey(codes, key));
  if (!unknown) return;
  const component = findByKey(COMPONENT_CODES, unknown.key.split('.')[0]);
  const meant =
    component && !zoned.some((code) => code.startsWith(component)) ? component : closest(unknown.key, codes);
  throw invalid(scenarioMessages.unknownScenarioCode(unknown.option, spelt(unknown.key), meant), 'opcje');
}

/** The statement, with a note on the parts of the scenario that touched none of its lines. */
export function withIdleNote<Lines extends Noted & { readonly lines: readonly Noted[] }>(
  scenario: Scenario,
  statement: Lines,
): Lines {
  if (!scenario.rates && !scenario.changes) return statement;
  const applied = new Set(
    statement.lines.flatMap(({ notes }) => notes.map((note) => (note as Partial<ScenarioNote>).entry)),
  );
  const idle = optionsOf(scenario).flatMap(([option, keys]) =>
    keys.map((key) => entryOf(option, key)).filter((entry) => !applied.has(entry)),
  );
  return idle.length === 0
    ? statement
    : { ...statement, notes: [...statement.notes, scenarioMessages.idleScenario(idle)] };
}

function optionsOf({ rates, changes }: Scenario): [option: string, keys: string[]][] {
  return [
    ['stawka', [...(rates?.keys() ?? [])]],
    ['zmiana', [...(changes?.keys() ?? [])]],
  ];
}
