import fc from 'fast-check';
import { column } from '../../support/chapters';
import { failure, formula, records } from '../../support/formula';

test('S_m is the energy over what the contracted power could give', () => {
  expect(formula('WSP_SM', column(43800, 43800), 100, 365)).toBe(0.1);
  expect(formula('WSP_SM', 87601, 100, 365)).toBeGreaterThan(0.1);
});

test('a correction is the daily mean over the faulty days, by the season', () => {
  expect(formula('KOREKTA_ENERGII', 3100, 31, 12, '120%')).toBe(1440);
  expect(failure('KOREKTA_ENERGII', 3100, 0, 12)).toMatch(/^#VALUE! dni_porownawcze/);
});

describe('apportioning', () => {
  test('the spare grosze go to the largest remainders, in the shape of the weights', () => {
    expect(formula('PODZIAL', 100, [[1, '', 4, 2]])).toEqual([[14.29, 0, 57.14, 28.57]]);
    expect(formula('PODZIAL', -0.02, column(1, 1, 1))).toEqual(column(-0.01, -0.01, 0));
    expect(formula('PODZIAL', 10, column(1, 2), 'miejsca=0')).toEqual(column(3, 7));
  });

  test('weights must be positive in all', () => {
    expect(failure('PODZIAL', 100, [[0, 0]])).toMatch(/^#VALUE! wagi/);
    expect(failure('PODZIAL', 100, [[2, -1]])).toMatch(/^#VALUE! wagi/);
  });

  test('the parts add up, each within a grosz of its share', () => {
    const weights = fc.array(fc.integer({ min: 1, max: 1e6 }), { minLength: 2, maxLength: 12 });
    const holds = fc.property(fc.integer({ min: -1e9, max: 1e9 }), weights, (grosze, row) => {
      const parts = formula('PODZIAL', grosze / 100, [row])[0].map((part) => Math.round(part * 100));
      const whole = row.reduce((sum, weight) => sum + weight);
      expect(parts.reduce((sum, part) => sum + part)).toBe(grosze);
      parts.forEach((part, index) => expect(Math.abs(part - (grosze * row[index]) / whole)).toBeLessThan(1));
    });
    fc.assert(holds, { seed: 1, numRuns: 200 });
  });
});

describe('the 2023 limits', () => {
  test.each([
    ['podstawowy', 2000, 3000],
    ['budowa', 2000, 3000],
    ['niepełnosprawność', 2600, 3600],
    ['rolnik', 3000, 4000],
    ['KDR', 3000, 4000],
    ['dzialki', 1000, 1000],
  ])('%s: %d kWh as printed, %d as raised', (category, printed, raised) => {
    expect(['stan=taryfa', ''].map((state) => formula('LIMIT_2023', category, `dzialki=4; ${state}`))).toEqual([
      printed,
      raised,
    ]);
  });

  test('go by days for a new point and by months for a new entitlement', () => {
    expect(formula('LIMIT_2023', 'podstawowy', 'dni=73')).toBe(600);
    expect(formula('LIMIT_2023', 'kdr', 'miesiace=3')).toBe(1000);
    expect(failure('LIMIT_2023', 'kdr', 'miesiace=3; dni=73')).toMatch(/^#VALUE!/);
    expect(failure('LIMIT_2023', 'dzialki')).toMatch(/^#VALUE! dzialki/);
  });
});

test.each([
  ['veolia-2023', 'nN', 40, 'zabezpieczenie=63', 'C11'],
  ['veolia-2023', 'nN', 40, 'zabezpieczenie=64', 'C21'],
  ['veolia-2023', 'nN', 40.1, '', 'C21'],
  ['energa-2026', 'SN', 40, 'zabezpieczenie=80', 'B11'],
  ['energa-2026', 'SN', 41, 'cel=ladowanie', 'B21 B22 B23 B21em'],
  ['pge-2026', 'WN', 9000, '', 'A23 A24'],
  ['veolia-2023', 'nN', 10, 'cel=straz', 'C11 C11s'],
  ['bze-2000', 'nN', 5, 'cel=dom', 'G11 G12 G12w'],
])('%s at %s and %d kW, %s, offers %s', (tariff, voltage, power, options, names) => {
  expect(records('GRUPY', tariff, voltage, power, options).map(({ grupa }) => grupa)).toEqual(names.split(' '));
});

test('groups that the known text lacks are refused with that reason', () => {
  expect(failure('GRUPY', 'bze-2000', 'SN', 100)).toMatch(/^#N\/A.*tabel 9 i 10/);
  expect(failure('GRUPY', 'tauron-2026', 'SN', 10, 'cel=dom')).toMatch(/^#N\/A.*z sieci nN/);
});

test('no open group is not an empty table', () => {
  expect(failure('GRUPY', 'sopla-2023', 'SN', 100)).toMatch(/^#N\/A/);
});
