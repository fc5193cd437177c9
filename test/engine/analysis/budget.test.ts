import fc from 'fast-check';
import { failure, formula, records, withCell } from '../../support/formula';
import { heading, tableOf } from '../../support/tables';

const HEADER = ['punkt', 'taryfa', 'grupa', 'od', 'do', 'energia', 'moc', 'energia_mocowa'];
const hall = (from, to, energy = 12000, site = 'Hala') => [site, 'pge-2026', 'C21', from, to, energy, 60, energy / 2];
const YEAR = [HEADER, hall('2026-01-01', '2026-12-31', 146000)];
const AS_ON = 'stan_na=2026-12-31';
const bill = (from, to, energy, options = AS_ON, tariff: unknown = 'pge-2026') =>
  formula('OPLATA_DYSTR', tariff, 'C21', from, to, energy, 60, energy / 2, null, options);
const totals = (...inputs) =>
  Object.fromEntries(
    formula('BUDZET', ...inputs)
      .map((row) => [row[0], row[13]])
      .slice(1),
  );
const grosze = (amount) => Math.round(amount * 100);

const rate = (kod, wartosc, jednostka = 'zł/kWh', strefa = '') => ({ grupa: 'C21', kod, wartosc, jednostka, strefa });
const next = (start = '2027-01-01', quality: object[] = [rate('jakosciowa', 0.04)]) =>
  tableOf(
    heading('poczatek', start),
    heading('koniec', '2027-12-31'),
    rate('sieciowa_stala', 30, 'zł/kW/m-c'),
    rate('sieciowa_zmienna', 0.25),
    ...[rate('oze', 0.008), rate('kogeneracyjna', 0.004), rate('mocowa', 0.25), ...quality],
  );

test("a year's row is shared among the months by days, and scaled", () => {
  const [site, total] = records('BUDZET', YEAR, 2027, `${AS_ON}; wolumen=5%; zmiana=8%`);
  expect(site['2027-02']).toBe(bill('2027-02-01', '2027-02-28', 11760, `${AS_ON}; zmiana=8%`));
  expect(total).toMatchObject({ punkt: 'razem', razem: site.razem, uwagi: expect.stringContaining('stanu na') });
});

test('February keeps its last day in a leap year', () => {
  const [site] = records('BUDZET', [HEADER, hall('2026-02-01', '2026-02-28')], 2028, AS_ON);
  expect(site['2028-02']).toBe(bill('2028-02-01', '2028-02-29', 12000));
});

test('half a grosz still rounds up after sharing by days', () => {
  // 31/365 of this energy is 310 kWh, and 310 × 0.0005 is 0.155.
  const table = [HEADER, hall('2026-01-01', '2026-12-31', 3650)];
  expect(records('BUDZET', table, 2027, `${AS_ON}; skladniki=oze; stawka.oze=0,0005`)[0]['2027-01']).toBe(0.16);
});

test('invoices from mid-month to mid-month pay each month once, also across New Year', () => {
  const table = [HEADER, hall('2025-12-15', '2026-06-14'), hall('2026-06-15', '2026-12-14')];
  const rows = records('BUDZET', table, 2027, 'stan_na=2026-03-01; wg=skladnik');
  expect(rows.find(({ skladnik }) => skladnik === 'abonamentowa').razem).toBe(12 * 9.5);
  expect(rows.at(-1).uwagi).not.toContain('Uwaga');
  expect(records('BUDZET', table, 2027, `${AS_ON}; wg=pomost`)[0].uwagi).toContain('najbliższego dnia');
});

test('missing and repeated months are named', () => {
  const table = [HEADER, hall('2026-01-01', '2026-10-15'), hall('2026-03-01', '2026-03-31')];
  const [site, total] = records('BUDZET', table, 2027, AS_ON);
  expect(site.uwagi).toMatch(/Brak danych.*2027-11, 2027-12\. Niepełne.*2027-10\. .*więcej niż raz: 2027-03\./);
  expect([site['2027-11'], total.uwagi]).toEqual(['', expect.stringMatching(/^Uwaga.*Hala/)]);
});

test('a bad row spoils its site and the total, but no other site', () => {
  const table = [...YEAR, ['Biuro', ...withCell(YEAR, 146000, 'dużo')[1].slice(1)]];
  const [good, bad, total] = records('BUDZET', table, 2027, AS_ON);
  expect([typeof good.razem, bad.razem.code, total.razem.code]).toEqual(['number', '#VALUE!', '#VALUE!']);
  expect(failure('BUDZET', table, 2027, `${AS_ON}; wg=skladnik`)).toMatch(/Wiersz 3 \(Biuro\)/);
});

test("a site's own year picks its capacity band, and part of a year does not", () => {
  const flat = (from, to, energy) => ['Lokal', 'pge-2026', 'C11', from, to, energy, 10, ''];
  const halves = [HEADER, flat('2026-01-01', '2026-06-30', 1000), flat('2026-07-01', '2026-12-31', 1000)];
  expect(totals(halves, 2027, `${AS_ON}; wg=skladnik`).mocowa).toBe(206.16);
  expect(failure('BUDZET', halves.slice(0, 2), 2027, `${AS_ON}; wg=skladnik`)).toContain('zuzycie_roczne');
});

test('a volume is a percentage that the notes repeat, or else the use itself', () => {
  expect(failure('BUDZET', YEAR, 2027, `${AS_ON}; wolumen=3`)).toContain('ze znakiem %');
  expect(records('BUDZET', YEAR, 2027, `${AS_ON}; wolumen=0,03`).at(-1).uwagi).toContain('Zużycie zmienione o 3%');
  const inMWh = withCell(withCell(YEAR, 'energia', 'Wolumen [MWh]'), 146000, 146);
  expect(totals(inMWh, 2027, AS_ON)).toEqual(totals(YEAR, 2027, AS_ON));
});

test('months that a row states are shared among its parts', () => {
  const fixed = (from, to, months) =>
    totals([HEADER, hall(from, to)], 2027, `stan_na=2026-03-01; miesiace=${months}; wg=skladnik`);
  expect(fixed('2026-01-10', '2026-02-05', 1)).toMatchObject({ sieciowa_stala: 1561.8, abonamentowa: 9.5 });
  expect(fixed('2026-01-01', '2026-12-31', 12)).toMatchObject({ sieciowa_stala: 18741.6, abonamentowa: 114 });
});

test('unknown rates are one error', () => expect(failure('BUDZET', YEAR, 2027)).toMatch(/^#N\/A.*stan_na=2026-12-31/));

test('an option as a column, and VAT on request', () => {
  const table = [
    [...HEADER, 'wolumen'],
    [...YEAR[1], '-100%'],
    [...hall('2026-01-01', '2026-12-31', 146000, 'Biuro'), ''],
  ];
  expect(totals(table, 2027, `${AS_ON}; wolumen=3%`)).toMatchObject({
    Hala: 18741.6,
    Biuro: totals(YEAR, 2027, `${AS_ON}; wolumen=3%`).Hala,
  });
  const { vat, razem } = totals(YEAR, 2027, `${AS_ON}; kwota=brutto; wg=skladnik`);
  expect(vat / (razem - vat)).toBeCloseTo(0.23, 5);
});

describe('the bridge', () => {
  test.each([
    ['wolumen=3%', 'wolumen'],
    ['zmiana=8%', 'siec'],
    ['zmiana.mocowa=10%', 'oplaty'],
    ['zmiana.energia=-5%', 'energia'],
  ])('%s moves only %s', (option, step) => {
    const table = [HEADER, hall('2026-11-01', '2026-11-30')];
    const steps = Object.entries(totals(table, 2027, `${AS_ON}; cena_energii=0,5; wg=pomost; ${option}`));
    expect(steps.filter(([, amount]) => amount !== 0).map(([name]) => name)).toEqual(['poprzednio', step, 'razem']);
  });

  test('adds up, from what PORTFEL gives to what every other view gives', () => {
    const percent = fc.integer({ min: -300, max: 300 }).map((tenths) => `${tenths / 10}%`);
    const months = fc.array(fc.tuple(fc.integer({ min: 0, max: 11 }), fc.integer({ min: 2, max: 90000 })), {
      minLength: 1,
      maxLength: 4,
    });
    const check = (use, volume, network, energy) => {
      const day = (month, date) => Date.UTC(2026, month, date) / 864e5 + 25569;
      const table = [HEADER, ...use.map(([month, kWh]) => hall(day(month, 1), day(month + 1, 0), kWh))];
      const options = `${AS_ON}; cena_energii=0,487; wolumen=${volume}; zmiana=${network}; zmiana.energia=${energy}`;
      const { razem, ...steps } = totals(table, 2027, `${options}; wg=pomost`);
      expect(Object.values(steps).reduce((sum: number, step) => sum + grosze(step), 0)).toBe(grosze(razem));
      for (const view of ['punkt', 'grupa', 'skladnik'])
        expect(totals(table, 2027, `${options}; wg=${view}`).razem).toBe(razem);
      const invoiced = records('PORTFEL', table, 'cena_energii=0,487').reduce(
        (sum, { netto }) => sum + grosze(netto),
        0,
      );
      expect(grosze(steps.poprzednio)).toBe(invoiced);
      expect(totals(table, 2027, `${options}; wynik=poprzednio`).razem).toBe(steps.poprzednio);
    };
    fc.assert(fc.property(months, percent, percent, percent, check), { seed: 14, numRuns: 20 });
  });
});

describe('the new tariff', () => {
  const january = (tariff) => bill('2027-01-01', '2027-01-31', 12400, '', tariff);

  test('prices the budget, while last year keeps its own', () => {
    expect(records('BUDZET', YEAR, 2027, null, null, next())[0]['2027-01']).toBe(january(next()));
    expect(totals(YEAR, 2027, 'wg=pomost', null, next()).poprzednio).toBe(totals(YEAR, 2026).razem);
    expect(totals(YEAR, 2027, null, next())).toEqual(totals(YEAR, 2027, null, null, next()));
  });

  test('leaves the forecast to the days before it starts', () => {
    const [site] = records('BUDZET', YEAR, 2027, `${AS_ON}; zmiana=8%`, null, next('2027-02-01'));
    expect(site['2027-01']).toBe(bill('2027-01-01', '2027-01-31', 12400, `${AS_ON}; zmiana=8%`));
    expect(site['2027-03']).toBe(january(next()));
    expect(failure('BUDZET', YEAR, 2027, null, null, next('2027-02-01'))).toContain('stan_na');
  });

  test('replaces only the tariff that is named', () => {
    const table = [...YEAR, withCell([hall('2026-01-01', '2026-12-31', 146000, 'Port')], 'pge-2026', 'energa-2026')[0]];
    expect(failure('BUDZET', table, 2027, AS_ON, null, next())).toContain('zastepuje');
    expect(totals(table, 2027, `${AS_ON}; zastepuje=Energa`, null, next())).toMatchObject({
      Hala: totals(YEAR, 2027, AS_ON).Hala,
      Port: totals(YEAR, 2027, null, null, next()).Hala,
    });
  });

  test('with quality zones takes an estimate only when asked', () => {
    const zone = (strefa, wartosc) => ({ rodzaj: 'strefa', kod: 'jakosciowa', strefa, wartosc });
    const zoned = next('2027-01-01', [
      ...[zone('szczyt', '00:00-06:00'), zone('pozaszczyt', '06:00-24:00')],
      ...[rate('jakosciowa', 0.1, 'zł/kWh', 'szczyt'), rate('jakosciowa', 0.02, 'zł/kWh', 'pozaszczyt')],
    ]);
    expect(records('BUDZET', YEAR, 2027, null, null, zoned)[0].uwagi).toContain('energia_jakosciowa');
    // January 2027 has 19 working days: 459 other hours share 6,200 kWh, and 186 of them are in the peak zone.
    const peak = Math.floor((6200 * 186) / 459);
    const [site] = records('BUDZET', YEAR, 2027, 'podzial_jakosciowej=godziny; skladniki=jakosciowa', null, zoned);
    expect(site['2027-01']).toBeCloseTo(peak * 0.1 + (12400 - peak) * 0.02, 2);
  });
});
