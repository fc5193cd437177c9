import { parseConditions } from '../tariff/conditions';
import { QUALITY } from '../tariff/vocabulary';
import { hasBaseUse, isCharging, isHousehold, zoneCount } from './labels/group-names';
import { printedConditions } from './labels/variants';
import { printedZone } from './labels/zones';
import { familiesOf, type RateLine, rateTable, rectangular } from './rate-table';
import { FIRST_QUALITY_ZONES } from './rates/loose-labels';

/** The last years of the transitional charge and of the subscription. */
const LAST_TRANSITIONAL = 2025;
const LAST_SUBSCRIPTION = 2026;

const words = (conditions: string): string => printedConditions(parseConditions(conditions)).join(', ');
const LOWER_BANDS = ['zuzycie_roczne<500', 'zuzycie_roczne>=500; zuzycie_roczne<=1200'];
const CAPACITY_BANDS = [...LOWER_BANDS, 'zuzycie_roczne>1200; zuzycie_roczne<=2800', 'zuzycie_roczne>2800'];
const POWER_USES = ['sm<=0,1', 'sm>0,1'];

/** An empty rate table to type a tariff into. An X stands where a group has no such rate. */
export function blankGrid(
  groups: readonly string[],
  { year = FIRST_QUALITY_ZONES }: { year?: number } = {},
): string[][] {
  const line = (code: string, unit: string, variant = ''): RateLine => ({ code, unit, variant, cells: [] });
  const qualityZones = year >= FIRST_QUALITY_ZONES ? ['szczytowa', 'pozaszczytowa', 'jednostrefowa'] : [];
  const national = [
    ...qualityZones.map((zone) => line(QUALITY, 'zł/MWh', zone)),
    line('oze', 'zł/MWh'),
    line('kogeneracyjna', 'zł/MWh'),
    line('mocowa', 'zł/kWh'),
    ...CAPACITY_BANDS.map((band) => line('mocowa', 'zł/m-c', words(band))),
  ];
  const tables = familiesOf(groups).map((names) => rateTable(names, linesFor(names, year)));
  return rectangular([...tables, rateTable([], national)]);
}

function linesFor(names: readonly string[], year: number): RateLine[] {
  const household = isHousehold(names[0]!);
  const energy = /^[AB]\d/.test(names[0]!) ? 'zł/MWh' : 'zł/kWh';
  const power = household ? 'zł/m-c' : 'zł/kW/m-c';
  const lines = (code: string, unit: string, variantsOf: (name: string) => string[] = () => ['']): RateLine[] =>
    [...new Set(names.flatMap(variantsOf))].map((variant) => ({
      code,
      unit,
      variant,
      cells: names.map((name) => (variantsOf(name).includes(variant) ? '' : 'X')),
    }));
  return [
    ...lines('sieciowa_stala', power, (name) =>
      (household ? ['fazy=1', 'fazy=3'] : isCharging(name) ? POWER_USES : ['']).map(words),
    ),
    ...lines(
      'sieciowa_zmienna',
      energy,
      names.every((name) => variableRates(name)[0] === 'całodobowa') ? undefined : variableRates,
    ),
    ...(year < FIRST_QUALITY_ZONES ? lines(QUALITY, energy) : []),
    ...(year <= LAST_SUBSCRIPTION ? lines('abonamentowa', 'zł/m-c', (name) => (name === 'R' ? [] : [''])) : []),
    ...(year <= LAST_TRANSITIONAL
      ? lines('przejsciowa', power, () => (household ? [...LOWER_BANDS, 'zuzycie_roczne>1200'] : ['']).map(words))
      : []),
  ];
}

function variableRates(name: string): string[] {
  if (isCharging(name)) return POWER_USES.map((use) => `całodobowa, ${words(use)}`);
  const count = zoneCount(name) ?? 1;
  if (count === 1) return ['całodobowa'];
  if (count > 2) return ['przedpoludnie', 'popoludnie', 'pozostale', 'dolina'].slice(0, count).map(printedZone);
  const night = 'nocna / pozaszczytowa';
  return ['dzienna / szczytowa', night, ...(hasBaseUse(name) ? [`${night}, ${words('zuzycie=ponad_baze')}`] : [])];
}
