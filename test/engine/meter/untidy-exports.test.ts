import type { Cell } from '../../../src/engine/basics/cell';
import { parseDate } from '../../../src/engine/basics/typed-date';
import { readProfile } from '../../../src/engine/meter/read-profile';
import {
  AUTUMN,
  byDay,
  expectReadings,
  faultOf,
  ORDINARY,
  plus,
  type Reading,
  readings,
  reportOf,
  serial,
  SPRING,
} from './exports';

const all = readings(ORDINARY);
const isDay = (r: Reading) => r.minute >= 360 && r.minute < 1320;

describe('a column for each zone', () => {
  const zoned = (outside: Cell) => all.map((r) => [r.start, isDay(r) ? r.kwh : outside, isDay(r) ? outside : r.kwh]);

  test.each([
    ['Strefa 1 [kWh]', 'Strefa 2 [kWh]', 'T1'],
    ['Strefa I', 'Strefa II', 'T1'],
    ['T1', 'T2', 'T1'],
    ['Pobór S1', 'Pobór S2', 'T1'],
    ['1-0:1.8.1*255', '1-0:1.8.2*255', 'T1'],
    ['Pobór szczyt', 'Pobór poza szczytem', 'szczytowa'],
    ['Dzień', 'Noc', 'dzienna'],
  ])('%s and %s', (first, second, label) => {
    for (const outside of ['', 0, '-']) {
      const profile = readProfile([['Data', first, second], ...zoned(outside)]);
      expectReadings(profile, all);
      expect(profile.zones!.names[profile.zones!.indexes[6]!]).toBe(label);
    }
  });

  test.each(['Suma', 'Razem [kWh]', '1.8.0'])('with the sum "%s" and an unused zone', (header) => {
    const rows = zoned(0).map((row, index) => [...row, '', all[index]!.kwh]);
    expectReadings(readProfile([['Data', 'Strefa 1', 'Strefa 2', 'Strefa 3', header], ...rows]), all);
  });

  test('for drawn and for fed energy', () => {
    const profile = readProfile([
      ['Data', '1.8.1', '1.8.2', '2.8.1', '2.8.2'],
      ...zoned(0).map((row) => [...row, 1, '']),
    ]);
    expectReadings(profile, all);
    expect(profile.others.fed!.values.total().toNumber()).toBe(72);
  });

  test('a sum that disagrees, a row without any zone, and two transformers are refused', () => {
    const header = ['Data', 'T1', 'T2'];
    const rows = zoned(0).map((row, index) => [...row, all[index]!.kwh + (index === 5 ? 50 : 0)]);
    expect(faultOf([[...header, 'Suma'], ...rows]).text.en).toMatch(/^Row 7: .* do not add up/);
    expect(faultOf([header, ...zoned('').map((row, index) => (index === 5 ? [row[0]] : row))]).needs).toBe('luki');
    expect(faultOf([header, ...zoned(0).map((row, index) => (index === 5 ? [row[0], 0, 'null'] : row))]).needs).toBe(
      'luki',
    );
    expect(faultOf([header, ...zoned(1)]).text.en).toMatch(/not zones/);
  });
});

test("PGE's two blank hours in spring lose one hour, with a warning", () => {
  const spring = readings(SPRING);
  const header = ['Data', ...Array.from({ length: 24 }, (_, hour) => `H${String(hour + 1).padStart(2, '0')}`)];
  const rows = byDay(spring).map((day) => [
    day[0]!.date,
    ...day.flatMap((r) => (day.length === 23 && r.ordinal === 1 ? ['', ''] : r.kwh)),
  ]);
  const profile = readProfile([header, ...rows]);
  expectReadings(
    profile,
    spring.map((r, index) => (index === 25 ? { ...r, kwh: 0 } : r)),
  );
  expect(profile.report.filter(({ warning }) => warning)).toMatchObject([
    { text: { en: expect.stringMatching(/01:00-02:00 is missing/) } },
  ]);
});

test.each(['', '---', '–', 'null', 'NaN', 'b.d.', 'Brak danych'])('"%s" is no reading', (word) => {
  const rows = (lost: (index: number) => boolean) => all.map((r, index) => [r.start, lost(index) ? word : r.kwh]);
  expectReadings(readProfile(rows((index) => index >= 10)), all.slice(0, 10));
  expect(faultOf(rows((index) => index === 10)).needs).toBe('luki');
  expect(
    readProfile(
      rows((index) => index === 10),
      { gapsAsZero: true },
    )
      .drawn.at(10)
      .isZero(),
  ).toBe(true);
});

test.each([ORDINARY, SPRING, AUTUMN])('downloads from %s that overlap count once', (day) => {
  const [first = [], second = [], third = []] = byDay(readings(day));
  for (const stamp of ['start', 'end', 'trueEnd'] as const) {
    const download = (of: Reading[]) => [['Data', 'kWh'], ...of.map((r) => [r[stamp], r.kwh])];
    const profile = readProfile([...download([...first, ...second]), ...download([...second, ...third])]);
    expectReadings(profile, readings(day));
    expect(reportOf(profile)).toMatch(/repeated readings/);
  }
});

test('the autumn hour is not lost as an overlap under czas=zimowy', () => {
  expect(
    faultOf(
      readings(AUTUMN).map((r) => [r.start, 1]),
      { clock: 'winter' },
    ).text.en,
  ).toMatch(/duplicate/);
});

test.each([
  [['Ri+ [kvarh]', 'Rc+ [kvarh]', 'Ri- [kvarh]', 'Rc- [kvarh]']],
  [['Q1', 'Q2', 'Q3', 'Q4']],
  [['Bierna QI', 'Bierna QII', 'Bierna QIII', 'Bierna QIV']],
  [['5.8.0', '6.8.0', '7.8.0', '8.8.0']],
  [['Indukcyjna pobrana', 'Pojemnościowa pobrana', 'Indukcyjna oddana', 'Pojemnościowa oddana']],
])('of the quadrants %j the first and the fourth are charged', (headers) => {
  const { others } = readProfile([['Data', 'A+', ...headers], ...all.map((r) => [r.start, r.kwh, 1, 2, 3, 4])]);
  expect([others.inductive!.values.at(0).toNumber(), others.capacitive!.values.at(0).toNumber()]).toEqual([1, 4]);
});

test.each([-0.005, 0.005])('stamps filled down a column may drift by %s s a row', (seconds) => {
  const rows = Array.from({ length: 365 * 96 }, (_, row) => [
    serial('2026-01-01') + row * (1 / 96 + seconds / 86_400),
    1,
  ]);
  expect(readProfile(rows, { clock: 'winter' })).toMatchObject({ count: rows.length, minutes: 15 });
});

test('a gap counts only within the days in use', () => {
  const rows = all.filter((_, index) => index !== 30).map((r) => [r.start, r.kwh]);
  const [first, second, third] = byDay(all).map(([r]) => parseDate(r!.date)!);
  for (const days of [{ to: first }, { from: third }]) expect(readProfile(rows, { days }).gaps).toHaveLength(1);
  expect(faultOf(rows, { days: { from: second, to: second } }).needs).toBe('luki');
  expect(reportOf(readProfile(rows, { days: { to: first }, gapsAsZero: true }))).not.toMatch(/missing/);
});

test('drawn energy that goes on under another name is not dropped', () => {
  const rows = all.map((r, index) => [r.start, r.kwh, index < 48 ? 'pobór' : 'energia czynna']);
  expect(faultOf([['Data', 'Wartość', 'Rodzaj'], ...rows]).text.en).toMatch(/^Row 73: the series "energia czynna/);
});

test('stamps that drift to the last second of the hour before are still starts', () => {
  const rows = all.map((r, index) => [index < 5 ? `${r.start}:00` : `${plus(r.start, -1)}:59`, r.kwh]);
  expectReadings(readProfile(rows), all);
});

test('hours still to come are a gap within the days asked for', () => {
  const rows = all.map((r, index) => [r.start, index < 30 ? r.kwh : '---']);
  const to = parseDate(ORDINARY)!;
  expect([readProfile(rows, { days: { to } }).count, faultOf(rows, { days: { to: to + 1 } }).needs]).toEqual([
    30,
    'luki',
  ]);
});

test('a zero whose status says that there is no reading is a gap', () => {
  const rows = (status: string) => [
    ['Data', 'kWh', 'Status'],
    ...all.map((r, index) => [r.start, index % 9, index === 9 ? status : 'OK']),
  ];
  expect([faultOf(rows('Brak danych')).needs, readProfile(rows('-')).count]).toEqual(['luki', 72]);
});

test('a column "Taryfa" gives the zones if it names zones', () => {
  const zones = (label: (r: Reading) => string) =>
    readProfile([['Data', 'kWh', 'Taryfa'], ...all.map((r) => [r.start, r.kwh, label(r)])]).zones?.names;
  expect([zones((r) => (isDay(r) ? 'dzienna' : 'nocna')), zones(() => 'G12')]).toEqual([
    ['nocna', 'dzienna'],
    undefined,
  ]);
});
