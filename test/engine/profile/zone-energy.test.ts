import fc from 'fast-check';
import { zoneSource } from '../../../src/engine/tariff/zone-calendar';
import { Decimal, sum } from '../../../src/engine/basics/decimal';
import { HourlyMeter } from '../../../src/engine/profile/hourly-meter';
import { readProfile } from '../../../src/engine/meter/read-profile';
import { zoneEnergies } from '../../../src/engine/profile/zone-hours';
import { everyGroup } from '../../support/bills';
import { failure, formula, records } from '../../support/formula';
import { noise, profileOf } from '../../support/profiles';

const energies = (tariff, group, profile, options = '') =>
  records('ENERGIA_STREFY', tariff, group, profile, options).map(({ miesiac, strefa, kwh }) => [miesiac, strefa, kwh]);
const totals = (profile, options = '') => energies('pge-2026', 'C11', profile, options).map(([, , kwh]) => kwh);

describe('properties', () => {
  const timed = everyGroup.filter(({ group }) => zoneSource(group) === 'table');
  const cases = fc.record({
    of: fc.constantFrom(...timed),
    days: fc.constantFrom(['2026-03-27', '2026-04-01'], ['2026-10-24', '2026-11-02'], ['2024-02-27', '2024-03-01']),
    minutes: fc.constantFrom(15, 30, 60),
    // The last is too fine for scaled integers.
    divisor: fc.constantFrom(1, 1000, 7),
    zoneClock: fc.constantFrom('winter' as const, 'civil' as const),
    seed: fc.nat(),
  });

  test('the zones add up to the profile, exactly as decimal.js adds it', () => {
    const property = fc.property(cases, ({ of, days: [from, to], minutes, divisor, zoneClock, seed }) => {
      const next = noise(seed, 900);
      const profile = profileOf(from, to, () => Number((next() / divisor).toPrecision(15)), minutes);
      const rows = zoneEnergies(new HourlyMeter(readProfile(profile)), of.tariff, of.group, { zoneClock });
      const expected = sum(profile.slice(1).map(([, energy]) => new Decimal(energy)));
      expect(sum(rows.map(({ energy }) => energy)).toFixed()).toBe(expected.toFixed());
    });
    fc.assert(property, { seed: 4, numRuns: 60 });
  });

  test('each zone holds the decimal.js sum of the readings that STREFA puts in it', () => {
    const property = fc.property(fc.constantFrom(...timed), fc.nat(), ({ tariff, group }, seed) => {
      const profile = profileOf('2026-05-01', '2026-05-05', noise(seed, 900), 15);
      const readings = profile.slice(1);
      const stamps = readings.map(([stamp]) => [stamp]);
      const zones = formula('STREFA', tariff.id, group.name, stamps).flat();
      for (const [, zone, kwh] of energies(tariff.id, group.name, profile)) {
        const inZone = readings.filter((_, index) => zones[index] === zone);
        expect(kwh).toBe(sum(inZone.map(([, energy]) => new Decimal(energy))).toNumber());
      }
    });
    fc.assert(property, { seed: 4, numRuns: 30 });
  });
});

describe('months', () => {
  test('a leap year keeps every hour, the 23-hour and the 25-hour day included', () => {
    expect(totals(profileOf('2024-01-01', '2024-12-31', 1))).toEqual([
      744, 696, 743, 720, 744, 720, 744, 744, 720, 745, 720, 744,
    ]);
  });

  test('an end stamp of 24:00 belongs to the month that it closes', () => {
    const profile = [
      ['2026-01-31 24:00', 1],
      ['2026-02-01 1:00', 2],
    ];
    expect(totals(profile, 'znacznik=koniec')).toEqual([1, 2]);
  });

  test('follow civil time whatever the clock of the stamps', () => {
    expect(totals(profileOf('2026-06-01', '2026-06-30', 1), 'czas=zimowy')).toEqual([719, 1]);
  });

  test('od and do pick days', () => {
    const profile = profileOf('2026-01-01', '2026-02-28', 1);
    expect(totals(profile, 'od=2026-01-31; do=2026-02-02; straty=50%')).toEqual([36, 72]);
    expect(failure('ENERGIA_STREFY', 'pge-2026', 'C11', profile, 'od=2026-03-01')).toMatch(/2026-01-01 – 2026-02-28/);
  });
});

describe('a prosumer', () => {
  const pobór = ({ minute }) => (minute === 0 ? 3 : 0);
  const oddanie = ({ hour, minute }) => (minute === 15 ? (hour < 12 ? 1 : 5) : 0);
  const day = (columns) => profileOf('2026-01-07', '2026-01-07', columns, 15);

  test('is netted by the clock hour, not by the quarter or the day', () => {
    expect(totals(day({ pobór, oddanie }), 'prosument=tak')).toEqual([24]);
    expect(totals(day({ pobór, oddanie }))).toEqual([72]);
  });

  test("the operator's netted series is never added, and stands in for a missing feed", () => {
    const profile = day({ pobór, 'pobrana po zbilansowaniu': 0.25 });
    expect([totals(profile), totals(profile, 'prosument=TRUE')]).toEqual([[72], [24]]);
  });

  test('a feed that ends early serves the days that it covers, and no others', () => {
    const profile = profileOf('2026-01-07', '2026-01-08', { pobór: 3, oddanie: ({ index }) => (index < 24 ? 1 : '') });
    expect(totals(profile, 'prosument=tak; do=2026-01-07')).toEqual([48]);
    expect(failure('ENERGIA_STREFY', 'pge-2026', 'C11', profile, 'prosument=tak')).toMatch(/^#VALUE!.*luki/);
  });

  test('needs fed energy', () => {
    expect(failure('ENERGIA_STREFY', 'pge-2026', 'C11', day({ pobór }), 'prosument=tak')).toMatch(
      /nie ma energii oddanej/,
    );
  });
});

describe('a zone column', () => {
  const zoned = (strefa, minutes = 60) => profileOf('2026-01-07', '2026-01-07', { pobór: 1, Strefa: strefa }, minutes);
  const values = (...given: Parameters<typeof energies>) => energies(...given).map(([, , kwh]) => kwh);

  test('gives the zones of G14dynamic', () => {
    const profile = zoned(({ hour }) => (hour < 3 ? 'S1' : hour < 23 ? 'Normalne użytkowanie' : 's4'));
    expect(values('tauron-2026', 'G14dynamic', profile)).toEqual([3, 20, 0, 1]);
  });

  test("replaces a tariff's hours only when asked", () => {
    const profile = zoned(({ hour }) => (hour < 20 ? 'nocna' : 'dzienna'));
    expect(values('pge-2026', 'G12e', profile, 'strefy=taryfa')).toEqual([14, 10]);
    expect(values('pge-2026', 'G12e', profile, 'strefy=profil')).toEqual([4, 20]);
  });

  test('must name zones of the group, by whole hours', () => {
    const fails = (profile, options = '') => failure('ENERGIA_STREFY', 'tauron-2026', 'G14dynamic', profile, options);
    expect(fails(zoned(({ hour }) => (hour === 5 ? 'T1' : 's1')))).toMatch(/2026-01-07 05:00.*„T1”.*s1, s2/);
    expect(fails(zoned(({ minute }) => (minute < 30 ? 's1' : 's2'), 15))).toMatch(/00:30/);
    expect(fails(profileOf('2026-01-07', '2026-01-07', 1))).toMatch(/^#N\/A.*kolumnę „strefa”/);
    expect(fails(profileOf('2026-01-07', '2026-01-07', 1), 'strefy=profil')).toMatch(/nie ma kolumny stref/);
  });
});
