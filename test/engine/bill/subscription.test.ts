import { failure, formula, linesOf, notesOf } from '../../support/formula';

const household = (tariff, from, to, options = '') => [
  tariff,
  'G11',
  from,
  to,
  100,
  null,
  null,
  2000,
  `fazy=1; ${options}`,
];
const rate = (tariff, options) =>
  linesOf('abonamentowa', ...household(tariff, '2026-05-01', '2026-05-31', options))[0][1];

test.each([
  ['pge-2026', '', 4.5],
  ['pge-2026', 'okres=2', 2.25],
  ['pge-2026', 'okres=6 miesięcy; odczyt=zdalny', 0.75],
  ['pge-2026', 'przedplata=tak', 0.375],
  ['tauron-2026', 'okres=12', 0.38],
  ['energa-2026', 'okres=2', 2.32],
  ['energa-2026', 'odczyt=zdalny', 0.74],
  ['energa-2026', 'okres=2; odczyt=zdalny', 0.7],
  ['energa-2026', 'przedplata=tak', 1.16],
])('%s with "%s" is %d a month', (tariff, options, expected) => expect(rate(tariff, options)).toBe(expected));

test('a billing period that the group lacks lists those that it has', () => {
  expect(failure('OPLATA_DYSTR', ...household('pge-2026', '2026-05-01', '2026-05-31', 'okres=12'))).toMatch(
    /^#N\/A.*okres=6/,
  );
});

test('the defaults are named', () => {
  expect(notesOf('netto', ...household('energa-2026', '2026-05-01', '2026-05-31'))).toBe(
    'Przyjęto miesięczny okres rozliczeniowy (zmienia to opcja okres). Przyjęto odczyt licznika na miejscu, nie zdalny (zmienia to opcja odczyt).',
  );
});

test('nobody pays it from October 2026', () => {
  expect(linesOf('abonamentowa', ...household('pge-2026', '2026-09-01', '2026-10-31'))).toEqual([[1, 4.5, 4.5]]);
  expect(linesOf('abonamentowa', ...household('pge-2026', '2026-09-16', '2026-10-15'))).toEqual([[0.5, 4.5, 2.25]]);
  const business = (from, to, options = '') => ['pge-2026', 'C21', from, to, 100, 50, 50, null, options];
  expect(linesOf('abonamentowa', ...business('2026-09-01', '2026-09-30'))).toEqual([[1, 9.5, 9.5]]);
  expect(linesOf('abonamentowa', ...business('2026-10-01', '2026-10-31'))).toEqual([]);
  const replaced = business('2026-10-01', '2026-10-31', 'stawka.abonamentowa=9');
  expect(linesOf('abonamentowa', ...replaced)).toEqual([]);
  expect(notesOf('netto', ...replaced)).toBe('Scenariusz bez wpływu na ten wynik: stawka.abonamentowa.');
  expect(formula('STAWKA', 'pge-2026', 'C21', 'abonamentowa', null, '2026-10-01')).toBe(0);
});

test('ten-day billing pays the monthly rate in thirds', () => {
  const third = (from, to) =>
    linesOf('abonamentowa', 'pge-2026', 'B21', from, to, 100, 50, 50, null, 'okres=dekada')[0][2];
  expect([
    third('2026-05-01', '2026-05-10'),
    third('2026-05-21', '2026-05-31'),
    third('2026-05-01', '2026-05-31'),
  ]).toEqual([15, 15, 45]);
});

test('it is due for each meter, except where the tariff counts customers', () => {
  expect(
    linesOf('abonamentowa', 'sopla-2023', 'C21', '2023-08-01', '2023-08-31', 1, 50, 1, null, 'liczniki=3'),
  ).toEqual([[3, 5, 15]]);
  expect(
    linesOf('abonamentowa', 'bze-2000', 'C21', '2000-06-01', '2000-06-30', 1, 50, null, null, 'liczniki=3'),
  ).toEqual([[1, 3.36, 3.36]]);
});

test.each([
  ['2026-09-10', '2026-12-05', 4.56],
  ['2026-09-29', '2026-10-20', 4.56],
  ['2026-07-09', '2026-10-13', 13.68],
])('a contract that ends bears one subscription for each month at its own rate: %s to %s', (from, to, amount) => {
  const options = 'koniec_umowy=tak; skladniki=abonamentowa';
  expect(formula('OPLATA_DYSTR', 'tauron-2026', 'G11', from, to, 100, null, null, null, options)).toBe(amount);
});

test('under ten-day billing, stated months count in thirds', () => {
  const tenDays = ['pge-2026', 'B21', '2026-05-01', '2026-05-10', 1000, 100, 0, null];
  const byDates = linesOf('abonamentowa', ...tenDays, 'okres=dekada');
  expect(byDates).toEqual([[0.3333, 45, 15]]);
  expect(linesOf('abonamentowa', ...tenDays, 'okres=dekada; miesiace=0,323')).toEqual(byDates);
});
