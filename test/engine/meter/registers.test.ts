import type { Cell } from '../../../src/engine/basics/cell';
import { readProfile } from '../../../src/engine/meter/read-profile';
import {
  AUTUMN,
  byDay,
  comma,
  expectReadings,
  faultOf,
  ORDINARY,
  type Reading,
  readings,
  reportOf,
  SPRING,
} from './exports';

const all = readings(ORDINARY);

/** The counter at the start, and then at the end of each interval. */
function states(of: Reading[], first = 1_500_000.123): [string, number][] {
  let watts = Math.round(first * 1000);
  return [
    [of[0]!.start, first],
    ...of.map((r): [string, number] => [r.trueEnd, (watts += Math.round(r.kwh * 1000)) / 1000]),
  ];
}

const headed = (rows: Cell[][], header = 'Energia czynna pobrana [kWh]') => [['Data', header], ...rows];
const replaced = (rows: [string, number][], at: number, cell: Cell) =>
  rows.map((row, index) => (index === at ? [row[0], cell] : row));

test.each<[string, Cell[][]]>([
  ['in order', states(all)],
  ['newest first', states(all).reverse()],
  ['in no order', states(all).sort((first, second) => (first[1] % 0.7) - (second[1] % 0.7))],
  ['as text', states(all).map(([stamp, state]) => [stamp, comma(state)])],
  ['of a new meter', states(all, 0)],
  ['of a few hours', states(all).slice(0, 5)],
  ['of one day, at a low state', states(all, 250).slice(0, 24)],
  ['that start each day anew', byDay(all).flatMap((day) => states(day, 0).slice(1))],
  ['with a lost reading', replaced(states(all), 9, '')],
  ['with a reading lost as 0', replaced(states(all), 9, 0)],
  ['across a change of meter', [...states(all).slice(0, 40), ...states(all, 5).slice(40)]],
])('registers %s are not taken for use', (_, rows) => {
  for (const gapsAsZero of [false, true]) expect(faultOf(headed(rows), { gapsAsZero }).needs).toBe('odczyty');
});

test('use that rises for a day, or steps up once, is not taken for registers', () => {
  expect(
    readProfile(all.map((r) => [r.start, r.ordinal + 1]))
      .drawn.total()
      .toNumber(),
  ).toBe(900);
  expect(readProfile(all.map((r, index) => [r.start, index < 9 ? 500 : 501])).count).toBe(72);
});

test.each([ORDINARY, SPRING, AUTUMN])('odczyty=stany takes exact differences from %s', (day) => {
  for (const step of [60, 15]) {
    const of = readings(day, 3, step);
    expectReadings(readProfile(headed(states(of)), { readings: 'registers' }), of);
    expectReadings(
      readProfile(headed(states(of).reverse(), 'Stan licznika'), { readings: 'registers', stamp: 'start' }),
      of,
    );
  }
});

test('odczyty=zuzycie takes them as they are', () => {
  const rows = all.map((r, index) => [r.start, 5000 + index]);
  expect(readProfile(rows, { readings: 'use' }).drawn.at(71).toNumber()).toBe(5071);
});

test.each(['Moc średnia [kW]', 'Energia pobrana [kWh]', 'Zużycie', 'Różnica'])(
  '"%s" beside a register is read',
  (header) => {
    const rows = states(all)
      .slice(1)
      .map(([stamp, state], index) => [stamp, state, all[index]!.kwh]);
    const grid = [['Data', 'Energia czynna pobrana [kWh]', header], ...rows];
    expectReadings(readProfile(grid), all);
    expectReadings(readProfile(grid, { readings: 'use' }), all);
    expectReadings(readProfile(grid, { readings: 'registers' }), all.slice(1));
  },
);

test('a forecast or an unknown column does not stand in for a register', () => {
  for (const header of ['Prognoza [kWh]', 'Foo']) {
    const rows = states(all).map(([stamp, state], index) => [stamp, state, index % 5]);
    expect(faultOf([['Data', 'Pobór [kWh]', header], ...rows]).needs).toBe('odczyty');
  }
});

test('rows of registers yield to rows of power', () => {
  const rows = states(all)
    .slice(1)
    .flatMap(([stamp, state], index) => [
      [stamp, state, 'energia pobrana [kWh]'],
      [stamp, all[index]!.kwh, 'moc pobrana [kW]'],
    ]);
  expectReadings(readProfile([['Data', 'Wartość', 'Rodzaj'], ...rows]), all);
});

test('a register that stands still is one too', () => {
  const grid = [['Data', '1.8.1', '1.8.2', '2.8.0'], ...states(all).map((row) => [...row, 5000, 12.5])];
  expect(faultOf(grid).needs).toBe('odczyty');
  const profile = readProfile(grid, { readings: 'registers' });
  expectReadings(profile, all);
  expect(profile.others.fed!.values.total().toNumber()).toBe(0);
});

test('beside mean power, the registers of the other series give their differences', () => {
  const rows = states(all)
    .slice(1)
    .map(([stamp, state], index) => [stamp, state, 700 + index, 55, all[index]!.kwh]);
  const profile = readProfile([
    ['Data', 'Pobór [kWh]', 'Indukcyjna [kvarh]', 'Pojemnościowa [kvarh]', 'Moc [kW]'],
    ...rows,
  ]);
  expectReadings(profile, all);
  const { inductive, capacitive } = profile.others;
  expect([inductive!.values.total().toNumber(), capacitive!.values.total().toNumber()]).toEqual([71, 0]);
});

test('a day that only rises from nothing is read, with a warning', () => {
  expect(reportOf(readProfile(all.slice(0, 24).map((r) => [r.start, r.ordinal])))).toMatch(/keep rising/);
});

test('a multiplier scales registers, and leaves use alone', () => {
  const header = ['Data', 'Pobór [kWh]', 'Mnożna'];
  const rows = states(all).map((row) => [...row, 40]);
  expectReadings(
    readProfile([header, ...rows], { readings: 'registers' }),
    all.map((r) => ({ ...r, kwh: Math.round(r.kwh * 40_000) / 1000 })),
  );
  expectReadings(readProfile([header, ...all.map((r) => [r.start, r.kwh, 40])]), all);
  rows[5]![2] = 60;
  expect(faultOf([header, ...rows], { readings: 'registers' }).text.en).toMatch(/^Row 7: the multiplier/);
});

test('a lost register is a gap, over which luki=zero keeps the energy', () => {
  const grid = headed(replaced(states(all), 9, 0));
  expect(faultOf(grid, { readings: 'registers' }).text.en).toMatch(/a gap.* 08:00 to 2026-01-30 10:00/);
  const profile = readProfile(grid, { readings: 'registers', gapsAsZero: true });
  expect(profile.drawn.total().toNumber()).toBeCloseTo(
    all.reduce((total, r) => total + r.kwh, 0),
    9,
  );
  expect(reportOf(profile)).toMatch(/spread evenly/);
});

test('a register that falls is named', () => {
  const fault = faultOf(headed(replaced(states(all), 9, 17)), { readings: 'registers' });
  expect(fault.text.en).toMatch(/^Row 11: the register falls from 1500\d+\.\d+ to 17\./);
});
