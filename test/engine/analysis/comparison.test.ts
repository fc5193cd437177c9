import { failure, formula, records } from '../../support/formula';
import { noise, profileOf } from '../../support/profiles';

const week = profileOf('2026-01-05', '2026-01-11', noise(1, 60));
const HOME = 'napiecie=nN; cel=dom; fazy=3; zuzycie_roczne=3000';

test('ranks the open groups of several tariffs by their own bills', () => {
  const rows = records('POROWNAJ', [['pge-2026'], ['energa']], week, 55, 'napiecie=SN');
  expect(rows.map(({ taryfa, grupa }) => `${taryfa} ${grupa}`).sort()).toEqual([
    ...['B21', 'B22', 'B23'].map((group) => `energa-2026 ${group}`),
    ...['B21', 'B22', 'B23', 'B24'].map((group) => `pge-2026 ${group}`),
  ]);
  for (const [place, { taryfa, grupa, netto, roznica, uwagi }] of rows.entries()) {
    expect(netto).toBe(formula('OPLATA_PROFIL', taryfa, grupa, week, 55));
    expect(netto).toBeGreaterThanOrEqual(rows[place - 1]?.netto ?? 0);
    expect(roznica).toBeCloseTo(netto - rows[0]!.netto, 8);
    expect(uwagi).toMatch(/przekroczenia mocy/);
    expect(uwagi.includes('Niepełny miesiąc')).toBe(place === 0);
  }
});

test('a group that cannot be billed comes last with its cause', () => {
  const rows = records('POROWNAJ', 'tauron-2026', week, 10, HOME);
  expect(rows.slice(0, -2).map(({ netto }) => typeof netto)).toEqual(Array(5).fill('number'));
  expect(rows.slice(-2)).toMatchObject([
    { grupa: 'G12as', netto: { code: '#VALUE!' }, uwagi: expect.stringContaining('zuzycie_bazowe') },
    { grupa: 'G14dynamic', netto: { code: '#N/A' }, uwagi: expect.stringMatching(/kolumnę „strefa”.*PSE/) },
  ]);
});

test('a lone group with a doubted rate keeps its row', () => {
  const rows = records('POROWNAJ', 'orlen-2016', profileOf('2016-10-03', '2016-10-03', 1), 30, 'napiecie=SN');
  expect(rows).toMatchObject([{ grupa: 'B11', uwagi: expect.stringContaining('stawka.sieciowa_zmienna') }]);
});

test('a tariff without a suitable group, or out of its dates, spoils no other', () => {
  const rows = records('POROWNAJ', 'tauron-2026, sopla-2023, pge-2026', week, 70, 'napiecie=nN');
  expect(rows[0]!.taryfa).toBe('pge-2026');
  expect(rows.slice(-2).map(({ uwagi }) => uwagi)).toEqual([
    expect.stringContaining('nie ma grupy'),
    expect.stringContaining('poza_okresem'),
  ]);
});

test("shows a group's restriction", () => {
  expect(records('POROWNAJ', 'energa-2026', week, 10, HOME).find(({ grupa }) => grupa === 'G11f')!.uwagi).toMatch(
    /ceną dynamiczną/,
  );
});

test('gross tariffs are compared net', () => {
  const profile = profileOf('2001-01-08', '2001-01-08', 10);
  const { grupa, netto } = records('POROWNAJ', 'bze-2000', profile, 50, 'napiecie=nN')[0]!;
  expect(netto).toBe(formula('OPLATA_PROFIL', 'bze-2000', grupa, profile, 50, 'kwota=netto'));
});

test("a cause common to all groups is the formula's error", () => {
  expect(failure('POROWNAJ', 'pge-2026', week, 55)).toMatch(/^#VALUE!.*napiecie/);
  expect(failure('POROWNAJ', ',', week, 55, 'napiecie=SN')).toMatch(/^#VALUE! taryfy/);
  expect(failure('POROWNAJ', 'orlen-2016', week, 55, 'napiecie=SN')).toMatch(/^#N\/A.*poza_okresem/);
  expect(failure('POROWNAJ', 'tauron-2026', week, 55, 'napiecie=SN')).toMatch(/^#N\/A.*nie ma grupy/);
  expect(failure('POROWNAJ', 'pge-2026', week, 55, 'napiecie=SN; zmiana.siecowa=1%')).toMatch(/^#VALUE!/);
});

test('names the groups that a scenario does not reach', () => {
  const rows = records(
    'POROWNAJ',
    'pge-2026',
    week,
    55,
    'napiecie=SN; zmiana.oze=5%; stawka.sieciowa_zmienna.calodobowa=0,2',
  );
  const idle = rows.filter(({ uwagi }) =>
    uwagi.includes('bez wpływu na ten wynik: stawka.sieciowa_zmienna.calodobowa.'),
  );
  expect(idle.map(({ grupa }) => grupa).sort()).toEqual(['B22', 'B23', 'B24']);
});
