import fc from 'fast-check';
import { failure, formula, records } from '../../support/formula';
import { noise, profileOf } from '../../support/profiles';

const JANUARY = ['2026-01-29', '2026-02-02'];
const YEARLY = 'zuzycie_roczne=9000';

/** Tariff, group, days, the group's lowest and highest kW, the lowest controlled kW, options. */
const SETTINGS: [string, string, string[], number, number, number, string][] = [
  ['pge-2026', 'B23', ['2026-02-01', '2026-02-28'], 41, Infinity, 1, ''],
  ['pge-2026', 'B23', JANUARY, 41, Infinity, 1, 'straty=2,5%; zmiana=3,33%'],
  ['pge-2026', 'B21', JANUARY, 41, Infinity, 1, 'stawka.sieciowa_stala=0,013'],
  ['pge-2026', 'C11', JANUARY, 1, 40, 16, YEARLY],
  ['pge-2026', 'C12a', ['2026-02-01', '2026-02-28'], 1, 40, 16, 'zuzycie_roczne=100'],
  ['energa-2026', 'C11', JANUARY, 1, 40, Infinity, YEARLY],
  ['sopla-2023', 'C21', ['2023-08-01', '2023-08-31'], 41, Infinity, 1, 'zmniejszenie_mocy'],
  ['sopla-2023', 'C21', ['2023-12-30', '2024-01-02'], 1, Infinity, 1, `zabezpieczenie=80; ${YEARLY}`],
  ['bze-2000', 'C22a', ['2001-01-30', '2001-02-03'], 41, Infinity, 1, 'straty=3%'],
];

const billOptions = (options: string) => options.replace('zabezpieczenie=80', '');

test('equals trying every kW', () => {
  const property = fc.property(
    fc.constantFrom(...SETTINGS),
    fc.nat(),
    fc.integer({ min: 1, max: 8 }),
    (setting, seed, size) => {
      const [tariff, group, [from, to], lowest, highest, controlled, options] = setting;
      const next = noise(seed, 1000);
      const scale = highest === 40 ? size * 5 : size * 12;
      // Rare spikes on a low base, so that the ten largest hours lie far apart.
      const profile = profileOf(from!, to!, () =>
        Number(((next() / 1000) ** 60 * scale * 0.9 + scale * 0.1).toFixed(3)),
      );
      const peak = Math.max(...profile.slice(1).map(([, energy]) => energy));
      const powers = Array.from({ length: 110 }, (_, index) => index + 1).filter(
        (power) => power >= lowest && power <= highest && (power >= controlled || power >= peak),
      );
      const costs = powers.map((power) =>
        formula('OPLATA_PROFIL', tariff, group, profile, power, billOptions(options)),
      );
      expect(formula('MOC_OPTYMALNA', tariff, group, profile, options)).toBe(
        powers[costs.lastIndexOf(Math.min(...costs))],
      );
      if (tariff === 'bze-2000') return;
      expect(records('KOSZT_MOCY', tariff, group, profile, [powers], options).map(({ netto }) => netto)).toEqual(costs);
    },
  );
  fc.assert(property, { seed: 4, numRuns: 40 });
});

describe('MOC_OPTYMALNA', () => {
  const february = (peaks: number[], base = 1) =>
    profileOf('2026-02-01', '2026-02-28', ({ index }) => peaks[index] ?? base);

  test('takes the higher power on a tie', () => {
    // Between the two largest peaks a kW of excess costs just what a contracted one does.
    const profile = february([300.5, 100]);
    const costs = records('KOSZT_MOCY', 'pge-2026', 'B21', profile, [[100, 300, 301]]).map(({ netto }) => netto);
    expect(costs[0]).toBe(costs[1]);
    expect(costs[2]).toBeGreaterThan(costs[1]);
    expect(formula('MOC_OPTYMALNA', 'pge-2026', 'B21', profile)).toBe(300);
  });

  test("stays within the group's bounds and the user's", () => {
    expect(formula('MOC_OPTYMALNA', 'pge-2026', 'B21', february([]))).toBe(41);
    expect(formula('MOC_OPTYMALNA', 'pge-2026', 'C11', february([], 90), YEARLY)).toBe(40);
    expect(formula('MOC_OPTYMALNA', 'pge-2026', 'B21', february([], 90), 'moc_do=80,5')).toBe(80);
    expect(formula('MOC_OPTYMALNA', 'pge-2026', 'B21', february([], 90), 'moc_od=100')).toBe(100);
    expect(failure('MOC_OPTYMALNA', 'pge-2026', 'B21', february([]), 'moc_do=30')).toMatch(/^#VALUE!.*moc_do/);
  });

  test('stops at 16 kW where the flat capacity charge outweighs a little excess', () => {
    expect(formula('MOC_OPTYMALNA', 'pge-2026', 'C11', february([], 17), YEARLY)).toBe(16);
  });

  test('covers the peak where power is not controlled', () => {
    expect(formula('MOC_OPTYMALNA', 'energa-2026', 'C11', february([22.1]))).toBe(23);
    expect(failure('MOC_OPTYMALNA', 'energa-2026', 'C11', february([41]))).toMatch(/^#N\/A.*41 kW/);
  });

  test('has no answer where power costs nothing, or is beyond belief', () => {
    expect(failure('MOC_OPTYMALNA', 'pge-2026', 'G11', february([]))).toMatch(/^#N\/A.*nie rosną z mocą/);
    expect(failure('MOC_OPTYMALNA', 'pge-2026', 'B21', february([]), 'stawka.sieciowa_stala=0')).toMatch(/^#N\/A/);
    expect(failure('MOC_OPTYMALNA', 'pge-2026', 'B21', february([2e6]))).toMatch(/^#VALUE!.*jednostka/);
  });
});

describe('KOSZT_MOCY', () => {
  test('takes fractions of a kW, and gives gross tariffs net', () => {
    for (const [tariff, day] of [
      ['bze-2000', '2001-01-08'],
      ['sopla-2023', '2023-08-01'],
    ] as const) {
      const profile = profileOf(day, day, noise(5, 70));
      for (const { moc, netto } of records('KOSZT_MOCY', tariff, 'C21', profile, [[45.5], [''], [60.25]])) {
        expect(netto).toBe(formula('OPLATA_PROFIL', tariff, 'C21', profile, moc, 'kwota=netto'));
      }
    }
  });

  test('counts excess even where the first power has none and nothing else is billed', () => {
    const profile = profileOf('2026-02-02', '2026-02-02', 50);
    const rows = records('KOSZT_MOCY', 'pge-2026', 'B23', profile, [[50, 49]], 'skladniki=przekroczenie');
    expect(rows.map(({ netto }) => netto)).toEqual([0, 203.9]);
  });

  test('says why a power is no real choice, and one that cannot be billed spoils no other', () => {
    const rows = records('KOSZT_MOCY', 'energa-2026', 'C11', profileOf('2026-02-02', '2026-02-02', 30), [
      [10, 20, 35, 50],
    ]);
    expect(rows.map(({ uwagi }) => uwagi)).toEqual([
      expect.stringContaining('zuzycie_roczne'),
      expect.stringContaining('Szczyt 30 kW'),
      '',
      expect.stringContaining('C11'),
    ]);
  });
});
