import { dayOf } from '../../../src/engine/basics/day';
import { writeConditions } from '../../../src/engine/tariff/conditions';
import { readTable } from '../../../src/engine/tariff/table/table-reader';
import { bundledLaw } from '../../../src/tariffs/bundled';
import { MINIMAL_ROWS, tableOf } from '../../support/tables';

const read = (...rows) => readTable(tableOf(...rows, ...MINIMAL_ROWS), bundledLaw());
const zone = (strefa, wartosc, warunek = '') => ({ rodzaj: 'strefa', grupa: 'C21', strefa, wartosc, warunek });

test.each([
  ['lato', 'sezon=lato'],
  ['Zima; dni robocze', 'sezon=zima; dzien=roboczy'],
  ['okres letni, soboty i niedziele', 'sezon=lato; dzien=sobota/niedziela'],
  ['weekend, święta', 'dzien=sobota/niedziela/swieto'],
  ['3-fazowy; moc<=40', 'fazy=3; moc<=40'],
])('the condition "%s" is %s', (typed, meant) => {
  expect(writeConditions(read(zone('szczyt', '7-13', typed)).tariff.rows[0].conditions)).toBe(meant);
});

test.each([
  ['cała doba', [], '00:00-24:00'],
  [dayOf(2013, 7, 1), [], '07:00-13:00'],
  [dayOf(2026, 7, 13), [zone('pozaszczyt', '13-24, 0-7')], '07:00-13:00'],
  [dayOf(2026, 7, 13), [zone('pozaszczyt', dayOf(2013, 7, 1))], '13:00-07:00'],
  [dayOf(2026, 7, 13), [zone('noc', '22:00-06:00'), zone('noc', 'cała doba', 'dni wolne')], '07:00-13:00'],
])('the hours %s are read', (cell, others, hours) => {
  const { tariff, faults } = read(zone('szczyt', cell, 'dni robocze'), ...others);
  expect([tariff.rows[0].word, faults]).toEqual([hours, []]);
});

test('a date that the other zones do not settle is refused with both readings', () => {
  const june = dayOf(2026, 6, 22);
  const { faults } = read(zone('dzien', june), zone('noc', june));
  expect(faults.map(({ line }) => line)).toEqual([2, 3]);
  expect(faults[0].text.pl).toContain('06:00-22:00, czy o 22:00-06:00');
});

test.each([
  [{ warunek: 'jesień' }, 'warunek'],
  [{ warunek: 'dni robocze' }, 'warunek'],
  [{ kod: 'podatek' }, 'kod'],
  [{ strefa: 'noc' }, 'strefa'],
  [{ do: 'jutro' }, 'do'],
  [{ jednostka: 'kg' }, 'jednostka'],
  [{ wartosc: 'dużo' }, 'wartosc'],
])('the fault %j blames the cell in %s, and suggests nothing far off', (cells, column) => {
  const [fault] = read({ ...MINIMAL_ROWS[0], ...cells }).faults;
  expect(fault).toMatchObject({ line: 2, column });
  expect(fault.text.pl).not.toContain('Czy chodzi');
});
