import { counted, signedZloty, zloty } from '../../../src/taskpane/words/format';

it('counts in Polish and in English', () => {
  const rows = (count: number) => counted(count, ['wiersz', 'wiersze', 'wierszy'], ['row', 'rows']);
  expect([0, 1, 2, 5, 12, 22, 112].map((count) => rows(count).pl).join(', ')).toBe(
    '0 wierszy, 1 wiersz, 2 wiersze, 5 wierszy, 12 wierszy, 22 wiersze, 112 wierszy',
  );
  expect([1, 2].map((count) => rows(count).en)).toEqual(['1 row', '2 rows']);
});

it('writes złoty as each language does', () => {
  expect(zloty(4761.7)).toEqual({ pl: '4\u00a0761,70\u00a0zł', en: '4,761.70\u00a0zł' });
  expect([-1, 0, 1].map((amount) => signedZloty(amount).pl[0])).toEqual(['−', '0', '+']);
});
