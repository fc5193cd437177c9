import { failure, formula, records } from '../../support/formula';
import { noise, profileOf } from '../../support/profiles';

const AS_ON = 'stan_na=2026-12-31';
const lines = (code, ...inputs) => records('RACHUNEK_PROFIL', ...inputs).filter(({ kod }) => kod === code);

describe('stan_na', () => {
  const old = profileOf('2023-11-01', '2023-11-30', noise(3, 90));

  test('every function prices old readings alike', () => {
    const cost = (power: number) => formula('OPLATA_PROFIL', 'pge-2026', 'C23', old, power, AS_ON) as number;
    const ranking = records('POROWNAJ', 'pge-2026', old, 80, `napiecie=nN; ${AS_ON}`);
    expect(ranking.find(({ grupa }) => grupa === 'C23')!.netto).toBe(cost(80));
    const curve = records('KOSZT_MOCY', 'pge-2026', 'C23', old, [[70], [80]], AS_ON);
    expect(curve.map(({ netto }) => netto)).toEqual([cost(70), cost(80)]);
    expect(curve[0]!.uwagi).toMatch(/2026/);
    const best = formula('MOC_OPTYMALNA', 'pge-2026', 'C23', old, AS_ON) as number;
    expect(Math.min(cost(best - 1), cost(best + 1))).toBeGreaterThanOrEqual(cost(best));
    expect(lines('oze', 'pge-2026', 'C23', old, 80, AS_ON)[0]!.stawka).toBe(0.0073);
    expect(lines('abonamentowa', 'pge-2026', 'C23', old, 80, AS_ON)).toEqual([]);
  });

  test('it is offered, and a tariff without that day keeps a row of its own', () => {
    expect(failure('POROWNAJ', 'pge-2026', old, 80, 'napiecie=nN')).toMatch(/^#N\/A.*stan_na/);
    const last = records('POROWNAJ', 'pge-2026, orlen-2016', old, 80, `napiecie=nN; ${AS_ON}`).at(-1)!;
    expect([last.taryfa, last.uwagi]).toEqual(['orlen-2016', expect.stringMatching(/stan_na/)]);
  });
});

describe('a table of 2027', () => {
  const table = [
    ['rodzaj', 'grupa', 'kod', 'strefa', 'warunek', 'wartosc', 'jednostka'],
    ['stawka', 'C21', 'sieciowa_stala', '', '', 30, 'zł/kW/m-c'],
    ['stawka', 'C21', 'sieciowa_zmienna', '', '', 0.2, 'zł/kWh'],
    ['strefa', '', 'jakosciowa', 'szczyt', '', '17:00-20:00', ''],
    ['strefa', '', 'jakosciowa', 'pozaszczyt', '', '20:00-17:00', ''],
    ['stawka', '', 'jakosciowa', 'szczyt', '', 0.08, 'zł/kWh'],
    ['stawka', '', 'jakosciowa', 'pozaszczyt', '', 0.02, 'zł/kWh'],
  ];
  const evening = ({ hour }) => (hour === 17 ? 10 : 1);

  test('bills January, with the quality rate by its own zones', () => {
    const rates = 'stawka.oze=0,01; stawka.kogeneracyjna=0,005; stawka.mocowa=0,25; wsp_mocowy=1';
    // 31 days of 33 kWh, 12 of them at the peak; 19 working days of 24 kWh in capacity hours.
    const expected = 1500 + 204.6 + 29.76 + 13.02 + 10.23 + 5.12 + 114;
    expect(
      formula('OPLATA_PROFIL', table, 'C21', profileOf('2027-01-01', '2027-01-31', evening), 50, rates),
    ).toBeCloseTo(expected, 6);
  });

  test('those zones keep civil time in summer', () => {
    const july = profileOf('2027-07-01', '2027-07-01', evening);
    expect(
      lines('jakosciowa', table, 'C21', july, 50, 'skladniki=jakosciowa; zegar=zimowy').map(({ ilosc }) => ilosc),
    ).toEqual([12, 21]);
  });
});

test('what is missing is named together', () => {
  const home = profileOf('2026-03-02', '2026-03-02', 1);
  expect(failure('OPLATA_PROFIL', 'pge-2026', 'G11', home)).toMatch(/fazy.*zuzycie_roczne/);
  expect(failure('POROWNAJ', 'pge-2026', home, 10, 'napiecie=nN; cel=dom')).toMatch(/^#VALUE!.*fazy.*zuzycie_roczne/);
  const plant = profileOf('2021-11-02', '2021-11-02', { pobór: 10, 'bierna indukcyjna': 9 });
  const message = failure('OPLATA_PROFIL', 'pge-2026', 'B23', plant, null, 'poza_okresem=tak');
  expect(message).toMatch(/moc .*godziny_mocowe.*crk/);
  expect(message).not.toMatch(/energia_mocowa/);
});

describe('kWh given for several months', () => {
  const home = profileOf('2026-03-31', '2026-04-01', ({ hour, index }) => (hour < 6 && index < 24 ? 11 : 1));
  const inputs = (offset: string) => ['energa-2026', 'G12', home, null, `skladniki=sieciowa_zmienna; ${offset}`];

  test("are shared by each zone's own energy", () => {
    const charged = lines('sieciowa_zmienna', ...inputs('energia_skompensowana.noc=40')).map(({ ilosc }) => ilosc);
    expect(charged).toEqual([14, 35, 14, 5]);
  });

  test('are judged against the whole profile', () => {
    expect(failure('OPLATA_PROFIL', ...inputs('energia_skompensowana=500'))).toMatch(/500 kWh .*108 kWh/);
    expect(failure('OPLATA_PROFIL', ...inputs('energia_skompensowana.noc=90'))).toMatch(/noc: 90 kWh .*80 kWh/);
    expect(formula('OPLATA_PROFIL', ...inputs('energia_skompensowana=108'))).toBe(0);
  });
});

test("the seller's prices can reverse the ranking, and without them it says so", () => {
  const nights = profileOf('2026-02-02', '2026-02-08', ({ hour }) => (hour < 5 ? 5 : 0.2));
  const ranking = (prices: string) =>
    records('POROWNAJ', 'pge-2026', nights, 10, `napiecie=nN; cel=dom; fazy=3; zuzycie_roczne=6000; ${prices}`);
  const place = (rows, name: string) => rows.findIndex(({ grupa }) => grupa === name);
  const [alone, priced] = [ranking(''), ranking('cena_energii=0,9; cena_energii.G11=0,4')];
  expect([place(alone, 'G11') > place(alone, 'G12'), place(priced, 'G11')]).toEqual([true, 0]);
  expect([alone[0]!.uwagi, priced[0]!.uwagi].map((notes) => /samą dystrybucję/.test(notes))).toEqual([true, false]);
});

test('KOSZT_MOCY names the part of a scenario that has no effect', () => {
  const inputs = ['pge-2026', 'B23', profileOf('2026-11-02', '2026-11-02', 60), [[70], [50]]];
  expect(records('KOSZT_MOCY', ...inputs, 'zmiana.abonamentowa=5%')[0]!.uwagi).toMatch(/zmiana.abonamentowa/);
  expect(records('KOSZT_MOCY', ...inputs, 'zmiana.przekroczenie=5%')[0]!.uwagi).not.toMatch(/zmiana/);
});

test('readings without a unit that dwarf the contracted power are refused', () => {
  const watts = profileOf('2026-03-02', '2026-03-02', { pobór: 40_000 });
  expect(failure('OPLATA_PROFIL', 'pge-2026', 'C21', watts, 50)).toMatch(/jednostka=Wh/);
  const kilowatts = profileOf('2026-03-02', '2026-03-02', 40);
  expect(formula('OPLATA_PROFIL', 'pge-2026', 'C21', watts, 50, 'jednostka=Wh')).toBe(
    formula('OPLATA_PROFIL', 'pge-2026', 'C21', kilowatts, 50),
  );
});

test('so is one reading that dwarfs it, until it is confirmed', () => {
  const inputs = [
    'pge-2026',
    'C21',
    profileOf('2026-03-02', '2026-03-02', ({ hour }) => (hour === 9 ? 999_999 : 2)),
    50,
  ];
  expect(failure('OPLATA_PROFIL', ...inputs)).toMatch(/szczyt 999999 kW.*odczyty=zuzycie/);
  expect(formula('OPLATA_PROFIL', ...inputs, 'odczyty=zuzycie')).toBeGreaterThan(1e6);
});

test('a gap outside the billed days does not pass for a year of use', () => {
  const year = profileOf('2026-01-01', '2026-12-31', 1).filter((_, row) => row !== 100);
  expect(failure('OPLATA_PROFIL', 'pge-2026', 'G11', year, null, 'fazy=1; od=2026-12-01')).toMatch(/zuzycie_roczne/);
});
