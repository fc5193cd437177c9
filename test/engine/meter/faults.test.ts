import fc from 'fast-check';
import { TaryfaError } from '../../../src/engine/basics/errors';
import { readProfile } from '../../../src/engine/meter/read-profile';
import type { Cell } from '../../../src/engine/basics/cell';
import {
  AUTUMN,
  byDay,
  clock,
  expectReadings,
  faultOf,
  ORDINARY,
  plus,
  readings,
  reportOf,
  serial,
  SPRING,
} from './exports';

const all = readings(ORDINARY);
const plain = (): Cell[][] => [['Data', 'kWh'], ...all.map((r) => [r.start, r.kwh])];
const withRow = (row: number, ...cells: Cell[][]) =>
  plain().flatMap((old, index) => (index === row - 1 ? cells : [old]));
const hours = (first: string, count: number): Cell[][] =>
  Array.from({ length: count }, (_, hour) => [plus(first, hour * 60), 1]);

test.each<[string, Cell[][], RegExp, string?]>([
  ['a gap', withRow(30), /^Row 30: a gap.* from 2026-01-31 04:00 to 2026-01-31 05:00/, 'luki'],
  ['a blank reading', withRow(5, [all[3]!.start, '']), /^Row 5: a gap.*2026-01-30 03:00/, 'luki'],
  ['a word for a missing reading', withRow(9, [all[7]!.start, 'brak']), /^Row 9: a gap/, 'luki'],
  ['an error for a reading', withRow(9, [all[7]!.start, '#DIV/0!']), /^Row 9: column 2 holds the error #DIV\/0!/],
  ['errors for all readings', all.map((r) => [r.start, '#REF!']), /^Row 1: column 2 holds the error #REF!/],
  ['a last row of errors', withRow(73, ['#N/A', '#N/A']), /^Row 73: column 1 holds the error #N\/A/],
  [
    'an error for a series',
    [['Data', 'Wartość', 'Rodzaj'], ...all.map((r, index) => [r.start, 1, index < 71 ? 'pobór' : '#N/A'])],
    /^Row 73: column 3 holds/,
  ],
  ['a duplicate', [...plain(), [all[3]!.start, 1]], /^Row 74: .*2026-01-30 03:00 is a duplicate \(of row 5\)/],
  ['a word', withRow(9, [all[7]!.start, 'awaria']), /^Row 9: "awaria" in column 2 is not a reading/],
  ['a word in the first row', withRow(2, [all[0]!.start, 'awaria']).slice(1), /^Row 1: "awaria"/],
  ['another unit in a cell', withRow(9, [all[7]!.start, '2 MWh']), /^Row 9: "2 MWh"/],
  ['a truth value', withRow(9, [all[7]!.start, true]), /^Row 9: "true"/],
  ['a negative reading', withRow(9, [serial(all[7]!.start), -1]), /^Row 9: the reading -1 .* is negative/],
  ['a date that does not exist', withRow(73, ['2026-02-30 23:00', 1]), /^Row 73: "2026-02-30 23:00" is not a date/],
  ['a bad first stamp', withRow(2, ['2026-13-30 00:00', 1]).slice(1), /^Row 1: "2026-13-30 00:00"/],
  ['a word for a stamp', withRow(9, ['rano', 1]), /^Row 9: "rano" is not a date/],
  ['an error for the last stamp', withRow(73, ['#N/A', 1]), /^Row 73: column 1 holds the error #N\/A/],
  [
    'a word for the first date',
    [['Data', 'Godzina', 'kWh'], ...all.map((r, index) => [index ? r.date : 'brak', r.ordinal + 1, 1])],
    /^Row 2: "brak 1"/,
  ],
  ['too many columns', [new Array(16_385).fill(1)], /16,384 columns/],
  ['a reading without a stamp', withRow(73, ['', 1]), /^Row 73: the reading has no date/],
  ['a stamp off the step', withRow(9, ['2026-01-30 07:07', 1]), /^Row 9: the time 2026-01-30 07:07 does not fit/],
  ['a mistyped year', withRow(9, ['2062-01-30 07:00', 1]), /^Row 9: a gap from 2026-02-02 00:00 to 2062/],
  ['daily totals', byDay(all).map(([r]) => [r!.date, 10]), /^Row 1: these are daily/],
  [
    'daily totals as whole numbers',
    [['', 'Pobór'], ...byDay(all).map(([r], day) => [serial(r!.date), day + 1])],
    /^Row 2: these are daily/,
  ],
  ['one reading', hours('2026-01-30 05:00', 1), /no regular interval/],
  [
    'stamps that could be either',
    hours('2026-01-30 05:00', 6),
    /^Row 1: 2026-01-30 05:00 could be the start or the end/,
    'znacznik',
  ],
  ['midnight to midnight', hours('2026-01-30 00:00', 25), /could be the start or the end/, 'znacznik'],
  [
    'a UTC day that is also a civil day of ends',
    hours('2026-01-30 00:00', 24).map(([stamp]) => [`${stamp}Z`, 1]),
    /could be the start/,
    'znacznik',
  ],
  ['winter time in spring', hours(`${SPRING} 00:00`, 72), /^Row 27: .*2026-03-29 02:00 .* czas=zimowy/, 'czas'],
  ['winter time in autumn', hours(`${AUTUMN} 00:00`, 72), /2026-10-25 02:00 should come twice.* czas=zimowy/, 'czas'],
  [
    'an hour 25 on an ordinary day',
    [...all.map((r) => [r.date, r.ordinal + 1, 1]), ['2026-02-01', 25, 1]],
    /^Row 73: this day has no hour .* 25/,
  ],
  ['offsets on some stamps', withRow(9, [`${all[7]!.start}+01:00`, 1]), /^Row 9: only some/],
  [
    'two points in rows',
    [['PPE', 'Data', 'kWh'], ...all.map((r, index) => [index < 24 ? 'A' : 'B', r.start, 1])],
    /^Row 26: another delivery point \(B\)/,
  ],
  [
    'two points in columns',
    [['Data', 'PPE 1 [kWh]', 'PPE 2 [kWh]', 'Suma'], ...all.map((r) => [r.start, 1, 2, 3])],
    /^Columns 2 and 3/,
  ],
  ['two unnamed columns', all.map((r, index) => [r.start, 1, index === 70 ? 2 : 0]), /^Columns 2 and 3/],
  [
    'a second table in other units',
    withRow(26, ['Data', 'MWh'], [all[24]!.start, 1]),
    /^Row 26: a table with another header/,
  ],
  [
    'two units of one series',
    [['Data', 'Wartość', 'Rodzaj'], ...all.map((r, index) => [r.start, 1, index < 9 ? 'pobór [kWh]' : 'pobór [MWh]'])],
    /^Row 11: .* another unit/,
  ],
  ['only fed energy', [['Data', 'Oddanie'], ...plain().slice(1)], /no drawn energy/],
  [
    'meter registers',
    [['Data', 'Stan licznika [kWh]'], ...plain().slice(1)],
    /looks like the meter's register/,
    'odczyty',
  ],
  [
    'energy in kW',
    [['Data', 'Energia [kW]'], ...readings(ORDINARY, 1, 15).map((r) => [r.start, 1])],
    /energy or power/,
    'jednostka',
  ],
  [
    'thousands beside decimals',
    all.map((r, index) => [r.start, index === 4 ? '1,234' : '987.5']),
    /^Row 5: the mark in "1,234"/,
  ],
  [
    'thousands beside whole numbers',
    all.map((r, index) => [r.start, index === 4 ? '1.234' : '987']),
    /^Row 5: the mark in "1.234"/,
  ],
  [
    'decimals split off by commas',
    [['Data', 'Wartość', 'Rodzaj'], ...all.map((r) => [r.start, '0', '46', 'pobór'])],
    /^Row 2: more cells than the header/,
  ],
  ['decimals that lost their zeros', all.map((r) => [`${r.start};0`, 21]), /^Row 1: the sheet split/],
  [
    'no dates',
    [
      [1, 2],
      [3, 4],
    ],
    /no column of dates/,
  ],
  ['nothing', [], /no column of dates/],
])('%s is refused', (...[, grid, message, needs]) => {
  const fault = faultOf(grid);
  expect(fault.text.en).toMatch(message);
  expect(fault.needs).toBe(needs);
  expect(Math.max(fault.text.pl.length, fault.text.en.length)).toBeLessThanOrEqual(230);
});

describe('the options mend what they are offered for', () => {
  test('luki=zero', () => {
    const profile = readProfile(withRow(30), { gapsAsZero: true });
    expectReadings(
      profile,
      all.map((r, index) => (index === 28 ? { ...r, kwh: 0 } : r)),
    );
    expect(profile.report.filter((line) => line.warning).map((line) => line.text.en)).toEqual([
      'Drawn: missing readings (1) count as zero, the first from 31.01.2026 04:00.',
    ]);
  });

  test('luki=zero fills up to 366 days', () => {
    const apart = (days: number) => [
      ...hours('2026-01-01 00:00', 24),
      ...hours(plus('2026-01-02 00:00', days * 1440), 24),
    ];
    expect(readProfile(apart(366), { gapsAsZero: true }).count).toBe(368 * 24);
    expect(faultOf(apart(367), { gapsAsZero: true }).text.en).toMatch(/Over 366 days/);
  });

  test('znacznik', () => {
    const part = all.slice(5, 11);
    expectReadings(
      readProfile(
        part.map((r) => [r.start, r.kwh]),
        { stamp: 'start' },
      ),
      part,
    );
    expectReadings(
      readProfile(
        part.map((r) => [r.end, r.kwh]),
        { stamp: 'end' },
      ),
      part,
    );
    expectReadings(readProfile([['Koniec okresu', 'kWh'], ...part.map((r) => [r.end, r.kwh])]), part);
  });

  test.each([SPRING, AUTUMN])('czas=zimowy from %s', (day) => {
    const profile = readProfile(hours(`${day} 00:00`, 72), { clock: 'winter' });
    expect([profile.count, profile.start]).toEqual([72, serial(day) * 1440 - 60]);
  });

  test('jednostka', () => {
    const quarters = readings(ORDINARY, 1, 15).map((r) => [r.start, 0.001]);
    expect(readProfile(quarters, { unit: 'kW' }).drawn.total().toString()).toBe('0.024');
    expect(readProfile(quarters, { unit: 'MWh' }).drawn.total().toString()).toBe('96');
    expect(
      readProfile([['Data', 'Energia [kW]'], ...quarters], { unit: 'kWh' })
        .drawn.total()
        .toString(),
    ).toBe('0.096');
    expect(faultOf(plain(), { unit: 'MWh' }).needs).toBe('jednostka');
  });
});

test('totals, remarks and repeated headers are left out and reported', () => {
  const [first, ...rest] = byDay(all).map((day) => day.map((r): Cell[] => [r.start, r.kwh]));
  const sum = all.reduce((total, r) => total + r.kwh, 0);
  const profile = readProfile([
    ['Moc umowna', '40 kW'],
    ['Data', 'kWh'],
    ...first!,
    ['Suma dnia', 9],
    ['Data', 'kWh'],
    ...rest.flat(),
    ['', sum],
    ['Wydruk z eBOK'],
  ]);
  expectReadings(profile, all);
  expect(reportOf(profile)).toMatch(/without readings: 1, 28, 78\.\nIgnored rows of totals: 27, 77\./);
});

test('over 2 million cells are refused, but blank rows at the end do not count', () => {
  const tail = (row: Cell[]) => plain().concat(new Array(1_000_000).fill(row));
  expect(faultOf(tail([46000, 1])).text.en).toMatch(/over 2 million cells/);
  expect(readProfile(tail([0, 0])).count).toBe(72);
});

describe('nothing but its own errors', () => {
  const anyCell = fc.oneof(
    fc.constantFrom<Cell>(
      null,
      undefined,
      '',
      0,
      1,
      24,
      25,
      100,
      true,
      NaN,
      Infinity,
      -0,
      1e300,
      5e-324,
      32874,
      73050.9999,
      20261025,
    ),
    fc.constantFrom<Cell>(
      'Data',
      'Godzina',
      'Od',
      'Do',
      'Pobór',
      'Oddanie',
      'saldo',
      'bierna',
      'Strefa',
      'Kompletność',
      'PPE',
      'kW',
      'Suma',
      'Strefa 1',
      '1.8.2',
      'Stan',
      '---',
      'UTC',
      '2a',
      '02:15A',
      '24:00',
      '0-1',
      'a;b',
      '"',
    ),
    fc
      .constantFrom(SPRING, AUTUMN)
      .chain((day) => fc.integer({ min: 92, max: 112 }).map((quarter) => plus(`${day} 00:00`, quarter * 15))),
    fc.double(),
    fc.string(),
  );
  const options = fc.record({
    stamp: fc.constantFrom(undefined, 'start' as const, 'end' as const),
    clock: fc.constantFrom(undefined, 'winter' as const),
    unit: fc.constantFrom(undefined, undefined, 'kW' as const),
    gapsAsZero: fc.boolean(),
    readings: fc.constantFrom(undefined, undefined, 'registers' as const),
  });
  const sound = ['2026-03-29', '2026-10-25'].flatMap((date): Cell[][][] => {
    const day = readings(date, 1);
    return [
      day.map((r) => [serial(r.end), r.kwh]),
      [['Data', 'T1', 'T2', 'Suma'], ...day.map((r) => [r.end, 900 + r.ordinal, 70, 970 + r.ordinal])],
      [['Data', 'Godzina', 'Pobór', 'Oddanie', 'Strefa'], ...day.map((r) => [r.date, r.ordinal + 1, r.kwh, 0, 'T1'])],
      [
        ['Data', 'Wartość', 'Rodzaj', 'Kompletność'],
        ...['pobór', 'saldo'].flatMap((kind) => day.slice(0, 5).map((r) => [r.end, 1, kind, 100])),
      ],
      [
        ['Data', 'Kierunek', ...day.map((r) => clock(r.minute + 60))],
        ...['pobór', 'oddanie'].map((kind) => [date, kind, ...day.map((r) => r.kwh)]),
      ],
    ];
  });
  const damaged = fc
    .tuple(
      fc.constantFrom(...sound),
      fc.array(fc.tuple(fc.nat(), fc.nat(), anyCell), { maxLength: 4 }),
      fc.nat(5),
      fc.integer({ min: 1, max: 40 }),
    )
    .map(([grid, changes, from, to]) => {
      const rows = grid.filter((_, row) => row === 0 || (row > from && row <= to)).map((row) => [...row]);
      for (const [row, column, cell] of changes) rows[row % rows.length]![column % (rows[0]!.length + 1)] = cell;
      return rows.map((row) => Array.from(row));
    });

  test.each([
    ['random cells', fc.array(fc.array(anyCell, { maxLength: 5 }), { maxLength: 8 })],
    ['damaged exports', damaged],
  ])('%s', (_, grids) => {
    const property = fc.property(grids, options, (grid, given) => {
      let profile;
      try {
        profile = readProfile(grid, given);
      } catch (error) {
        if (!(error instanceof TaryfaError)) throw error;
        return Object.values(error.text).every((words) => words.length <= 250 && !/^\S+ NaN/.test(words));
      }
      const series = [profile.drawn, ...Object.values(profile.others).map((other) => other.values)];
      const isSound = series.every((each) => each.length === profile.count && each.total().gte(0));
      return isSound && profile.count > 0 && profile.start % profile.minutes === 0;
    });
    fc.assert(property, { seed: 4, numRuns: 1500 });
  });
});

test('a labelled number under the table is left out with a warning', () => {
  const profile = readProfile([...plain(), ['Liczba rekordów', 72]]);
  expectReadings(profile, all);
  expect(profile.report.at(-1)).toMatchObject({ warning: true, text: { en: expect.stringMatching(/no date: 74/) } });
});
