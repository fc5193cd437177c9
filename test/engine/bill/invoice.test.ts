import { failure, formula, linesOf, notesOf, records } from '../../support/formula';

const MARCH = ['2026-03-01', '2026-03-31'];
const plant = (options) => ['pge-2026', 'C21', ...MARCH, 12000, 60, 7000, null, options];
const home = (options, tariff = 'pge-2026') => [
  tariff,
  'G12',
  ...MARCH,
  [[200, 300]],
  null,
  null,
  6000,
  `fazy=3; ${options}`,
];
const amounts = (code, inputs) => linesOf(code, ...inputs).map(([, , amount]) => amount);
const added = (options) =>
  Number((formula('OPLATA_DYSTR', ...plant(options)) - formula('OPLATA_DYSTR', ...plant(''))).toFixed(2));

describe('charges beyond the contract', () => {
  test.each(['', 'tgfi0=0,3', 'k=1', 'nadwyzka', 'tgfi_miejsca=1', 'straty_bierne=5%', 'na_polecenie'])(
    "reactive energy is OPLATA_BIERNA's, with '%s'",
    (options) => {
      const alone = formula('OPLATA_BIERNA', 'pge-2026', 'C21', 12000, 7300, 150, `crk=500; ${options}`);
      expect(added(`indukcyjna=7300; pojemnosciowa=150; crk=500; ${options}`)).toBe(alone);
    },
  );

  test('by zone, and with losses counted once', () => {
    const options = 'crk=500; kontrola=strefy; straty=3%';
    const zoned = `indukcyjna.szczyt=4000; indukcyjna.pozaszczyt=1000; skladniki=bierna_indukcyjna; ${options}`;
    const alone = formula('OPLATA_BIERNA', 'pge-2026', 'C22a', [[5000, 7000]], [[4000, 1000]], 0, options);
    expect(alone).toBeGreaterThan(0);
    expect(formula('OPLATA_DYSTR', 'pge-2026', 'C22a', ...MARCH, [[5000, 7000]], 60, 0, null, zoned)).toBe(alone);
  });

  test('exceeded power, from an indicator or from the ten excesses', () => {
    expect(added('moc_maks=64')).toBe(formula('PRZEKROCZENIE_MAKS', 'pge-2026', 'C21', 60, 64));
    expect(added('nadwyzki_mocy=7')).toBe(formula('PRZEKROCZENIE', 'pge-2026', 'C21', 60, [[65, 62]]));
    expect(failure('OPLATA_DYSTR', ...plant('moc_maks=64; nadwyzki_mocy=7'))).toContain('nie obie naraz');
  });

  test('nothing is added for readings within the contract, or for blank cells', () => {
    expect(added('moc_maks=60; indukcyjna=4800; pojemnosciowa=0')).toBe(0);
  });
});

describe("the seller's lines", () => {
  test.each([
    ['cena_energii=0,6', 7260],
    ['cena_energii=600 zł/MWh; akcyza=w_cenie', 7200],
    ['cena_energii=0,6; akcyza=nie; handlowa=39; liczniki=1', 7239],
    ['cena_energii=0,6; zmiana=10%; zmiana.sieciowa_stala=0; zmiana.sieciowa_zmienna=0; zmiana.abonamentowa=0', 7260],
    ['cena_energii=0,6; zmiana.energia=10%; stawka.akcyza=10 zł/MWh', 8040],
    ['akcyza=tak', 60],
  ])('%s adds %d', (options, amount) => {
    expect(added(options)).toBe(amount);
  });

  test("a group's price comes before a zone's, and that before the general one", () => {
    expect(amounts('energia', home('cena_energii=1; cena_energii.nocna=0,5; cena_energii.G11=3'))).toEqual([200, 150]);
    expect(amounts('energia', home('cena_energii.noc=0,5; cena_energii.G12=2; cena_energii.g12.dzien=3'))).toEqual([
      600, 600,
    ]);
  });

  test.each([
    ['cena_energii=612', /nie wygląda na cenę w zł\/kWh/],
    ['cena_energii=0,0006', /nie wygląda na cenę/],
    ['cena_energii=5 zł/m-c', /nie wygląda na cenę/],
    ['cena_energii.dzien=0,5', /Podaj: cena_energii\.noc/],
    ['cena_energii=0,5; cena_energii.nco=0,3', /„nco” nie jest strefą ani grupą/],
    ['cena_energii=0,5; cena_energii.G12.szczyt=0,3', /nie ma strefy „szczyt”/],
    ['cena_energii=0,5; stawka.akcyza=5', /Dopisz jednostkę/],
  ])('%s is refused', (options, message) => {
    expect(failure('OPLATA_DYSTR', ...home(options))).toMatch(message);
  });

  test('a price that reached no zone is named', () => {
    expect(notesOf('netto', ...home('cena_energii=1; cena_energii.szczyt=2'))).toContain(
      'pominięto: cena_energii.szczyt',
    );
  });

  test('the fee is shared by the days of each month', () => {
    const inputs = ['pge-2026', 'C21', '2026-01-15', '2026-02-14', 100, 60, 0, null, 'handlowa=62'];
    expect(amounts('handlowa', inputs)).toEqual([34 + 31]);
  });

  test('energy offset by net metering is not bought', () => {
    const inputs = home('cena_energii=1; energia_skompensowana.noc=300');
    expect([amounts('energia', inputs), amounts('akcyza', inputs)]).toEqual([[200, 0], [1]]);
  });

  test('excise is carried into 2027 with a note, and asked for before 2023', () => {
    const dated = (month, options) => [
      'pge-2026',
      'C21',
      `${month}-01`,
      `${month}-31`,
      1000,
      60,
      0,
      null,
      `skladniki=sprzedaz; cena_energii=1; ${options}`,
    ];
    expect(amounts('akcyza', dated('2027-01', 'stan_na=2026-12-31'))).toEqual([5]);
    expect(notesOf('akcyza', ...dated('2027-01', 'poza_okresem'))).toContain('ostatnią znaną wartość (5 zł/MWh)');
    expect(failure('OPLATA_DYSTR', ...dated('2022-01', 'poza_okresem'))).toMatch(/^#N\/A.*stawka\.akcyza/);
  });

  test('OPLATA_ENERGIA says that it leaves excise out, and can add it', () => {
    const inputs = (options) => [
      'veolia-2023',
      'G11',
      '2023-08-01',
      '2023-08-31',
      200,
      `limit_pozostaly=50; ${options}`,
    ];
    expect(records('OPLATA_ENERGIA', ...inputs('wynik=tabela')).at(-3)).toMatchObject({
      kwota: 129.21,
      uwagi: expect.stringContaining('nie obejmuje akcyzy'),
    });
    expect(formula('OPLATA_ENERGIA', ...inputs('akcyza=tak'))).toBe(130.21);
  });
});

describe('what operators do', () => {
  const uneven = (tariff, options = '') => [
    tariff,
    'G12',
    ...MARCH,
    [[14, 201]],
    null,
    null,
    6000,
    `fazy=3; ${options}`,
  ];

  test('Tauron rounds zone by zone, and the option decides for anyone', () => {
    expect(amounts('jakosciowa', uneven('tauron-2026'))).toEqual([0.46, 6.67]);
    expect(amounts('jakosciowa', uneven('tauron-2026', 'zaokraglenie=suma'))).toEqual([7.14]);
    expect(amounts('kogeneracyjna', uneven('pge-2026'))).toEqual([0.65]);
    expect(amounts('kogeneracyjna', uneven('pge-2026', 'zaokraglenie=strefy'))).toEqual([0.04, 0.6]);
  });

  test('whole kWh round each zone, and leave the power alone', () => {
    const inputs = ['pge-2026', 'C22a', ...MARCH, [[10.5, 20.5]], 60.5, 0, null, 'pelne_kwh=tak'];
    expect([linesOf('oze', ...inputs)[0][0], linesOf('sieciowa_stala', ...inputs)[0][0]]).toEqual([32, 60.5]);
  });

  test('net metering offsets within a zone', () => {
    const inputs = home('energia_skompensowana.dzien=200; energia_skompensowana.noc=50');
    expect(linesOf('sieciowa_zmienna', ...inputs).map(([energy]) => energy)).toEqual([0, 250]);
    expect(linesOf('jakosciowa', ...inputs)[0][0]).toBe(250);
    expect(failure('OPLATA_DYSTR', ...home('energia_skompensowana.dzien=201'))).toContain(
      'energia_skompensowana.dzien: 201',
    );
    expect(failure('OPLATA_DYSTR', ...home('energia_skompensowana.dzien=20; energia_skompensowana=30'))).toContain(
      'razem 20',
    );
  });

  test("a household's fixed rate is for each meter, and a rate per kW is not", () => {
    expect(linesOf('sieciowa_stala', ...home('liczniki=2'))[0][0]).toBe(2);
    expect(linesOf('sieciowa_stala', ...plant('liczniki=2'))[0][0]).toBe(60);
  });

  test('Enea and Stoen say where their rates come from, and that only households are known', () => {
    expect(amounts('sieciowa_zmienna', home('', 'enea-2026'))).toEqual([55.58, 27.39]);
    expect(notesOf('sieciowa_stala', ...home('', 'stoen-2026'))).toContain('bez sprawdzenia w dokumencie urzędowym');
    expect(failure('OPLATA_DYSTR', 'enea-2026', 'C21', ...MARCH, 1)).toContain('gospodarstwa domowe');
  });
});
