import { failure, formula, linesOf, notesOf } from '../../support/formula';

const AUGUST = ['2023-08-01', '2023-08-31'];
const MAY = ['2026-05-01', '2026-05-31'];

test.each([
  ['', 4.39, 0.4388],
  ['sm=0,1', 4.39, 0.4388],
  ['sm=0,1001', 17.54, 0.3291],
])('em rates with "%s"', (options, fixed, variable) => {
  const bill = ['sopla-2023', 'C21em', ...AUGUST, 1000, 100, 500, null, options];
  expect([linesOf('sieciowa_stala', ...bill)[0][1], linesOf('sieciowa_zmienna', ...bill)[0][1]]).toEqual([
    fixed,
    variable,
  ]);
  expect(notesOf('netto', ...bill).includes('nowego punktu')).toBe(options === '');
});

test.each([
  [40, '', 4.96, 0.1855],
  [41, '', 12.49, 0.21568],
  [20, 'napiecie=SN', 14.08, 0.077288],
])('veolia C11s at %d kW %s', (power, options, fixed, variable) => {
  const bill = ['veolia-2023', 'C11s', ...AUGUST, 1000, power, 500, null, options];
  expect([linesOf('sieciowa_stala', ...bill)[0][1], linesOf('sieciowa_zmienna', ...bill)[0][1]]).toEqual([
    fixed,
    variable,
  ]);
});

test('C11s at a voltage that the tariff does not price is not guessed', () => {
  expect(failure('OPLATA_DYSTR', 'sopla-2023', 'C11s', ...AUGUST, 1000, 50, 500, null, 'napiecie=SN')).toMatch(
    /^#N\/A/,
  );
  expect(failure('OPLATA_DYSTR', 'veolia-2023', 'C11s', ...AUGUST, 1000, 20, 500, null, 'napiecie=WN')).toMatch(
    /^#N\/A/,
  );
});

test.each([
  [0, [[400, 0.0763, 30.52]]],
  [200, [[400, 0.0763, 30.52]]],
  [
    201,
    [
      [1, 0.2631, 0.26],
      [399, 0.0763, 30.44],
    ],
  ],
  [
    599,
    [
      [399, 0.2631, 104.98],
      [1, 0.0763, 0.08],
    ],
  ],
  [600, [[400, 0.2631, 105.24]]],
])('G12as night energy over a base of %d kWh', (base, night) => {
  const lines = linesOf(
    'sieciowa_zmienna',
    'veolia-2023',
    'G12as',
    ...AUGUST,
    [[200, 400]],
    null,
    null,
    5000,
    `zuzycie_bazowe=${base}`,
  );
  expect(lines).toEqual([[200, 0.2631, 52.62], ...night]);
});

test('G12as needs its base', () => {
  expect(failure('OPLATA_DYSTR', 'veolia-2023', 'G12as', ...AUGUST, [[200, 400]], null, null, 5000)).toMatch(
    /^#VALUE!.*zuzycie_bazowe/,
  );
});

test('reduced power raises the fixed rate by a tenth, where the tariff says so', () => {
  const options = 'zmniejszenie_mocy=tak';
  expect(linesOf('sieciowa_stala', 'sopla-2023', 'C21', ...AUGUST, 0, 60, 0, null, options)).toEqual([
    [60, 19.294, 1157.64],
  ]);
  expect(failure('OPLATA_DYSTR', 'bze-2000', 'C21', '2000-06-01', '2000-06-30', 0, 60, null, null, options)).toMatch(
    /^#N\/A/,
  );
});

test.each([
  ['3%', 1030, 515],
  ['-3%', 970, 485],
])('losses of %s change all energy and no power', (losses, energy, capacity) => {
  const bill = ['sopla-2023', 'C21', ...AUGUST, 1000, 60, 500, null, `straty=${losses}`];
  const quantities = ['sieciowa_zmienna', 'kogeneracyjna', 'mocowa', 'sieciowa_stala'].map(
    (code) => linesOf(code, ...bill)[0][0],
  );
  expect(quantities).toEqual([energy, energy, capacity, 60]);
});

test('net metering takes the variable and quality charges off the offset energy only', () => {
  const bill = (offset) => [
    'energa-2026',
    'G12w',
    ...MAY,
    [[100, 300]],
    null,
    null,
    5000,
    `fazy=3; energia_skompensowana=${offset}`,
  ];
  expect(linesOf('sieciowa_zmienna', ...bill(100)).map(([quantity]) => quantity)).toEqual([75, 225]);
  expect(linesOf('jakosciowa', ...bill(400))).toEqual([[0, 0.0332, 0]]);
  expect(linesOf('oze', ...bill(400))).toEqual([[400, 0.0073, 2.92]]);
  expect(failure('OPLATA_DYSTR', ...bill(401))).toMatch(/^#VALUE! energia_skompensowana/);
});

test.each([
  [0.6, 1000],
  [0.601, 980],
  [0.7, 980],
  [0.701, 960],
  [0.8, 960],
  [0.801, 940],
  [0.9, 940],
  [0.901, 920],
  [0.999, 920],
  [1, 900],
])('a cluster that covers %d of its use pays on %d of 1000 kWh, 400 being its own', (share, charged) => {
  const bill = ['pge-2026', 'B21', ...MAY, 1000, 100, 500, null, `klaster_energia=400; klaster_udzial=${share}`];
  const quantities = ['sieciowa_zmienna', 'jakosciowa', 'oze', 'kogeneracyjna', 'mocowa'].map(
    (code) => linesOf(code, ...bill)[0][0],
  );
  expect(quantities).toEqual([charged, charged, 600, 600, 500]);
});

test('a cluster needs both figures and a tariff that knows clusters', () => {
  const bill = (tariff, period, options) =>
    failure('OPLATA_DYSTR', tariff, 'C21', ...period, 1000, 100, 500, null, options);
  expect(bill('pge-2026', MAY, 'klaster_energia=400')).toMatch(/^#VALUE! klaster_udzial/);
  expect(bill('pge-2026', MAY, 'klaster_udzial=70%')).toMatch(/^#VALUE!.*klaster_energia/);
  expect(bill('sopla-2023', AUGUST, 'klaster_energia=400; klaster_udzial=70%')).toMatch(/^#N\/A/);
});

describe('the quality charge', () => {
  test.each(['pge-2026', 'energa-2026'])('of %s changes on 1 February', (tariff) => {
    expect(linesOf('jakosciowa', tariff, 'B21', '2026-01-31', '2026-02-01', 2000, 100, 0)).toEqual([
      [1000, 0.03306, 33.06],
      [1000, 0.03316, 33.16],
    ]);
  });

  test('of a special customer is the printed one, and is asked for where it is not known', () => {
    const special = (tariff, from, to) => [
      tariff,
      'A23',
      from,
      to,
      [[1000, 0, 0]],
      1000,
      0,
      null,
      'odbiorca=specjalny',
    ];
    expect(linesOf('jakosciowa', ...special('energa-2026', '2026-01-01', '2026-01-31'))).toEqual([
      [1000, 0.00327, 3.27],
    ]);
    expect(failure('OPLATA_DYSTR', ...special('energa-2026', ...(MAY as [string, string])))).toMatch(
      /^#N\/A.*stawka\.jakosciowa/,
    );
    expect(failure('OPLATA_DYSTR', ...special('pge-2026', '2026-01-01', '2026-01-31'))).toMatch(
      /^#N\/A.*stawka\.jakosciowa/,
    );
    const unmetered = ['orlen-2016', 'R', '2016-11-01', '2016-11-30', 720, 2, null, null];
    expect(failure('OPLATA_DYSTR', ...unmetered, 'napiecie=WN; odbiorca=specjalny')).toMatch(/^#N\/A/);
  });

  test.each(['energa-2026', 'pge-2026'])('below 110 kV is the ordinary one for any customer of %s', (tariff) => {
    const january = [tariff, 'C21', '2026-01-01', '2026-01-31', 10000, 60, 5000, null, 'odbiorca=specjalny'];
    expect(linesOf('jakosciowa', ...january)).toEqual([[10000, 0.0331, 331]]);
  });

  test('may fall on other energy than that drawn', () => {
    expect(linesOf('jakosciowa', 'sopla-2023', 'C21', ...AUGUST, 1000, 60, 0, null, 'energia_jakosciowa=2500')).toEqual(
      [[2500, 0.0242, 60.5]],
    );
  });
});

describe('the 2000 tariff', () => {
  const JUNE = ['2000-06-01', '2000-06-30'];

  test.each([
    [100.49, 50.49, 100, 50],
    [100.5, 50.5, 101, 51],
  ])('bills %d kWh and %d kW in whole units', (energy, power, wholeEnergy, wholePower) => {
    const quantities = ['sieciowa_zmienna', 'sieciowa_stala'].map(
      (code) => linesOf(code, 'bze-2000', 'C21', ...JUNE, energy, power)[0][0],
    );
    expect(quantities).toEqual([wholeEnergy, wholePower]);
  });

  test('takes the power of a meter without an indicator from its phases', () => {
    const bill = (group, options) => ['bze-2000', group, ...JUNE, 100, null, null, null, options];
    expect([1, 3].map((phases) => linesOf('sieciowa_stala', ...bill('C11', `fazy=${phases}`))[0][0])).toEqual([2, 6]);
    expect(failure('OPLATA_DYSTR', ...bill('C11', ''))).toMatch(/^#VALUE! moc.*fazy/);
    expect(failure('OPLATA_DYSTR', ...bill('C21', 'fazy=3'))).toMatch(/^#VALUE! moc/);
  });

  test('prices households by their metering', () => {
    const total = (options) => formula('OPLATA_DYSTR', 'bze-2000', 'G11', ...JUNE, 0, null, null, null, options);
    expect(['fazy=1', 'fazy=3', 'pomiar=półpośredni'].map(total)).toEqual([2.12, 3.3, 26.24]);
  });

  test('is gross, and gives the net by taking 22% out', () => {
    const total = (options) => formula('OPLATA_DYSTR', 'bze-2000', 'C21', ...JUNE, 1000, 50, null, null, options);
    expect(['', 'kwota=brutto', 'kwota=netto', 'kwota=brutto; vat=7%'].map(total)).toEqual([
      286.5, 286.5, 234.84, 251.28,
    ]);
  });
});

describe('group R', () => {
  test('has no meter, so in 2000 its power and energy are not rounded', () => {
    const august = ['bze-2000', 'R', '2000-08-01', '2000-08-31', null];
    expect(formula('OPLATA_ENERGIA', ...august, 'moc=0,4; godziny=700; napiecie=nN')).toBe(77.2);
    expect(formula('OPLATA_DYSTR', ...august, 0.4, null, null, 'godziny=700; napiecie=nN')).toBe(20.98);
  });

  test('a siren stays in the lowest band whatever yearly use stands in its row', () => {
    expect(linesOf('mocowa', 'pge-2026', 'R', ...MAY, null, null, null, 3000, 'syrena=tak')).toEqual([[1, 4.29, 4.29]]);
  });

  const unmetered = (options, energy = null, power = 2) => [
    'pge-2026',
    'R',
    ...MAY,
    energy,
    power,
    null,
    1000,
    options,
  ];

  test('takes power times hours, with the capacity band and no subscription', () => {
    expect(formula('OPLATA_DYSTR', ...unmetered('godziny=100'))).toBe(108.93);
    expect(formula('OPLATA_DYSTR', ...unmetered('', 200))).toBe(108.93);
    expect(failure('OPLATA_DYSTR', ...unmetered('godziny=746'))).toMatch(/^#VALUE! godziny/);
    expect(failure('OPLATA_DYSTR', ...unmetered(''))).toMatch(/^#VALUE! energia.*godziny/);
  });

  test('bills a siren 1 kWh a month, in the lowest band, and nothing on power', () => {
    expect(
      formula('OPLATA_DYSTR', 'pge-2026', 'R', '2026-05-01', '2026-06-30', null, null, null, null, 'syrena=tak'),
    ).toBe(9.45);
    expect(
      failure('OPLATA_DYSTR', 'orlen-2016', 'R', '2016-08-01', '2016-08-31', null, 2, null, null, 'syrena=tak'),
    ).toMatch(/^#N\/A/);
  });

  test('needs the voltage only where a rate depends on it', () => {
    expect(failure('OPLATA_DYSTR', 'orlen-2016', 'R', '2016-08-01', '2016-08-31', 10, 2)).toMatch(/^#VALUE! napiecie/);
  });

  test('options mean nothing to a metered group', () => {
    const metered = (options) => formula('OPLATA_DYSTR', 'pge-2026', 'C11', ...MAY, 800, 12, null, 9600, options);
    expect(metered('syrena=tak; godziny=5; napiecie=SN; sm=0,5; fazy=1')).toBe(metered(''));
  });
});
