import { dayOf, isoDate } from '../../../src/engine/basics/day';
import { everyGroup } from '../../support/bills';
import { failure, formula, records } from '../../support/formula';
import { inCapacityHours, noise, profileOf } from '../../support/profiles';

const linesOf = (code, ...inputs) => records('RACHUNEK_PROFIL', ...inputs).filter(({ kod }) => kod === code);
const quantities = (code, ...inputs) => linesOf(code, ...inputs).map(({ ilosc }) => Number(ilosc.toFixed(6)));
const notesOf = (...inputs) => linesOf('netto', ...inputs)[0]!.uwagi;

test('every bundled group is billed as OPLATA_DYSTR bills its zone totals, by id and from its table', () => {
  const options = 'fazy=3; napiecie=nN; zuzycie_bazowe=100; wsp_mocowy=1; stawka.oze=0,001';
  for (const { tariff, group } of everyGroup) {
    const day = isoDate(tariff.validity.to - 58);
    const profile = profileOf(day, day, { pobór: noise(7, 25), strefa: 's2' });
    const all = `${options}${group.name === 'B11' ? '; stawka.sieciowa_zmienna=0,08' : ''}`;
    const zones = records('ENERGIA_STREFY', tariff.id, group.name, profile).map(({ kwh }) => [kwh]);
    const inputs = [group.name, profile, 30, `${all}; zuzycie_roczne=2500`];
    const [capacity = 0] = quantities('mocowa', tariff.id, ...inputs);
    const expected = formula('OPLATA_DYSTR', tariff.id, group.name, day, day, zones, 30, capacity, 2500, all);
    expect([tariff.id, group.name, formula('OPLATA_PROFIL', tariff.id, ...inputs)]).toEqual([
      tariff.id,
      group.name,
      expected,
    ]);
    expect(formula('OPLATA_PROFIL', formula('TABELA', tariff.id, group.name), ...inputs)).toBe(expected);
  }
});

describe('months', () => {
  test('each part month is a bill of its own', () => {
    const inputs = ['pge-2026', 'B21', profileOf('2026-01-22', '2026-03-05', 1), 62];
    expect(quantities('sieciowa_stala', ...inputs)).toEqual([20, 62, 10]);
    expect(quantities('abonamentowa', ...inputs)).toEqual([1, 1, 1]);
    expect(notesOf(...inputs)).toMatch(/22.01.2026 – 31.01.2026.*01.03.2026 – 05.03.2026/);
  });

  test('a rate that changes inside a month takes the real readings', () => {
    const table = formula('TABELA', 'sopla-2023', 'C21');
    const at = (column) => table[0].indexOf(column);
    const later = table
      .find((row) => row[at('kod')] === 'jakosciowa')
      .with(at('wartosc'), 0.05)
      .with(at('od'), '2023-08-31');
    const profile = profileOf('2023-08-01', '2023-08-31', ({ day }) => (day === dayOf(2023, 8, 31) ? 10 : 1));
    expect(quantities('jakosciowa', [...table, later], 'C21', profile, 50)).toEqual([720, 240]);
  });

  test('G13s takes the rates of each season', () => {
    const profile = profileOf('2026-03-31', '2026-04-01', 1);
    const lines = linesOf('sieciowa_zmienna', 'tauron-2026', 'G13s', profile, null, 'fazy=1; zuzycie_roczne=900');
    const [winter, summer] = lines.filter(({ strefa }) => strefa === 'pozaszczyt_roboczy');
    expect([winter!.ilosc, summer!.ilosc]).toEqual([5, 8]);
    for (const { od, stawka } of [winter!, summer!]) {
      expect(stawka).toBe(formula('STAWKA', 'tauron-2026', 'G13s', 'sieciowa_zmienna', 'pozaszczyt_roboczy', od));
    }
    expect(winter!.stawka).not.toBe(summer!.stawka);
  });

  test('the hour by which winter-time stamps run over bears no monthly charge', () => {
    const june = ['pge-2026', 'B21', profileOf('2026-06-01', '2026-06-30', 1), 60, 'czas=zimowy'];
    expect([quantities('jakosciowa', ...june), quantities('sieciowa_stala', ...june)]).toEqual([[719, 1], [60]]);
    const half = ['pge-2026', 'B21', profileOf('2026-06-01', '2026-06-15', 1), 60, 'czas=zimowy'];
    expect([quantities('jakosciowa', ...half), quantities('sieciowa_stala', ...half)]).toEqual([[360], [30]]);
  });

  test('dates outside the tariff are refused', () => {
    expect(failure('OPLATA_PROFIL', 'pge-2026', 'B21', profileOf('2025-12-31', '2026-01-01', 1), 60)).toMatch(
      /^#N\/A.*poza_okresem/,
    );
  });
});

describe('options given once', () => {
  const twoMonths = profileOf('2026-01-31', '2026-02-03', 10);
  const household = 'fazy=1; zuzycie_roczne=900';

  test('kWh are shared among the months', () => {
    const inputs = ['pge-2026', 'G11', twoMonths, null, `${household}; energia_skompensowana=400`];
    expect(quantities('sieciowa_zmienna', ...inputs)).toEqual([140, 420]);
    expect(notesOf(...inputs)).toMatch(/energia_skompensowana rozdzielono/);
    expect(quantities('jakosciowa', 'pge-2026', 'B21', twoMonths, 50, 'energia_jakosciowa=100')).toEqual([25, 75]);
    expect(quantities('oze', 'energa-2026', 'B21', twoMonths, 50, 'klaster_energia=400; klaster_udzial=50%')).toEqual([
      140, 420,
    ]);
    const growth = linesOf(
      'sieciowa_zmienna',
      'pge-2026',
      'G12as',
      twoMonths,
      null,
      `${household}; zuzycie_bazowe=920`,
    );
    expect(growth.map(({ ilosc }) => ilosc)).toEqual([160, 70, 10, 480, 210, 30]);
  });

  test.each(['energia_skompensowana=120', 'klaster_energia=480; klaster_udzial=100%'])(
    "%s comes off a prosumer's netted energy in full",
    (relief) => {
      // Netting leaves nothing on 31 January and 480 kWh in February. A quarter of the cluster's energy is relieved.
      const oddanie = ({ day }) => (day === dayOf(2026, 1, 31) ? 12 : 0);
      const profile = profileOf('2026-01-31', '2026-02-02', { pobór: 10, oddanie });
      const inputs = ['energa-2026', 'G11', profile, null, `${household}; prosument=tak; ${relief}`];
      expect(quantities('sieciowa_zmienna', ...inputs)).toEqual([0, 360]);
      expect(quantities('jakosciowa', ...inputs)).toEqual([240, 360]);
    },
  );

  test('offset energy comes off the netted energy of a month, and cannot exceed it', () => {
    const profile = profileOf('2026-07-01', '2026-07-01', { pobór: 10, oddanie: 6 });
    const inputs = (kwh) => [
      'pge-2026',
      'G11',
      profile,
      null,
      `${household}; prosument=tak; energia_skompensowana=${kwh}`,
    ];
    expect(quantities('sieciowa_zmienna', ...inputs(60))).toEqual([36]);
    expect(quantities('jakosciowa', ...inputs(60))).toEqual([180]);
    expect(failure('OPLATA_PROFIL', ...inputs(97))).toMatch(/^#VALUE! energia_skompensowana.*96 kWh/);
  });

  test('miesiace is for one month only', () => {
    expect(failure('OPLATA_PROFIL', 'pge-2026', 'B21', twoMonths, 50, 'miesiace=2')).toMatch(/^#VALUE! miesiace/);
    expect(quantities('sieciowa_stala', 'pge-2026', 'B21', twoMonths, 50, 'miesiace=1; od=2026-02-01')).toEqual([50]);
  });

  test('the limit of frozen prices runs down', () => {
    const profile = profileOf('2023-08-31', '2023-10-01', 1);
    const lines = linesOf(
      'energia',
      'veolia-2023',
      'G11',
      profile,
      null,
      `${household}; limit_pozostaly=124; skladniki=energia`,
    );
    expect(lines.map(({ ilosc, stawka }) => [ilosc, stawka])).toEqual([
      [24, 0.5051],
      [100, 0.5051],
      [620, 0.693],
      [24, 0.693],
    ]);
  });

  test('the yearly use comes from a profile that covers a year, and is asked for otherwise', () => {
    const year = ['pge-2026', 'G11', profileOf('2026-01-01', '2026-12-31', 0.1), null];
    expect(new Set(linesOf('mocowa', ...year, 'fazy=1').map(({ stawka }) => stawka))).toEqual(new Set([10.31]));
    expect(notesOf(...year, 'fazy=1; od=2026-12-01')).toMatch(/Zużycie roczne wzięto z danych/);
    expect(linesOf('mocowa', ...year, 'fazy=1; zuzycie_roczne=3000')[0]!.stawka).toBe(24.05);
    const dayShort = profileOf('2026-01-01', '2026-12-30', 0.1);
    expect(failure('OPLATA_PROFIL', 'pge-2026', 'G11', dayShort, null, 'fazy=1')).toMatch(/^#VALUE!.*zuzycie_roczne/);
  });
});

describe('exceeded power', () => {
  // Twelve hours of each day peak at 52 to 96 kW, in two of their quarters.
  const peaky = profileOf(
    '2026-01-31',
    '2026-02-01',
    ({ hour, minute }) => (hour > 11 && minute < 30 ? hour + 1 : 1),
    15,
  );

  test('is the ten largest hourly excesses of each month', () => {
    expect(quantities('przekroczenie', 'pge-2026', 'B21', peaky, 50)).toEqual([280, 280]);
    expect(quantities('przekroczenie', 'pge-2026', 'B21', peaky, 90)).toEqual([8, 8]);
    expect(quantities('przekroczenie', 'pge-2026', 'B21', peaky, 96)).toEqual([]);
    expect(quantities('przekroczenie', 'pge-2026', 'B21', peaky, 96, 'straty=3%')).toEqual([2.88, 2.88]);
  });

  test('is charged where power is controlled', () => {
    const months = (tariff, power, options = '') =>
      quantities('przekroczenie', tariff, 'C11', peaky, power, `zuzycie_roczne=9000; ${options}`).length;
    expect([months('pge-2026', 16), months('pge-2026', 15), months('energa-2026', 30)]).toEqual([2, 0, 0]);
    expect([months('energa-2026', 30, 'kontrola_mocy=tak'), months('pge-2026', 30, 'kontrola_mocy=nie')]).toEqual([
      2, 0,
    ]);
    expect(notesOf('energa-2026', 'C11', peaky, 30)).toMatch(/Szczyt 96 kW/);
  });

  test('obeys skladniki', () => {
    const codes = (chosen) =>
      records('RACHUNEK_PROFIL', 'pge-2026', 'B21', peaky, 50, `skladniki=${chosen}`).map(({ kod }) => kod);
    expect(codes('przekroczenie')).toEqual(['przekroczenie', 'przekroczenie', 'netto', 'vat', 'brutto']);
    expect(codes('ud')).not.toContain('przekroczenie');
  });
});

describe('reactive energy', () => {
  const profile = profileOf('2023-08-01', '2023-08-01', {
    pobór: 100,
    'bierna indukcyjna': 60,
    'bierna pojemnościowa': 2,
  });
  const amount = (group, options) =>
    ['bierna_indukcyjna', 'bierna_pojemnosciowa']
      .flatMap((code) => linesOf(code, 'veolia-2023', group, profile, 200, options))
      .reduce((total, { kwota }) => total + kwota, 0);

  test('is that of OPLATA_BIERNA: always above 1 kV, and at low voltage when asked for', () => {
    const due = (group, options = '') => formula('OPLATA_BIERNA', 'veolia-2023', group, 2400, 1440, 48, options);
    expect(amount('B21', '')).toBeCloseTo(due('B21'), 6);
    expect(amount('B21', 'straty=3%; straty_bierne=10%')).toBeCloseTo(due('B21', 'straty=3%; straty_bierne=10%'), 6);
    expect(amount('C21', 'bierna=tak')).toBeCloseTo(due('C21'), 6);
    expect([amount('C21', ''), amount('B21', 'bierna=nie')]).toEqual([0, 0]);
    expect(notesOf('veolia-2023', 'C21', profile, 200)).toMatch(/bierna=tak/);
  });

  test('naming its component asks for it', () => {
    expect(
      quantities('bierna_pojemnosciowa', 'veolia-2023', 'C21', profile, 200, 'skladniki=bierna_pojemnosciowa'),
    ).toEqual([48]);
  });

  test('says what it lacks', () => {
    const active = profileOf('2026-01-07', '2026-01-07', 1);
    expect(failure('OPLATA_PROFIL', 'pge-2026', 'C21', active, 50, 'bierna=tak')).toMatch(/nie ma energii biernej/);
    const reactive = profileOf('2026-01-07', '2026-01-07', { pobór: 1, 'bierna indukcyjna': 1 });
    expect(failure('OPLATA_PROFIL', 'pge-2026', 'B21', reactive, 50)).toMatch(/^#N\/A.*crk/);
  });
});

describe('a prosumer', () => {
  const profile = profileOf('2026-01-07', '2026-01-07', {
    pobór: 10,
    oddanie: (interval) => (inCapacityHours(interval) ? 6 : 0),
  });
  const billed = (options) =>
    ['sieciowa_zmienna', 'jakosciowa', 'mocowa'].flatMap((code) =>
      quantities(code, 'pge-2026', 'C21', profile, 50, `wsp_mocowy=1; ${options}`),
    );

  test('has the variable charge netted, or every charge on energy', () => {
    expect(billed('')).toEqual([240, 240, 150]);
    expect(billed('prosument=tak')).toEqual([150, 240, 150]);
    expect(billed('prosument=wszystko')).toEqual([150, 150, 60]);
    expect(notesOf('pge-2026', 'C21', profile, 50)).toMatch(/prosument=wszystko/);
  });
});

test('a zone column that is not used is mentioned', () => {
  const profile = profileOf('2026-01-07', '2026-01-07', { pobór: 1, Strefa: 'T1' });
  expect(notesOf('pge-2026', 'B23', profile, 50)).toMatch(/należą do innej grupy/);
});
