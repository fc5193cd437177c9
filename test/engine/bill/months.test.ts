import { failure, linesOf } from '../../support/formula';

const sopla = (from, to, options = '') => ['sopla-2023', 'C21', from, to, 1000, 60, 500, null, options];
const months = (code, ...period: [string, string, string?]) =>
  linesOf(code, ...sopla(...period)).map(([quantity]) =>
    Number((code === 'abonamentowa' ? quantity : quantity / 60).toFixed(4)),
  );

test.each([
  ['2023-07-01', '2023-07-31', '', 1, 1],
  ['2023-09-15', '2023-10-14', '', 1, 1],
  ['2023-09-15', '2023-10-15', '', 1.0172, 1],
  ['2023-09-15', '2023-10-13', '', 0.9527, 1],
  ['2023-07-01', '2023-07-10', '', 0.3226, 1],
  ['2023-07-10', '2023-09-29', '', 2.6763, 2],
  ['2023-07-10', '2023-09-30', '', 2.7097, 3],
  ['2023-07-10', '2023-09-29', 'koniec_umowy=tak', 2.6763, 3],
  ['2023-07-10', '2023-09-30', 'koniec_umowy=tak', 2.7097, 3],
  ['2024-02-01', '2024-02-28', '', 0.9655, 1],
  ['2023-07-01', '2023-07-31', 'miesiace=1,2', 1.2, 2],
])('%s to %s %s is %d months and %d subscriptions', (from, to, options, charged, subscribed) => {
  expect(months('sieciowa_stala', from, to, options)).toEqual([charged]);
  expect(months('abonamentowa', from, to, options)).toEqual([subscribed]);
});

describe('a rate that changes inside the period', () => {
  const band = (from, to, options = '') =>
    linesOf('mocowa', 'veolia-2023', 'G11', from, to, 100, null, null, 1000, options);

  test('keeps whole calendar months whole', () => {
    expect(band('2023-12-01', '2024-02-29')).toEqual([
      [1, 5.72, 5.72],
      [2, 6.39, 12.78],
    ]);
  });

  test('shares the other months by days', () => {
    expect(band('2023-12-15', '2024-01-14')).toEqual([
      [0.5484, 5.72, 3.14],
      [0.4516, 6.39, 2.89],
    ]);
    expect(band('2023-11-15', '2024-01-14')).toEqual([
      [1.5333, 5.72, 8.77],
      [0.4667, 6.39, 2.98],
    ]);
  });

  test('scales months given by the user', () => {
    expect(band('2023-12-01', '2024-01-31', 'miesiace=1')).toEqual([
      [0.5, 5.72, 2.86],
      [0.5, 6.39, 3.2],
    ]);
  });

  test('splits that component alone, energy by days', () => {
    const bill = sopla('2023-12-22', '2024-01-20');
    expect(linesOf('kogeneracyjna', ...bill)).toEqual([
      [333.3333, 0.00496, 1.65],
      [666.6667, 0.00618, 4.12],
    ]);
    expect(linesOf('oze', ...bill)).toEqual([[1000, 0, 0]]);
    expect(linesOf('jakosciowa', ...bill)).toHaveLength(1);
  });

  test('turns the season on 1 October', () => {
    const lines = linesOf('sieciowa_zmienna', 'orlen-2016', 'B23', '2016-09-30', '2016-10-01', [[2000, 0, 0]], 100);
    expect(lines.slice(0, 2)).toEqual([
      [1000, 0.03207, 32.07],
      [1000, 0.03092, 30.92],
    ]);
  });
});

test('a line is rounded from its exact value, not from a rounded share', () => {
  // A third of the month at 0.045 zł is exactly half a grosz over 0.01.
  const bill = ['sopla-2023', 'C21', '2023-09-01', '2023-09-10', 0, 1, 0, 100, 'stawka.sieciowa_stala=0,045'];
  expect(linesOf('sieciowa_stala', ...bill)[0][2]).toBe(0.02);
});

test.each([
  ['2023-05-23', '2023-05-31', false],
  ['2023-05-24', '2023-05-31', true],
  ['2024-06-01', '2024-06-23', true],
  ['2024-06-01', '2024-06-24', false],
])('%s to %s lies in the window: %p', (from, to, inside) => {
  expect(failure('OPLATA_DYSTR', ...sopla(from, to))).toMatch(
    inside ? /^no error/ : /^#N\/A.*2023-05-24 – 2024-06-23.*poza_okresem/,
  );
  expect(failure('OPLATA_DYSTR', ...sopla(from, to, 'poza_okresem=tak'))).toMatch(/^no error/);
});
