// Every figure here is invented, and the sheets say so.
import { type Language, type Text, text } from '../../../engine/basics/text';
import { DATE, MONEY, PERCENT } from '../../layouts/formats';
import { type InputColumn, WHOLE } from '../../layouts/report';
import type { NewCell, Value } from '../../workbook/workbook';

export const KINDS = {
  fixed: text('stały', 'fixed'),
  variable: text('zmienny', 'variable'),
  revenue: text('przychód', 'revenue'),
  account: text('konto', 'account'),
};
export const KEYS = {
  power: text('moc', 'power'),
  energy: text('energia', 'energy'),
  meters: text('liczniki', 'meters'),
};
export const YES = text('tak', 'yes');

export const COST_COLUMNS: readonly InputColumn[] = [
  [text('Pozycja', 'Item')],
  [text('Kwota [zł]', 'Amount [zł]'), MONEY],
  [text('Rodzaj', 'Kind')],
  [text('Napięcie', 'Voltage')],
  [text('Klucz', 'Key')],
  [text('Tylko grupy', 'Only groups')],
  [text('Koszt własny (limit X)', 'Own cost (X limit)')],
];

/** The amounts that other cells give. */
export const CALCULATED = ['capital', 'losses', 'upstreamFixed', 'upstreamVariable'] as const;
export type Calculated = (typeof CALCULATED)[number];

type ExampleCost = readonly [
  name: Text,
  amount: number | Calculated,
  kind: Text,
  voltage?: string,
  key?: Text,
  own?: true,
];

export const EXAMPLE_COSTS: readonly ExampleCost[] = [
  [text('Eksploatacja sieci SN', 'Running the MV network'), 380000, KINDS.fixed, 'SN', KEYS.power, true],
  [text('Eksploatacja sieci nN', 'Running the LV network'), 240000, KINDS.fixed, 'nN', KEYS.power, true],
  [text('Odczyty i obsługa odbiorców', 'Readings and customer service'), 36000, KINDS.fixed, 'SN', KEYS.meters, true],
  [text('Zwrot z kapitału', 'Return on capital'), 'capital', KINDS.fixed, 'SN', KEYS.power],
  [text('Energia na pokrycie strat', 'Energy for losses'), 'losses', KINDS.variable, 'SN', KEYS.energy],
  [text('Operator nadrzędny: opłaty stałe', 'Upstream: fixed charges'), 'upstreamFixed', KINDS.fixed, 'SN', KEYS.power],
  [
    text('Operator nadrzędny: opłaty zmienne', 'Upstream: variable charges'),
    'upstreamVariable',
    KINDS.variable,
    'SN',
    KEYS.energy,
  ],
  [text('Energia bierna, przekroczenia, usługi', 'Reactive energy, excesses, services'), 28000, KINDS.revenue],
  [text('Saldo konta regulacyjnego', 'Regulatory account'), 21000, KINDS.account],
];

export function exampleCosts(language: Language): (Value | NewCell | undefined)[][] {
  return EXAMPLE_COSTS.map(([name, amount, kind, voltage, key, own]) => [
    name[language],
    typeof amount === 'number' ? amount : {},
    kind[language],
    voltage,
    key?.[language],
    undefined,
    own && YES[language],
  ]);
}

const energyIn = (zone: string): InputColumn => [text(`Energia ${zone}[kWh]`, `Energy ${zone}[kWh]`), WHOLE];
const weightOf = (zone: string): InputColumn => [text(`Waga ${zone}`, `Weight ${zone}`), '0.00'];
const SIZE: readonly InputColumn[] = [
  [text('Grupa', 'Group')],
  [text('Liczniki', 'Meters'), WHOLE],
  [text('Moc [kW]', 'Power [kW]'), WHOLE],
  energyIn(''),
  energyIn('szczyt '),
  energyIn('pozaszczyt '),
];
const spare = (count: number): InputColumn[] => Array.from({ length: count }, () => ['', 'General']);

export const VOLUME_COLUMNS: readonly InputColumn[] = [
  ...SIZE,
  weightOf('szczyt'),
  weightOf('pozaszczyt'),
  [text('Limit udziału opłat stałych', 'Fixed share cap'), PERCENT],
  ...spare(6),
];
export const UPSTREAM_COLUMNS: readonly InputColumn[] = [...SIZE, ...spare(3)];

const none = undefined;
export const EXAMPLE_VOLUMES = [
  ['B21', 4, 1800, 7200000, none, none, none, none, 0.6],
  ['C21', 12, 900, 2100000, none, none, none, none, 0.5],
  ['C22a', 5, 400, none, 350000, 750000, 1.5, 1, 0.5],
  ['C11', 60, 600, 750000, none, none, none, none, 0.3],
  ['G11', 240, 480, 500000, none, none, none, none, 0.25],
];

/** A tariff table keeps its Polish headers in either language. */
export const RATE_COLUMNS: readonly InputColumn[] = [
  ['Grupa'],
  ['Kod'],
  ['Strefa'],
  ['Wartość', 'General'],
  ['Jednostka'],
];
export const EXTRA_COLUMNS: readonly InputColumn[] = [
  ...['Rodzaj', 'Grupa', 'Kod', 'Strefa', 'Warunek', 'Wartość', 'Jednostka'].map((title) => [title] as const),
  ['Od', DATE],
  ['Do', DATE],
];

const rates = (
  group: string,
  fixed: number,
  zones: Readonly<Record<string, number>>,
  subscription: number,
): Value[][] => [
  [group, 'sieciowa stała', '', fixed, group === 'G11' ? 'zł/m-c' : 'zł/kW/m-c'],
  ...Object.entries(zones).map(([zone, rate]) => [
    group,
    'sieciowa zmienna',
    zone,
    rate,
    group === 'B21' ? 'zł/MWh' : 'zł/kWh',
  ]),
  [group, 'abonamentowa', '', subscription, 'zł/m-c'],
];

export const EXAMPLE_PRESENT = [
  ...rates('B21', 20.4, { '': 81.5 }, 15),
  ...rates('C21', 21.9, { '': 0.1185 }, 9),
  ...rates('C22a', 23.8, { szczyt: 0.143, pozaszczyt: 0.095 }, 9),
  ...rates('C11', 11.2, { '': 0.262 }, 4),
  ...rates('G11', 14.6, { '': 0.305 }, 4),
];

export const EXAMPLE_HOURS = [
  ['strefa', 'C22a', '', 'szczyt', '', '08:00-11:00, 16:00-21:00'],
  ['strefa', 'C22a', '', 'pozaszczyt', '', '11:00-16:00, 21:00-08:00'],
];
