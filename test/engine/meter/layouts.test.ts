import { readProfile } from '../../../src/engine/meter/read-profile';
import type { Cell } from '../../../src/engine/basics/cell';
import {
  asRange,
  AUTUMN,
  byDay,
  clock,
  comma,
  dayFirst,
  expectReadings,
  faultOf,
  ORDINARY,
  plus,
  type Reading,
  readings,
  serial,
  SPRING,
} from './exports';

type Layout = (all: Reading[], step: number) => Cell[][];

const table =
  (header: Cell[], row: (reading: Reading, step: number) => Cell[]): Layout =>
  (all, step) => [...(header.length > 0 ? [header] : []), ...all.map((reading) => row(reading, step))];
const offsetOf = (r: Reading) => Math.round((serial(r.start) - 25569 - r.ms / 86_400_000) * 24);
const range = (n: number) => Array.from({ length: n }, (_, index) => index);

const inPolish = (r: Reading, format: Intl.DateTimeFormatOptions) =>
  new Date(r.date).toLocaleDateString('pl-PL', { timeZone: 'UTC', ...format });
const digits = (stamp: string) => stamp.replace(/\D/g, '');
const dateParts = (r: Reading) => r.date.split('-').map(Number);

const ANY_STEP: Record<string, Layout> = {
  "Polish Excel's long date": table([], (r) => [`${inPolish(r, { dateStyle: 'full' })} ${clock(r.minute)}`, r.kwh]),
  'the long date beside a time': table([], (r) => [inPolish(r, { dateStyle: 'full' }), clock(r.minute), r.kwh]),
  'a short month and year': table([], (r) => [
    `${r.date.slice(8)}-${inPolish(r, { month: 'short' })}-26 ${clock(r.minute)}`,
    r.kwh,
  ]),
  'slashes and a short year': table([], (r) => [r.start.replace(/^20(\d+)-(\d+)-(\d+)/, '$3/$2/$1'), r.kwh]),
  'month first with a short year': table([], (r) => [r.start.replace(/^20(\d+)-(\d+)-(\d+)/, '$2/$3/$1'), r.kwh]),
  'month first after a weekday': table([], (r) => [
    `${new Date(r.date).toUTCString().slice(0, 3)} ${r.start.replace(/^(\d+)-0?(\d+)-0?(\d+)/, '$2/$3/$1')}`,
    r.kwh,
  ]),
  'the shortest dates': table([], (r) => [r.start.replace(/^20(\d+)-0?(\d+)-0?(\d+)/, '$3.$2.$1'), r.kwh]),
  'the time first': table([], (r) => [`${clock(r.minute)} ${dayFirst(r.date)}`, r.kwh]),
  'digits alone': table([], (r) => [digits(r.end), r.kwh]),
  'digits as a number, with seconds': table([], (r) => [Number(digits(r.start)) * 100, r.kwh]),
  'basic ISO in UTC': table([], (r) => [new Date(r.ms).toISOString().replace(/[-:]|\.000/g, ''), r.kwh]),
  'times without a colon': table(['Data', 'Czas', 'kWh'], (r) => [r.date, digits(clock(r.minute)), r.kwh]),
  'end times as numbers up to 2400': table(['Data', 'Godzina', 'kWh'], (r, step) => [
    serial(r.date),
    Number(digits(clock(r.minute + step))),
    r.kwh,
  ]),
  'a column for each part of the stamp': table(['Rok', 'Miesiąc', 'Dzień', 'Godzina', 'Minuta', 'Pobór'], (r) => [
    ...dateParts(r),
    Math.floor(r.minute / 60),
    r.minute % 60,
    r.kwh,
  ]),
  'year, month and weekday beside a date': table(['Rok', 'Miesiąc', 'Dzień', 'Data', 'Okres', 'kWh'], (r) => [
    ...dateParts(r).slice(0, 2),
    new Date(r.date).getUTCDay() + 1,
    serial(r.date),
    r.ordinal + 1,
    r.kwh,
  ]),
  'serial starts': table([], (r) => [serial(r.start), r.kwh]),
  'serial ends with float noise': table([], (r) => [serial(r.end) + (r.ordinal % 2 ? 3e-7 : -3e-7), r.kwh]),
  'serials as text': table(['Czas', 'kWh'], (r) => [comma(serial(r.start)), comma(r.kwh)]),
  'ends by the changed clock': table([], (r) => [r.trueEnd, r.kwh]),
  'day first, with seconds': table(['DATA', 'ZUŻYCIE'], (r) => [`${dayFirst(r.start)}:00`, comma(r.kwh)]),
  'two-digit years': table([], (r) => [dayFirst(r.start).replace(/^(\d\d)\.(\d\d)\.20/, '$1.$2.'), r.kwh]),
  'typed with spaces and units': table([], (r) => [
    ` ${dayFirst(r.date)} r.\u00a0${clock(r.minute)} `,
    `${comma(r.kwh)} kWh`,
  ]),
  'ISO with offsets': table(['timestamp', 'consumption_kwh'], (r) => [
    `${r.start.replace(' ', 'T')}:00+0${offsetOf(r)}:00`,
    r.kwh,
  ]),
  'month first': table([], (r) => [r.start.replace(/^(\d+)-0?(\d+)-0?(\d+)/, '$2/$3/$1'), r.kwh]),
  'English month names': table([], (r) => [`${new Date(r.date).toUTCString().slice(5, 16)} ${clock(r.minute)}`, r.kwh]),
  'whole numbers with a point': table([], (r) => [`${r.date.replaceAll('-', '')}.0`, `${r.ordinal + 1}.0`, r.kwh]),
  'ISO in UTC': table([], (r) => [new Date(r.ms).toISOString(), r.kwh]),
  'a header that says UTC': table(['Time (UTC)', 'Energy'], (r) => [r.ms / 86_400_000 + 25569, r.kwh]),
  'the last second': table([], (r, step) => [`${plus(r.start, step - 1)}:59`, r.kwh]),
  'the value first': table(['Pobór', 'Data'], (r) => [r.kwh, r.start]),
  'a row count first': table([], (r) => [r.ordinal + 1, r.start, r.kwh]),
  'helper columns': table(
    ['Lp.', 'Data', 'Data i godzina', 'Godzina', 'Energia', 'Cena [zł/kWh]', 'Temperatura'],
    (r) => [1, serial(r.date), serial(r.start), Math.floor(r.minute / 60), r.kwh, 0.5, -3],
  ),
  'a weekday before the number of the interval': table(['Data', 'Dzień tygodnia', 'Okres', 'kWh'], (r) => [
    serial(r.date),
    new Date(r.date).getUTCDay() + 1,
    r.ordinal + 1,
    r.kwh,
  ]),
  'a day and an hour before the time': table(['Data', 'Dzień', 'Godzina', 'Czas', 'kWh'], (r) => [
    serial(r.date),
    Number(r.date.slice(8)),
    Math.floor(r.minute / 60),
    r.minute / 1440,
    r.kwh,
  ]),
  'a forecast beside the readings': table(['Czas', 'Prognoza poboru', 'Zużycie'], (r) => [r.start, 7, r.kwh]),
  'a forecast alone': table(['Czas', 'Prognoza poboru'], (r) => [r.start, r.kwh]),
  'apparent energy and current beside the readings': table(['Czas', 'Energia [kVAh]', 'I [A]', 'Zakład'], (r) => [
    r.start,
    7,
    9,
    r.kwh,
  ]),
  'readings in Wh that look like dates': table(['Energia [Wh]', 'Czas'], (r) => [
    Math.round(r.kwh * 1000),
    serial(r.start),
  ]),
  'date and time': table(['Data', 'Godzina', 'kWh'], (r) => [r.date, clock(r.minute), r.kwh]),
  'date and end time up to 24:00': table([], (r, step) => [dayFirst(r.date), clock(r.minute + step), r.kwh]),
  'date and time as serials': table([], (r, step) => [serial(r.date), (r.minute + step) / 1440, r.kwh]),
  'date and a range of time': table(['Doba', 'Okres', 'Wartość'], (r, step) => [
    r.date,
    `${clock(r.minute)} – ${clock(r.minute + step)}`,
    r.kwh,
  ]),
  'from and to': table(['Od', 'Do', 'Pobór'], (r) => [r.start, r.trueEnd, r.kwh]),
  'to and from, unnamed': table([], (r) => [serial(r.end), serial(r.start), r.kwh]),
  'date, from and to': table(['Date', 'From', 'To', 'Import'], (r) => [
    r.date,
    r.start.slice(11),
    r.end.slice(11),
    r.kwh,
  ]),
  'from and to in one cell': table([], (r) => [`${dayFirst(r.start)} - ${dayFirst(r.trueEnd)}`, r.kwh]),
  'numbers counted from 1': table(['Data', 'Nr okresu', 'Energia [kWh]'], (r) => [r.date, r.ordinal + 1, r.kwh]),
  'numbers counted from 0': table([], (r) => [serial(r.date), r.ordinal, r.kwh]),
  'Tauron from 2025': table(['Data', 'Strefa', ' Wartość kWh', 'Rodzaj', 'Status'], (r, step) => [
    `${r.date} ${clock(r.minute + step)}`,
    'T1',
    comma(r.kwh),
    'pobór',
    'OK',
  ]),
  'Tauron in the wrong encoding': table(['Data', 'WartoĹ›Ä‡ kWh', 'Rodzaj'], (r) => [r.end, r.kwh, 'pobĂłr']),
  'Tauron where 24:00 stayed text': table(['Data', 'Wartość kWh', 'Rodzaj'], (r) => [
    r.end.endsWith('00:00') ? `${r.date} 24:00` : serial(r.end),
    r.kwh,
    'pobór',
  ]),
  'Tauron of 2021': table(['Data, godzina', 'Pobór energii [kWh]', 'Oddanie [kWh]', ''], (r) => [
    serial(`${r.date} ${r.end.slice(11)}`),
    r.kwh,
    0,
  ]),
  Enea: table(
    [
      'Data',
      'Wolumen energii pobranej z sieci po bilansowaniu godzinowym',
      'Wolumen energii pobranej z sieci przed bilansowaniem godzinowym',
    ],
    (r, step) => [`\0="${plus(r.start, step - 1)}"\0`, '0', comma(r.kwh)],
  ),
  'business power': table(['Data i czas', 'Moc czynna [kW]', 'Moc bierna indukcyjna [kVar]'], (r, step) => [
    r.end,
    (r.kwh * 60) / step,
    1,
  ]),
  'MWh in a row of units': (all) => [['Data', 'Pobór'], ['', '[MWh]'], ...all.map((r) => [r.start, r.kwh / 1000])],
  'MWh in the title': (all) => [['Zużycie w MWh'], [], ...all.map((r) => [r.start, r.kwh / 1000])],
  'MWh in a column': table(['Data', 'Ilość', 'Jednostka'], (r) => [r.start, r.kwh / 1000, 'MWh']),
  'MWh run into the header': table(['dataOdczytu', 'poborMWh'], (r) => [r.start, r.kwh / 1000]),
  'kWh taken apart': table(['Data', 'Wartość k Wh'], (r) => [r.start, r.kwh]),
  'CSV lines in one column': table(['Data;Wartość kWh;Rodzaj;'], (r) => [`${r.end};${comma(r.kwh)};pobór;`]),
  'CSV lines cut at decimal commas': table(['Data;Wartość kWh;Rodzaj;'], (r) =>
    `${r.end};${comma(r.kwh)};pobór;`.split(','),
  ),
  'comma-separated lines in one column': table(['time,kWh'], (r) => [`${r.start},${r.kwh}`]),
};

const HOURLY: Record<string, Layout> = {
  'a date and its hour in one cell': table([], (r) => [`${r.date} ${r.minute / 60 + 1}`, r.kwh]),
  'an id of ten digits beside the date and hour': table(['ID', 'Data', 'Godzina', 'kWh'], (r) => [
    Number(digits(r.date)) * 100 + r.ordinal + 1,
    r.date,
    r.ordinal + 1,
    r.kwh,
  ]),
  'the length in minutes beside the hour': table(['Data', 'Godzina', 'Minuty', 'kWh'], (r) => [
    r.date,
    r.ordinal + 1,
    60,
    r.kwh,
  ]),
  'a month by name between year and day': table(['Rok', 'Miesiąc', 'Dzień', 'Godzina', 'kWh'], (r) => [
    '2026.0',
    inPolish(r, { month: 'long' }),
    `${dateParts(r)[2]}.0`,
    r.minute / 60 + 1,
    r.kwh,
  ]),
  'hours 1-24 by the clock': table(['Data', 'Godzina', 'Zużycie'], (r) => [r.date, r.minute / 60 + 1, r.kwh]),
  'hours 0-23 by the clock': table(['date', 'hour', 'load'], (r) => [r.date, String(r.minute / 60), r.kwh]),
  'hours with 2a': table([], (r) => [
    r.date.replaceAll('-', ''),
    r.minute === 120 && !r.again && r.date === '2026-10-25' ? '2a' : r.minute / 60 + 1,
    r.kwh,
  ]),
  'hours with 3A': table([], (r) => [r.date, `${r.minute / 60 + 1}${r.again ? 'A' : ''}`, r.kwh]),
  'hours as 0-1': table([], (r) => [r.date, `${r.minute / 60}-${r.minute / 60 + 1}`, r.kwh]),
  'AM and PM': table([], (r) => [
    `${r.date} ${(r.minute / 60) % 12 || 12}:00:00 ${r.minute < 720 ? 'AM' : 'PM'}`,
    r.kwh,
  ]),
};

const wideByClock =
  (label: (minute: number) => Cell, extra: (minute: number) => Cell): Layout =>
  (all, step) => {
    const minutes = range(1440 / step).map((index) => index * step);
    const repeated = minutes.filter((minute) => minute >= 120 && minute < 180);
    const cells = (day: Reading[], some: number[], again: boolean) =>
      some.map((minute) => day.find((r) => r.minute === minute && r.again === again)?.kwh ?? '');
    return [
      [
        'Data',
        'Kierunek',
        ...minutes.map((minute) => label(minute + step)),
        ...repeated.map((minute) => extra(minute + step)),
        'Suma',
      ],
      ...byDay(all).map((day) => [
        day[0]!.date,
        'Pobór',
        ...cells(day, minutes, false),
        ...cells(day, repeated, true),
        999,
      ]),
    ];
  };

const WIDE: Record<string, Layout> = {
  'business, wide': wideByClock(clock, (minute) => `${clock(minute)}A`),
  'business, wide, opened in Excel': wideByClock(
    (minute) => minute / 1440,
    (minute) => `${clock(minute)}A`,
  ),
  'counted columns': (all, step) => [
    [
      'Kod PPE',
      'DataOdczytu',
      'Kierunek',
      ...range(1500 / step).map((index) => `H${String(index + 1).padStart(2, '0')}`),
    ],
    ...byDay(all).flatMap((day) => [
      ['590000000000000001', Number(day[0]!.date.replaceAll('-', '')), 'En.Czynna Pobrana', ...day.map((r) => r.kwh)],
      ['590000000000000001', Number(day[0]!.date.replaceAll('-', '')), 'En.Czynna Oddana', ...day.map(() => 0)],
      [
        '590000000000000001',
        Number(day[0]!.date.replaceAll('-', '')),
        'En. Czynna zbilansowana',
        ...day.map((r) => -r.kwh),
      ],
    ]),
  ],
  'columns counted from 0': (all, step) => [
    ['Dzień', ...range(1500 / step)],
    ...byDay(all).map((day) => [serial(day[0]!.date), ...day.map((r) => r.kwh)]),
  ],
};

const PERIODS = [ORDINARY, SPRING, AUTUMN].flatMap((day) =>
  [60, 15].map((step) => ({ step, all: readings(day, 3, step) })),
);
const CASES = [
  ...Object.entries({ ...ANY_STEP, ...WIDE }).map(([name, layout]) => ({ name, layout, periods: PERIODS })),
  ...Object.entries(HOURLY).map(([name, layout]) => ({
    name,
    layout,
    periods: PERIODS.filter(({ step }) => step === 60),
  })),
];

describe.each(CASES)('$name', ({ layout, periods }) => {
  test('reads on ordinary days and across both clock changes', () => {
    for (const { all, step } of periods) expectReadings(readProfile(layout(all, step)), all);
  });

  test('reads newest first', () => {
    for (const { all, step } of periods) {
      const rows = layout(all, step);
      const head = rows.length - (rows.length < all.length ? rows.length - 1 : all.length);
      expectReadings(readProfile([...rows.slice(0, head), ...rows.slice(head).reverse()]), all);
    }
  });

  test.each([0, null, ''])('reads among titles, totals and blanks passed as %p', (blank) => {
    for (const { all, step } of periods) {
      const rows = layout(all, step);
      const total = rows.at(-1)!.map((cell) => (typeof cell === 'number' && cell < 20_000 ? 12_345 : ''));
      total[Math.max(0, total.indexOf(''))] = 'Razem';
      const dressed = [
        ['Raport zużycia'],
        ['Okres od', all[0]!.date, 'do', all.at(-1)!.date],
        [],
        ...rows,
        [],
        total,
        [],
        [],
      ];
      expectReadings(readProfile(asRange(dressed, blank)), all);
    }
  });
});

test('reads a date that is written once for its day', () => {
  const all = readings(AUTUMN, 3, 15);
  const rows = all.map((r) => [r.ordinal === 0 ? r.date : '', clock(r.minute), r.kwh]);
  expectReadings(readProfile([['Data', 'Godzina', 'kWh'], ...rows]), all);
  const hourly = readings(ORDINARY);
  expectReadings(readProfile(hourly.map((r) => [r.ordinal === 0 ? serial(r.date) : 0, r.ordinal + 1, r.kwh])), hourly);
});

test('reads the repeated quarters interleaved', () => {
  const all = readings(AUTUMN, 3, 15);
  const rows = all.map((r) => [r.end, r.kwh] as const).sort(([first], [second]) => first.localeCompare(second));
  expectReadings(readProfile(rows), all);
});

test('reads rows in any order', () => {
  const all = readings(SPRING);
  expectReadings(
    readProfile([...all].sort((first, second) => first.kwh - second.kwh).map((r) => [r.start, r.kwh])),
    all,
  );
});

test('reads days newest first with their hours in order', () => {
  const all = readings(AUTUMN);
  expectReadings(
    readProfile(
      byDay(all)
        .reverse()
        .flat()
        .map((r) => [r.start, r.kwh]),
    ),
    all,
  );
});

test('reads a single day, and a part of one', () => {
  const all = readings('2026-10-25', 1);
  expectReadings(readProfile(ANY_STEP['numbers counted from 1']!(all, 60)), all);
  expectReadings(readProfile(WIDE['business, wide']!(all, 60)), all);
  expectReadings(readProfile(all.slice(3).map((r) => [r.start, r.kwh])), all.slice(3));
  expectReadings(readProfile(all.slice(0, 3).map((r) => [r.end, r.kwh])), all.slice(0, 3));
});

test('does not take unnamed readings below 1 kWh for times of day', () => {
  const all = readings(ORDINARY).map((r) => ({ ...r, kwh: ((r.ordinal % 7) + 1) / 8 }));
  expectReadings(readProfile(all.map((r) => [r.date, r.ordinal + 1, r.kwh])), all);
  expectReadings(readProfile(all.map((r) => [serial(r.date), r.minute / 1440, r.kwh])), all);
});

test('of the numbers in a slashed date, the one that moves is the day', () => {
  const all = readings('2026-04-01');
  for (const form of ['$3/$2/$1', '$2/$3/$1']) {
    expectReadings(readProfile(all.map((r) => [r.start.replace(/^(\d+)-(\d+)-(\d+)/, form), r.kwh])), all);
  }
});

test('a lone slashed date is day first, with a warning', () => {
  const all = readings('2026-12-01', 1);
  const profile = readProfile(all.map((r) => [`01/12/2026 ${clock(r.minute)}`, r.kwh]));
  expectReadings(profile, all);
  expect(profile.report.filter((line) => line.warning)).toMatchObject([
    { text: { en: expect.stringMatching(/day before/) } },
  ]);
});

test.each(['Mon DATE TIME', 'TIME DATE'])('an American week written as %s stays in its month', (form) => {
  const all = readings('2026-03-02', 7);
  const stamp = (r: Reading) => form.replace('DATE', `3/${dateParts(r)[2]}/26`).replace('TIME', clock(r.minute));
  expectReadings(readProfile(all.map((r) => [stamp(r), r.kwh])), all);
});

test('readings under a header that starts like a time are not taken for times', () => {
  const all = readings(ORDINARY).map((r) => ({ ...r, kwh: r.ordinal === 3 ? 120 : r.ordinal + 0.5 }));
  expectReadings(readProfile([['Czas', 'Godzinowe zużycie'], ...all.map((r) => [r.start, r.kwh])]), all);
  const header = ['Data', ...range(24).map((hour) => `Godzina ${hour + 1}`)];
  expectReadings(readProfile([header, ...byDay(all).map((day) => [day[0]!.date, ...day.map((r) => r.kwh)])]), all);
});

describe('a row for the whole day is not a reading', () => {
  const all = readings(ORDINARY, 1).map((r) => ({ ...r, kwh: 1 }));
  const rows = all.map((r) => [`${dayFirst(r.date)} ${clock(r.minute + 60)}`, r.kwh]);

  test.each([
    ['a title', [['piątek, 30 stycznia 2026'], ...rows]],
    ['a footer', [['Data', 'kWh'], ...rows, ['poniedziałek, 2 lutego 2026']]],
    ['a total under its weekday', [['Data', 'kWh'], ...rows, ['piątek, 30.01.2026', 24]]],
    ['a mean', [['Data', 'kWh'], ...rows, ['Średnia 30.01.2026', 1]]],
  ])('%s', (_, grid) => {
    expectReadings(readProfile(grid), all);
  });

  test('a total under the date alone is named', () => {
    expect(faultOf([['Data', 'kWh'], ['30.01.2026', 24], ...rows]).message).toMatch(/^Row 2: "30.01.2026"/);
  });
});
