import { allNotes, column } from '../../support/chapters';
import { failure, formula, records } from '../../support/formula';
import { MINIMAL, MINIMAL_ROWS, tableOf } from '../../support/tables';

const total = (...inputs) => formula('USLUGI', ...inputs);
const refusal = (...inputs) => failure('USLUGI', ...inputs);

test.each([
  ['orlen-2016', 23],
  ['sopla-2023', 20],
  ['veolia-2023', 23],
  ['pge-2026', 26],
  ['energa-2026', 26],
  ['bze-2000', 92],
])('each code that %s lists can be ordered at its listed price', (tariff, count) => {
  const list = records('CENNIK', tariff);
  expect(new Set(list.map(({ kod }) => kod)).size).toBe(list.length);
  expect(list.length).toBe(count);
  const flat = list.filter(({ jednostka }) => !jednostka.includes('×'));
  expect(flat.map(({ kod }) => total(tariff, kod))).toEqual(flat.map(({ stawka }) => stawka));
});

test.each([
  ['sopla-2023', '2.2.19', 103.5],
  ['orlen-2016', '2.3.19b', 123.72],
  ['veolia-2023', '5.1.7b', 413.92],
  ['pge-2026', '2.3.20c', 223.73],
  ['pge-2026', '6.7.3', 244.56],
  ['energa-2026', '6.1.7c', 671.17],
  ['energa-2026', '7.7.2b', 218.34],
  ['bze-2000', 'VII.13.5b8', 2314.1],
  ['bze-2000', 'IX.17', 155.7],
  ['bze-2000', 'IX.26b', 191.78],
])('%s %s costs %d zł', (tariff, code, amount) => {
  expect(total(tariff, code)).toBe(amount);
});

test('a code may be spelt as the tariff prints it, or arrive as the date that Excel made of it', () => {
  expect([' 5.1.2 B', '5.1.2.b)', 'pkt 5.1 lp. 2 lit. b'].map((code) => total('sopla-2023', code))).toEqual([
    155.24, 155.24, 155.24,
  ]);
  expect(total('sopla-2023', 39452, 3)).toBe(51.32);
  expect(total('sopla-2023', '5.1.1a; 5.1.5, 5.1.9,5.1.6')).toBe(437.09);
});

test('an unknown or incomplete code names the choices', () => {
  expect(refusal('sopla-2023', '5.1.2')).toMatch(/^#VALUE! kody.*5\.1\.2a, 5\.1\.2b, 5\.1\.2c/);
  expect(refusal('sopla-2023', '5.1.1b')).toMatch(/^#VALUE! kody.*CENNIK/);
  expect(refusal('wagon-2022', '5.1.1a')).toMatch(/^#N\/A .*zmiana/);
  expect(failure('CENNIK', MINIMAL)).toMatch(/^#N\/A/);
});

test('seals after the first are cheaper', () => {
  expect([0, 1, 2].map((seals) => total('pge-2026', '5.1.8', seals))).toEqual([0, 41.67, 50.41]);
  expect(total('bze-2000', 'VII.13.1b', 3)).toBe(148.65);
});

test('each code needs its quantity, whole except for hours', () => {
  expect(total('sopla-2023', column('5.1.6', '', '5.1.5', '5.1.4'), column(1.5, '', 2, 0))).toBe(355.76);
  expect(refusal('sopla-2023', '5.1.5', 1.5)).toMatch(/^#VALUE! ilosci/);
  expect(refusal('sopla-2023', column('5.1.5', '5.1.6'), 2)).toMatch(/^#VALUE! ilosci/);
  expect(refusal('sopla-2023', column('5.1.5', '5.1.6'), column(2, ''))).toMatch(/^#VALUE! ilosci/);
});

test.each([
  ['5.1.5', 1, 129.37],
  ['5.1.5', 2, 230.18],
  ['5.1.6', 3, 194.04],
  ['5.1.8', 3, 51.32],
  ['5.1.5; 5.1.8; 5.1.1a', null, 211.89],
  ['5.1.5; 6.7.2a; 2.2.19', null, 384.34],
])('one visit for %s × %s costs %d zł', (codes, quantity, amount) => {
  expect(total('sopla-2023', codes, quantity, 'jeden_dojazd')).toBe(amount);
});

test('one visit never makes a fee negative', () => {
  expect(total('sopla-2023', '5.1.4', 20, 'koszt=3; jeden_dojazd')).toBe(60);
});

test('an outside invoice is added where the tariff says so', () => {
  expect(total('veolia-2023', '5.1.3')).toBe(212.13);
  expect(total('veolia-2023', '5.1.3', 1, 'koszt=300')).toBe(364.68);
  expect(total('veolia-2023', '5.1.4; 6.7.1', null, 'koszt.5.1.4=500; koszt.6.7.1=200')).toBe(764.68);
  expect(refusal('veolia-2023', '5.1.4; 6.7.1', null, 'koszt=500')).toMatch(/^#VALUE! koszt.*koszt\.KOD/);
});

test('in 2000 a net cost bears 7% and VAT', () => {
  expect(total('bze-2000', 'VII.13.3', 1, 'koszt=100')).toBe(130.54);
  expect(total('bze-2000', 'VII.13.14', 1, 'koszt=10')).toBe(35.72);
});

test('a seal on the power indicator is priced by power', () => {
  expect(total('sopla-2023', '6.7.4', 1, 'grupa=C21; moc=60')).toBe(1578.6);
  expect(total('bze-2000', 'VII.13.15', 1, 'grupa=C21; moc=50')).toBe(453.36);
  expect(refusal('sopla-2023', '6.7.4', 1, 'grupa=C21')).toMatch(/^#VALUE! moc/);
});

test('a footnote waives or halves only its own fees', () => {
  expect(total('pge-2026', '5.1.2a; 5.1.4; 5.1.1a', null, 'zwolnienie; jeden_dojazd')).toBe(119.33);
  expect(total('bze-2000', 'VII.13.4; VII.13.12', null, 'zgloszenie')).toBe(440.74);
});

test('a scenario names a fee by its code', () => {
  expect(total('sopla-2023', '5.1.2b; 5.1.5', null, 'stawka.5.1.2b=200; zmiana.5.1.5=100%')).toBe(458.74);
});

test('codes in an own table may be numbers, and two that became one are refused', () => {
  const fees = (...codes) =>
    tableOf(...MINIMAL_ROWS, ...codes.map((kod, index) => ({ rodzaj: 'oplata', kod, wartosc: 10 + index })));
  expect([1.1, '1.10', '11'].map((code) => total(fees(1.1, '1.10', 11), code))).toEqual([10, 11, 12]);
  expect(refusal(fees(1.1, 1.1), 1.1)).toMatch(/^#VALUE! .*wiersz 7 i wiersz 8/);
});

test('a row with one variant needs no letter, and a letter too many points at its row', () => {
  expect(total('sopla-2023', '5.1.1; 5.1.7')).toBe(388.08);
  expect(refusal('veolia-2023', '5.1.1')).toMatch(/5\.1\.1a, 5\.1\.1b/);
  expect(refusal('bze-2000', 'VII.13.7a')).toMatch(/kody: VII\.13\.7\.$/);
});

test('a blank cell for the quantities of several codes is the same in each of its forms', () => {
  const totals = [0, null, ''].map((blank) => total('veolia-2023', '5.1.1a; 5.1.2b', blank, 'jeden_dojazd'));
  expect(totals).toEqual([230.18, 230.18, 230.18]);
});

test('0 of a single code is taken as none, with a note', () => {
  expect(total('veolia-2023', '5.1.1a', 0)).toBe(0);
  expect(allNotes('USLUGI', 'veolia-2023', '5.1.1a', 0, '')).toContain('ilości wynoszą 0');
});

test('in 2000 a meter test is free when the complaint is upheld', () => {
  const tests = 'IX.24a; IX.24b; IX.25a; IX.25b; IX.26a; IX.26b';
  expect([total('bze-2000', tests), total('bze-2000', tests, null, 'zwolnienie')]).toEqual([719.98, 0]);
});

test('a report that none of the fees depends on is refused', () => {
  expect(refusal('bze-2000', 'VII.13.1b1', null, 'zgloszenie=tak')).toMatch(/^#VALUE! zgloszenie.*CENNIK/);
});
