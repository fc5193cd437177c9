import { dayOf } from '../../../src/engine/basics/day';
import { dayPattern, zoneFaults, zoneSource } from '../../../src/engine/tariff/zone-calendar';
import { findGroup } from '../../../src/engine/tariff/groups';
import { tariff as tariffValue } from '../../../src/functions/values/tariffs';
import { everyGroup } from '../../support/bills';
import { failure, formula, records } from '../../support/formula';
import { profileOf } from '../../support/profiles';
import { tableOf } from '../../support/tables';

const zone = (strefa, wartosc, rest = {}) => ({ rodzaj: 'strefa', grupa: 'C12a', strefa, wartosc, ...rest });
const rate = (strefa) => ({ grupa: 'C12a', kod: 'sieciowa_zmienna', strefa, wartosc: 0.2, jednostka: 'zł/kWh' });
const twoZones = (...rows) => tableOf(rate('szczyt'), rate('pozaszczyt'), ...rows);
const groupOf = (table) => findGroup(tariffValue.read(table, 'taryfa'), 'C12a');

describe('every bundled group', () => {
  const timed = everyGroup.filter(({ group }) => zoneSource(group) === 'table');

  test('has hours, except the one whose zones the user supplies', () => {
    expect(everyGroup.filter((each) => !timed.includes(each)).map(({ group }) => group.name)).toEqual(['G14dynamic']);
  });

  test('has each hour of its year in exactly one zone, and uses every zone', () => {
    for (const { tariff, group } of timed) {
      expect(zoneFaults(group, tariff.validity)).toEqual([]);
      const used = new Set<number>();
      for (let day = tariff.validity.from; day <= tariff.validity.to; day++) {
        for (const place of Array.from(dayPattern(group, day))) used.add(place);
      }
      expect([...used].sort()).toEqual([...group.zones.keys()]);
    }
  });
});

describe('STREFA', () => {
  test.each([
    ['pge-2026', 'B23', '2026-07-01 07:59', '', 'pozostale'],
    ['pge-2026', 'B23', '2026-07-01 08:00', '', 'przedpoludnie'],
    ['pge-2026', 'B23', '2026-07-01 07:00', 'zegar=lokalny', 'przedpoludnie'],
    ['pge-2026', 'B23', '2026-07-01 07:00', 'czas=zimowy', 'przedpoludnie'],
    ['pge-2026', 'B23', '2026-07-01T06:00:00Z', '', 'przedpoludnie'],
    ['pge-2026', 'B23', '2026-01-07 06:59:45', '', 'pozostale'],
    ['pge-2026', 'B23', '7.01.2026 13:00', '', 'pozostale'],
    ['pge-2026', 'B23', '7.01.2026 13:00', 'znacznik=koniec', 'przedpoludnie'],
    ['pge-2026', 'B23', '2026-01-06 10:00', '', 'pozostale'],
    ['pge-2026', 'B23', '2026-01-10 10:00', 'dni_wolne=nie', 'przedpoludnie'],
    // The season turns on 1 April and 1 October, not with the clocks.
    ['pge-2026', 'B23', '2026-03-31 17:30', '', 'popoludnie'],
    ['pge-2026', 'B23', '2026-04-01 17:30', '', 'pozostale'],
    ['pge-2026', 'B23', '2026-09-30 17:30', '', 'pozostale'],
    ['pge-2026', 'B23', '2026-10-01 17:30', '', 'popoludnie'],
    // Half past midnight on a summer Monday is still Sunday on the winter clock.
    ['pge-2026', 'G12n', '2026-07-06 00:30', '', 'noc'],
    ['pge-2026', 'G12n', '2026-07-06 00:30', 'zegar=lokalny', 'dzien'],
    ['pge-2026', 'B24', '2026-01-10 10:00', '', 'pozostale'],
    ['pge-2026', 'B24', '2026-08-15 10:00', '', 'dolina'],
    ['energa-2026', 'G12w', '2024-12-24 10:00', '', 'dzien'],
    ['energa-2026', 'G12w', '2025-12-24 10:00', '', 'noc'],
    ['tauron-2026', 'G13s', '2026-01-10 12:00', '', 'pozaszczyt_wolny'],
    ['tauron-2026', 'G13s', '2026-01-12 08:00', '', 'szczyt_roboczy'],
    ['sopla-2023', 'C21', '2023-08-01', '', 'calodobowa'],
  ])('%s %s at %s %s', (tariff, group, stamp, options, expected) => {
    expect(formula('STREFA', tariff, group, stamp, options)).toBe(expected);
  });

  test('a range keeps its shape, its blanks and its good cells', () => {
    const seven = dayOf(2026, 1, 7) + 7 / 24;
    const zones = formula('STREFA', 'pge-2026', 'B23', [
      [seven - 1e-9, ''],
      [0, '2026-01-07 17:00'],
      ['jutro', seven - 20 / 86_400],
    ]);
    expect(zones.slice(0, 2)).toEqual([
      ['przedpoludnie', ''],
      ['', 'popoludnie'],
    ]);
    expect([zones[2][0].code, zones[2][1]]).toEqual(['#VALUE!', 'pozostale']);
  });

  test('refuses what is no instant, or has no fixed zone', () => {
    expect(failure('STREFA', 'pge-2026', 'B23', 12)).toMatch(/^#VALUE! czas: „12”/);
    expect(failure('STREFA', 'pge-2026', 'B23', '2026-03-29 02:30')).toMatch(/nie istnieje.*czas=zimowy/);
    expect(failure('STREFA', 'pge-2026', 'B23', Array(200).fill([1.5]))).toMatch(/^#VALUE! czas/);
    expect(failure('STREFA', 'tauron-2026', 'G14dynamic', '2026-03-02 10:00')).toMatch(/^#N\/A.*s1, s2, s3, s4/);
    expect(failure('STREFA', 'pge-2026', 'B23', '2025-03-03 10:00', 'poza_okresem=nie')).toMatch(/^#N\/A/);
  });

  test('agrees with the zones of a profile across both clock changes', () => {
    for (const [from, to] of [
      ['2026-03-27', '2026-04-02'],
      ['2026-10-23', '2026-10-27'],
    ]) {
      for (const options of ['', 'zegar=lokalny']) {
        const profile = profileOf(from!, to!, 1);
        const stamps = profile.slice(1).map(([stamp]) => [stamp]);
        const zones = formula('STREFA', 'pge-2026', 'B23', stamps, options).flat();
        const rows = records('ENERGIA_STREFY', 'pge-2026', 'B23', profile, options);
        for (const code of ['przedpoludnie', 'popoludnie', 'pozostale']) {
          const energy = rows.reduce((total, { strefa, kwh }) => total + (strefa === code ? kwh : 0), 0);
          expect(energy).toBe(zones.filter((each) => each === code).length);
        }
      }
    }
  });
});

describe("a user's table", () => {
  test('a gap and an overlap are named with their rows', () => {
    const table = twoZones(
      zone('szczyt', '08:00-12:00'),
      zone('pozaszczyt', '11:00-08:00', { warunek: 'sezon=zima' }),
      zone('pozaszczyt', '13:00-08:00', { warunek: 'sezon=lato' }),
    );
    expect(zoneFaults(groupOf(table))).toMatchObject([
      { hours: [11], zones: ['szczyt', 'pozaszczyt'], lines: [4, 5], months: [1, 2, 3, 10, 11, 12] },
      { hours: [12], zones: [], lines: [4, 6], months: [4, 5, 6, 7, 8, 9] },
    ]);
    expect(failure('STREFA', table, 'C12a', '2026-01-07 09:00')).toMatch(/11:00-12:00.*wiersze 4, 5/);
    expect(failure('STREFA', table, 'C12a', '2026-07-07 09:00')).toMatch(/12:00-13:00 nie należą/);
  });

  test('a kind of day that no row covers is found', () => {
    const weekdays = { warunek: 'dzien=pn-pt' };
    const table = twoZones(zone('szczyt', '08:00-12:00', weekdays), zone('pozaszczyt', '12:00-08:00', weekdays));
    expect(zoneFaults(groupOf(table)).map(({ text }) => text.en)).toEqual([
      expect.stringMatching(/Saturdays, Sundays.*00:00-24:00/),
    ]);
  });

  test('hours may change on a date', () => {
    const [before, after] = [{ do: '2026-01-14' }, { od: '2026-01-15' }];
    const table = twoZones(
      zone('szczyt', '08:00-12:00', before),
      zone('pozaszczyt', '12:00-08:00', before),
      zone('szczyt', '09:00-12:00', after),
      zone('pozaszczyt', '12:00-09:00', after),
    );
    expect(zoneFaults(groupOf(table))).toEqual([]);
    expect(formula('STREFA', table, 'C12a', [['2026-01-14 08:30', '2026-01-15 08:30']])).toEqual([
      ['szczyt', 'pozaszczyt'],
    ]);
  });

  test('hours that start in summer cover the first civil hour', () => {
    const july = { od: '2026-07-01' };
    const table = twoZones(zone('szczyt', '08:00-12:00', july), zone('pozaszczyt', '12:00-08:00', july));
    expect(formula('STREFA', table, 'C12a', '2026-07-01 00:30')).toBe('pozaszczyt');
    expect(failure('STREFA', table, 'C12a', '2026-06-29 12:00')).toMatch(/nie należą do żadnej strefy/);
  });

  test('zones without hours say so', () => {
    expect(failure('STREFA', twoZones(), 'C12a', '2026-01-07 09:00')).toMatch(/^#N\/A.*nie podaje godzin stref/);
  });
});
