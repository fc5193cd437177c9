import { indexOfDay, type Profile, seriesOf } from '../../../src/engine/meter/profile';
import { monthlyGrids, profileGrid } from '../../../src/engine/meter/profile-grid';
import { readProfile } from '../../../src/engine/meter/read-profile';
import { summarise } from '../../../src/engine/meter/summary';
import type { Cell } from '../../../src/engine/basics/cell';
import { AUTUMN, byDay, faultOf, ORDINARY, type Reading, readings, reportOf, serial, SPRING } from './exports';

const quarters = readings(AUTUMN, 3, 15);
const hourly = readings(AUTUMN);
const block = (all: Reading[], kind: string, value: (r: Reading) => number) => all.map((r) => [r.end, value(r), kind]);
const prosumer: Cell[][] = [
  ['Data', 'Wartość', 'Rodzaj'],
  ...block(quarters, 'pobrana [kWh]', (r) => (r.minute % 60 === 0 ? 3 : 0)),
  ...block(quarters, 'oddana [kWh]', (r) => (r.minute % 60 === 0 ? 0 : 0.5)),
  ...block(hourly, 'bierna indukcyjna [kVArh]', () => 0.1),
  ...block(quarters, 'bierna pojemnościowa [kVArh]', () => 0.01),
  ...block(hourly.slice(0, 49), 'pobrana po zbilansowaniu [kWh]', () => 1.5),
  ...block(quarters, 'generacja [kWh]', () => 7),
];
const PGE_HEADER = ['Kod PPE', 'DataOdczytu', 'Kierunek', ...Array.from({ length: 24 }, (_, hour) => `H${hour + 1}`)];
const pge = (date: string, kind: string, value: (hour: number) => Cell) => [
  '1',
  date,
  kind,
  ...Array.from({ length: 24 }, (_, hour) => value(hour)),
];

test('series of mixed steps and lengths are told apart, and each clock hour is netted', () => {
  const profile = readProfile(prosumer);
  expect(summarise(profile)).toEqual({
    intervals: 292,
    minutes: 15,
    firstDay: '2026-10-24',
    lastDay: '2026-10-26',
    drawnKWh: 219,
    fedKWh: 109.5,
    nettedDrawnKWh: 109.5,
    inductiveKvarh: 7.3,
    capacitiveKvarh: 2.92,
  });
  expect(reportOf(profile)).toMatch(/Ignored series: generacja/);
});

test('a series that ends early cannot be billed unless gaps count as zero', () => {
  const grid = [['Data', 'Pobór', 'Oddanie'], ...hourly.map((r, index) => [r.start, 1, index < 24 ? 2 : ''])];
  expect(() => seriesOf(readProfile(grid), 'fed')).toThrow(/covers only 2026-10-24 00:00 to 2026-10-25 00:00/);
  expect(
    seriesOf(readProfile(grid, { gapsAsZero: true }), 'fed')
      ?.total()
      .toNumber(),
  ).toBe(48);
});

test('a gap inside any series is an error', () => {
  expect(faultOf(prosumer.filter((_, row) => row !== 300)).text.en).toMatch(/^Row 301: a gap, no readings \(Fed\)/);
});

test('24:00 on the last of January belongs to January', () => {
  const profile = readProfile([
    ['2026-01-31 24:00', 1],
    ['2026-02-01 1:00', 2],
  ]);
  const february = indexOfDay(profile, serial('2026-02-01'));
  expect([profile.drawn.total(0, february), profile.drawn.total(february)].map(Number)).toEqual([1, 2]);
});

test('a leap year has 8784 hours, 696 of them in February', () => {
  const profile = readProfile(readings('2024-01-01', 366).map((r) => [serial(r.start), 1]));
  expect([profile.count, monthlyGrids(profile)[1]!.grid.length - 1]).toEqual([8784, 696]);
});

test('the repeated hour at 200% is split evenly', () => {
  const rows = hourly
    .filter((r) => !r.again)
    .map((r) => {
      const runs = r.start === '2026-10-25 02:00' ? 2 : 1;
      return ['PPE:1', 'energia czynna pobrana', r.end, runs * 0.375, runs * 100];
    });
  const profile = readProfile([
    ['Nr punktu poboru energii', 'Rodzaj energii', 'Data i godzina', 'Wartosc[kWh/kvar]', 'Kompletnosc[%]'],
    ...rows,
  ]);
  expect([...profile.drawn.toNumbers()]).toEqual(new Array(73).fill(0.375));
  expect(reportOf(profile)).toMatch(/25.10.2026: .* split evenly/);
});

test('24 columns hold the days of both clock changes', () => {
  const drawn = (row: Cell[]) => [...readProfile([PGE_HEADER, row]).drawn.toNumbers()];
  expect(drawn(pge('20261025', 'En.Czynna Pobrana', (hour) => (hour === 2 ? 2 : 1)))).toEqual(new Array(25).fill(1));
  for (const skipped of [1, 2, 23]) {
    const values = drawn(pge('20260329', 'En.Czynna Pobrana', (hour) => (hour === skipped ? 0 : hour + 1)));
    expect(values).toEqual(Array.from({ length: 24 }, (_, hour) => hour + 1).filter((value) => value !== skipped + 1));
  }
});

test('a signed balance alone stands in for drawn and fed energy', () => {
  const profile = readProfile([
    PGE_HEADER,
    pge('20260701', 'En. Czynna zbilansowana', (hour) => (hour < 4 ? '-0,5' : '1')),
  ]);
  expect(summarise(profile)).toMatchObject({ drawnKWh: 20, fedKWh: 2 });
  expect(reportOf(profile)).toMatch(/only netted energy/);
});

test('mean power of every series becomes energy, and energy is preferred to power', () => {
  const day = readings(ORDINARY, 1, 15);
  const header = ['Data i czas', 'Moc czynna [kW]', 'Moc bierna indukcyjna [kVar]', 'Moc bierna pojemnościowa [kVar]'];
  expect(summarise(readProfile([header, ...day.map((r) => [r.end, 10, 2, 1])]))).toMatchObject({
    drawnKWh: 240,
    inductiveKvarh: 48,
    capacitiveKvarh: 24,
  });
  const both = [['Data', 'Moc [kW]', 'Energia [kWh]', 'Bierna [kvar]'], ...day.map((r) => [r.end, 10, 1, 1])];
  expect(summarise(readProfile(both))).toMatchObject({ drawnKWh: 96, inductiveKvarh: 96 });
});

test.each([
  [5, 15],
  [10, 30],
  [30, 30],
])('%d-minute power gives %d-minute energy', (step, minutes) => {
  const profile = readProfile([['Czas', 'kW'], ...readings(SPRING, 3, step).map((r) => [r.end, 1])]);
  expect(summarise(profile)).toMatchObject({ minutes, intervals: (71 * 60) / minutes, drawnKWh: 71 });
});

test('a zone column follows its rows', () => {
  const rows = hourly.map((r) => [r.start, r.kwh, r.again ? 'S4' : ' S1']).reverse();
  const { zones } = readProfile([['Data', 'kWh', 'Strefa'], ...rows]);
  expect([...zones!.indexes].map((index) => zones!.names[index])).toEqual(hourly.map((r) => (r.again ? 'S4' : 'S1')));
});

describe('the cleaned profile', () => {
  const exactly = (series) => Array.from({ length: series.length }, (_, index) => series.at(index).toString());
  const content = (profile: Profile) => ({
    ...profile,
    drawn: exactly(profile.drawn),
    others: Object.entries(profile.others).map(([name, other]) => ({ name, ...other, values: exactly(other.values) })),
    report: undefined,
    unitAssumed: undefined,
  });

  test.each(['pl', 'en'] as const)('reads back the same in %s', (language) => {
    const zoned = [['Data', 'kWh', 'Strefa'], ...hourly.slice(5, 40).map((r) => [r.end, r.kwh, `T${r.ordinal % 3}`])];
    const winter = readProfile(
      byDay(hourly)[0]!.map((r) => [r.start, r.kwh]),
      { clock: 'winter' },
    );
    for (const profile of [readProfile(prosumer), readProfile(zoned, { stamp: 'end' }), winter]) {
      expect(content(readProfile(profileGrid(profile, language)))).toEqual(content(profile));
    }
  });

  test('is cut into months that are profiles by themselves', () => {
    const months = monthlyGrids(readProfile(readings(ORDINARY).map((r) => [r.end, 1])));
    expect(months.map(({ grid }) => summarise(readProfile(grid)))).toMatchObject([
      { firstDay: '2026-01-30', lastDay: '2026-01-31', drawnKWh: 48 },
      { firstDay: '2026-02-01', lastDay: '2026-02-01', drawnKWh: 24 },
    ]);
  });
});

test('a profile stays as it was read while later ones use the same memory', () => {
  const table = (kwh: number) => [['od', 'kWh'], ...readings(ORDINARY, 2, 60).map((r) => [serial(r.start), kwh])];
  const profiles = [1.5, 0.1234567891, 7].map((kwh) => readProfile(table(kwh)));
  expect(profiles.map(({ drawn }) => drawn.total().toNumber())).toEqual([72, 5.9259258768, 336]);
});
