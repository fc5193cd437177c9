import { dayOf } from '../../../src/engine/basics/day';
import { confirmFigure } from '../../../src/engine/printed/edits';
import { failure, formula } from '../../support/formula';
import { gridOf, ratesOf, read } from './reading';

const table = (fixed, variable) =>
  `strona 1\nStawka|C21\nSkładnik stały [zł/kW/m-c]|${fixed}\nSkładnik zmienny [zł/kWh]|${variable}`;
const doubted = (printed, options) => read(printed, options).rates.filter(({ doubts }) => doubts.length > 0);

test.each([
  ['a glued footnote mark', table('3,12', '0,27791'), '0,27791', '0,2779'],
  ['a lost comma', table('312', '0,2779'), '312', '3,12'],
  ['a lost digit', table('3,12', '0,277'), '0,277', undefined],
  ['a figure that OCR is unsure of', table('3,12 (?)', '0,2779'), '3,12', undefined],
  ['a letter among the digits', table('l7,54', '0,2779'), 'l7,54', undefined],
  ['a minus', table('-3,12', '0,2779'), '3,12', undefined],
  ['a size that suits another unit', table('17 540,00', '0,2779'), '17 540,00', undefined],
  ['no unit', 'Stawka|C21\nSkładnik stały|3,12', '3,12', undefined],
  ['a household’s rate by the kW', 'Stawka|G11\nSkładnik stały [zł/kW/m-c]|8,11', '8,11', undefined],
  ['a zone that the group has not', 'Stawka|C11\nSkładnik zmienny nocny [zł/kWh]|0,1100', '0,1100', undefined],
  ['an unreadable zone', 'Stawka|Jedn.|C22a\nSkładnik zmienny:\nP⁰ zyt⁰ wy|zł/kWh|0,2674', '0,2674', undefined],
  [
    'a rate for some customers only',
    'Stawka|C11\nSkładnik zmienny dla odbiorców wrażliwych [zł/kWh]|0,1100',
    '0,1100',
    undefined,
  ],
  [
    'a rate that its footnote limits',
    'Stawka|C11\nStawka jakościowa [zł/kWh]**|0,0332\n** obowiązuje do 31 stycznia 2027 r.',
    '0,0332',
    undefined,
  ],
  [
    'a further quality rate with no zone',
    'Stawka jakościowa w strefie szczytowej wynosi 51,11 zł/MWh, a inaczej 21,11 zł/MWh.',
    '21,11',
    undefined,
  ],
  [
    'a column that has lost its group',
    'Stawka|B22||\n||LATO|ZIMA\nSkładnik stały [zł/kW/m-c]||4,85|',
    '4,85',
    undefined,
  ],
  ['a smudged group', 'Grupa|Składnik stały [zł/kW/m-c]\nC21|15,21\nCH|5,11', '5,11', undefined],
  [
    'a row that has lost its group',
    'Grupa|Składnik stały [zł/kW/m-c]|Składnik zmienny [zł/kWh]\nC21||0,1921\n|5,11|',
    '5,11',
    undefined,
  ],
  [
    'a band that the statute has not',
    'Stawka opłaty mocowej powyżej 1200 kWh wynosi 19,40 zł/m-c.',
    '19,40',
    undefined,
  ],
  ['last year’s capacity rate', 'Stawka opłaty mocowej wynosi 0,2194 zł/kWh.', '0,2194', undefined],
  [
    'a quality rate unlike the others’',
    'Stawka|C11|C21|G11\nStawka jakościowa [zł/kWh]|0,0332|0,0832|0,0332',
    '0,0832',
    undefined,
  ],
  [
    'an em rate off its multiple',
    'Stawka|C21|C21em\nSkładnik stały [zł/kW/m-c]|12,48|3,72¹⁾ 12,48²⁾',
    '3,72',
    undefined,
  ],
  [
    'the one-zone quality rate without the zones',
    `${table('3,12', '0,2779')}\n\nStawka jakościowa jednostrefowa wynosi 39,80 zł/MWh.`,
    '39,80',
    undefined,
  ],
])('%s is doubtful', (_, printed, figure, suggested) => {
  expect(doubted(printed)).toEqual([expect.objectContaining({ printed: figure, suggested })]);
});

test('a national rate is compared with the one that Taryfa knows', () => {
  const [rate] = doubted('Stawka opłaty OZE wynosi 7,80 zł/MWh.', { from: dayOf(2026, 1, 1) });
  expect(rate.doubts[0].pl).toBe('Stawka krajowa na 2026 r. wynosi 7,3.');
});

test('of two tables for the same groups neither is trusted, until a figure is confirmed', () => {
  const areas = (second) =>
    `Grupa|Składnik stały [zł/kW/m-c]\nC11|5,11\n\nGrupa|Składnik stały [zł/kW/m-c]\nC11|${second}`;
  expect(doubted(areas('5,99'))).toHaveLength(2);
  expect(ratesOf(areas('5,99 (ok)'))).toEqual(['C11 stala 5.99 zł/kW/m-c']);
});

test('tables of different areas are not mixed, even where their groups differ', () => {
  const area = (name, group) =>
    `Tabela stawek dla obszaru ${name}\nGrupa|Składnik stały [zł/kW/m-c]\n${group}|5,11\n\n`;
  const reasons = doubted(area('północnego', 'C11') + area('górskiego', 'C21')).map(({ doubts }) => doubts[0].pl);
  expect(reasons).toEqual(Array(2).fill(expect.stringContaining('(północnego; górskiego)')));
});

test('columns that a caption alone names are nobody’s', () => {
  expect(
    ratesOf('Stawki opłat dla grup taryfowych C11, C21\nStawka|Xq|Zq\nSkładnik stały [zł/kW/m-c]|5,11|15,21'),
  ).toEqual([]);
});

test('a doubtful figure stops the bill until its cell is confirmed or corrected', () => {
  const grid = gridOf(table('312', '0,2779'));
  const fixedRate = (cell) => ['STAWKA', formula('WCZYTAJ', grid.with(2, [grid[2][0], cell])), 'C21', 'sieciowa_stala'];
  expect(failure(...fixedRate('312'))).toMatch(/^#N\/A/);
  expect(failure(...fixedRate(312))).toMatch(/^#N\/A/);
  expect(formula(...fixedRate(3.1))).toBe(3.1);
  expect(formula(...fixedRate(confirmFigure('312', 0)))).toBe(312);
  expect(formula(...fixedRate(confirmFigure('312', 0, '3,12')))).toBe(3.12);
});

test.each([
  ['Stawka|C21em\nSkładnik stały [zł/kW/m-c]|3,12¹⁾ 12,49²⁾ (?)', '12,48', '3,12¹⁾ 12,48²⁾ ✓'],
  ['W pkt 1.2 stawka opłaty OZE wynosi 7,80 (?) zł/MWh.', '7,90', 'W pkt 1.2 stawka opłaty OZE wynosi 7,90 ✓ zł/MWh.'],
  [
    'Stawka\tC11\tC21\n1.\u00a0Składnik stały [zł/kW/m-c]\t5,11\t1521',
    '15,21',
    '1.\u00a0Składnik stały [zł/kW/m-c]\t5,11\t15,21 ✓',
  ],
])('a correction changes its own figure alone: %j', (printed, corrected, edited) => {
  const grid = gridOf(printed);
  const [{ row, column, place }] = doubted(grid);
  grid[row][column] = confirmFigure(grid[row][column], place, corrected);
  expect(grid[row][column]).toBe(edited);
  expect(doubted(grid)).toEqual([]);
});

test('a spreadsheet’s lost zeros and blanks as 0 raise no doubt, and a true 0 is a rate', () => {
  const sheet = (blank) => [
    ['Stawka', 'C11', 'C21'],
    ['Składnik stały [zł/kW/m-c]', 6.7, blank],
    ['Składnik zmienny [zł/kWh]', 0.341, blank],
    ['Stawka opłaty OZE [zł/MWh]', 0, blank],
  ];
  const rates = ['C11 stala 6.7 zł/kW/m-c', 'C11 zmienna 0.341 zł/kWh'];
  expect(ratesOf(sheet(0))).toEqual(rates);
  expect(ratesOf(sheet(null))).toEqual([...rates, 'oze 0 zł/MWh']);
  expect(ratesOf('Stawka|C11\nSkładnik stały [zł/kW/m-c]|6,7\nSkładnik zmienny [zł/kWh]|0,341')).toEqual(rates);
});

test('a range that is too large is refused', () => {
  expect(failure('WCZYTAJ', Array(10_001).fill(['tekst']))).toMatch(/^#VALUE! .*10000 wypełnionych/);
  expect(failure('WCZYTAJ', Array(2000).fill(['x', 1.5, 2.5, 3.5]))).toMatch(/^#VALUE! .*5000 liczb/);
});
