import { parsePages } from '../../../src/files/document/pages';
import { proposalsOf } from '../../../src/files/document/proposals';
import { respelt } from '../../../src/files/document/scan/spelling';

test('pages are read as people type them', () => {
  expect(parsePages('str. 41 – 42; 7 i 39,41')).toEqual([7, 39, 41, 42]);
  for (const typed of ['', '0', '9-3', 'ostatnia', '1-9999'])
    expect(() => parsePages(typed)).toThrow('not a list of pages');
});

test('the operator, the decision and the days that a title page states', () => {
  const title = `TARYFA DLA ENERGII ELEKTRYCZNEJ Huta Próbna Sp. z o.o.
    zatwierdzona decyzją nr OKA.4211.9.2027.AB z dnia 4 maja 2027 r., obowiązuje od 1 czerwca 2027 r. do 31.05.2028 r.`;
  expect(proposalsOf(title, '')).toEqual({
    operator: 'Huta Próbna Sp. z o.o.',
    decision: 'OKA.4211.9.2027.AB',
    firstDay: '2027-06-01',
    lastDay: '2028-05-31',
    datesFromYear: false,
  });
});

test('a year alone is marked, and no day is made up without one', () => {
  expect(proposalsOf('Taryfa na rok 2027', '')).toMatchObject({ lastDay: '2027-12-31', datesFromYear: true });
  expect(proposalsOf('Taryfa\nGdańsk, 2026', '')).toMatchObject({ firstDay: undefined, lastDay: undefined });
});

test('a misread unit is mended, unless it is as near to kWh as to MWh', () => {
  expect(['[zt/kwn]', 'lzł/kWim-c]', 'zł/xWh', 'zmienny'].map(respelt)).toEqual([
    '[zł/kWh]',
    '[zł/kW/m-c]',
    'zł/xWh',
    'zmienny',
  ]);
});
