import { linesOf } from '../../support/formula';
import { heading, MINIMAL_ROWS, tableOf } from '../../support/tables';

const rule = (grupa, kod, wartosc, more = {}) => ({ rodzaj: 'regula', grupa, kod, wartosc, ...more });
const YEAR_2023 = [heading('poczatek', '2023-01-01'), heading('koniec', '2023-12-31'), ...MINIMAL_ROWS];
const borrowing = (...rules) => tableOf(...YEAR_2023, rule('C21p', 'grupa_bazowa', 'C21'), ...rules);
const bill = (table, from, to) => [table, 'C21p', from, to, 6100, 100, 3000, 2000];

describe("a group that borrows another's rates has a line for each stretch", () => {
  test.each([
    ['by date', { do: '2023-09-30' }, { od: '2023-10-01' }],
    ['by season', { warunek: 'sezon=lato' }, { warunek: 'sezon=zima' }],
  ])('where its shares change %s', (_, first, second) => {
    const table = borrowing(
      ...['udzial_stalej', 'udzial_zmiennej'].flatMap((code) => [
        rule('C21p', code, 0.5, first),
        rule('C21p', code, 0.8, second),
      ]),
    );
    const inputs = bill(table, '2023-09-01', '2023-10-31');
    expect(linesOf('sieciowa_stala', ...inputs)).toEqual([
      [100, 8.77, 877],
      [100, 14.032, 1403.2],
    ]);
    expect(linesOf('sieciowa_zmienna', ...inputs)).toEqual([
      [3000, 0.1097, 329.1],
      [3100, 0.17552, 544.11],
    ]);
  });

  test('where the lending group goes over to the monthly capacity charge', () => {
    const table = borrowing(rule('C21', 'mocowa_ryczalt', 'tak', { od: '2023-10-01' }));
    const rates = linesOf('mocowa', ...bill(table, '2023-09-01', '2023-10-31')).map(([, rate]) => rate);
    expect(rates).toEqual([0.1024, 9.54]);
  });
});
