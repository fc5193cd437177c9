import { formula, records, withCell } from '../../support/formula';

const rows = (group, code, ...inputs) =>
  records('ROZNICE', ...inputs).filter((row) => row.grupa === group && row.kod === code);

test('rates are in the units of STAWKA, with the change as a share', () => {
  const [row] = rows('B21', 'sieciowa_stala', 'pge-2026', 'energa-2026');
  expect(row).toMatchObject({ stawka_a: 18.43, stawka_b: 23.8, jednostka: 'zł/kW/m-c' });
  expect(row.zmiana).toBeCloseTo(23.8 / 18.43 - 1, 12);
});

test('gross prices are compared net', () => {
  expect(rows('C21', 'sieciowa_stala', 'bze-2000', 'orlen-2016')[0].stawka_a).toBeCloseTo(4.5336 / 1.22, 12);
});

test('each case has a row', () => {
  const seasonal = rows('B23', 'sieciowa_zmienna', 'pge-2026', 'energa-2026').filter(
    (row) => row.strefa === 'pozostale',
  );
  expect(seasonal.map((row) => [row.warunek, row.stawka_a, row.stawka_b])).toEqual([
    ['sezon=lato', 0.02298, 0.03184],
    ['sezon=zima', 0.02298, 0.03801],
  ]);
});

test('a rate that one side lacks has no change', () => {
  expect(rows('C21', 'przejsciowa', 'sopla-2023', 'pge-2026')).toMatchObject([
    { stawka_a: 0.08, stawka_b: '', zmiana: '' },
  ]);
  expect(rows('B21', 'sieciowa_stala', 'sopla-2023', 'veolia-2023')).toMatchObject([
    { stawka_a: '', stawka_b: 14.08, zmiana: '' },
  ]);
});

test('the latest rate stands, unless days are given', () => {
  expect(rows('C21', 'jakosciowa', 'pge-2026', 'energa-2026')).toMatchObject([
    { stawka_a: 0.0332, stawka_b: 0.0332, zmiana: 0 },
  ]);
  const years = rows('C21', 'kogeneracyjna', 'sopla-2023', 'sopla-2023', 'data_a=2023-12-31; data_b=2024-01-01');
  expect(years).toMatchObject([{ stawka_a: 0.00496, stawka_b: 0.00618 }]);
});

test('an edited copy differs in its edit alone', () => {
  const changed = records('ROZNICE', 'pge-2026', withCell(formula('TABELA', 'pge-2026'), 0.2164, 0.25)).filter(
    (row) => row.stawka_a !== row.stawka_b,
  );
  expect(changed).toMatchObject([{ grupa: 'C21', kod: 'sieciowa_zmienna', stawka_b: 0.25 }]);
});

test('a rate that is not known keeps its case, and only in the groups that have it', () => {
  const cases = (group) => rows(group, 'jakosciowa', 'orlen-2016', 'pge-2026').map(({ warunek }) => warunek);
  expect(cases('C21')).toEqual(['']);
  const special = rows('A23', 'jakosciowa', 'energa-2026', 'pge-2026', 'data_a=2026-01-15');
  expect(special.map(({ warunek, stawka_b }) => [warunek, stawka_b])).toEqual([
    ['', 0.03316],
    ['odbiorca=specjalny', ''],
  ]);
});
