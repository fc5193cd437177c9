import { placesOf } from './random-tariff';

const WORDINGS = {
  sieciowa_stala: [
    'Składnik stały stawki sieciowej',
    'Opłata sieciowa stała',
    'SKŁADNIK STAŁY',
    'Stawka sieciowa – składnik stały',
  ],
  sieciowa_zmienna: [
    'Składnik zmienny stawki sieciowej',
    'Opłata sieciowa zmienna',
    'SKŁADNIK ZMIENNY',
    'Stawka sieciowa – składnik zmienny',
  ],
  jakosciowa: ['Stawka jakościowa', 'Stawka opłaty jakościowej', 'Opłata jakościowa'],
  abonamentowa: ['Stawka opłaty abonamentowej', 'Opłata abonamentowa', 'Abonament'],
  oze: ['Stawka opłaty OZE', 'Opłata OZE'],
  kogeneracyjna: ['Stawka opłaty kogeneracyjnej', 'Opłata kogeneracyjna'],
  mocowa: ['Stawka opłaty mocowej', 'Opłata mocowa'],
  calodobowa: ['całodobowy', 'strefa całodobowa', 'Całodobowa'],
  szczyt: ['szczytowy', 'w strefie szczytowej', 'szczyt'],
  pozaszczyt: ['pozaszczytowy', 'w strefie pozaszczytowej', 'poza szczytem'],
  dzien: ['dzienny', 'w strefie dziennej', 'dzień'],
  noc: ['nocny', 'w strefie nocnej', 'noc'],
  przedpoludnie: ['szczyt przedpołudniowy', 'w szczycie przedpołudniowym'],
  popoludnie: ['szczyt popołudniowy', 'w szczycie popołudniowym'],
  pozostale: ['pozostałe godziny doby', 'w pozostałych godzinach doby', 'reszta doby'],
  fazy1: ['układ 1-fazowy', 'instalacja jednofazowa', '1-faz.'],
  fazy3: ['układ 3-fazowy', 'instalacja trójfazowa', '3-faz.'],
  okres1: ['jednomiesięcznym', 'okres 1-miesięczny', '1 miesiąc'],
  okres2: ['dwumiesięcznym', 'okres 2-miesięczny', '2 miesiące'],
  okres6: ['sześciomiesięcznym', 'okres 6-miesięczny', '6 miesięcy'],
  zuzycie_roczne100: ['poniżej 500 kWh'],
  zuzycie_roczne800: ['od 500 kWh do 1 200 kWh', 'od 500 do 1200 kWh'],
  zuzycie_roczne2000: ['powyżej 1 200 kWh do 2 800 kWh', 'od 1200 do 2800 kWh'],
  zuzycie_roczne5000: ['powyżej 2 800 kWh', 'powyżej 2800 kWh'],
  'zł/kW/m-c': ['zł/kW/m-c', 'zł/kW/miesiąc', 'PLN/kW/mies.'],
  'zł/m-c': ['zł/m-c', 'zł/miesiąc', 'zł/ukł. pom./m-c'],
};
const ZONE_ORDER = [
  '',
  'calodobowa',
  'szczyt',
  'pozaszczyt',
  'dzien',
  'noc',
  'przedpoludnie',
  'popoludnie',
  'pozostale',
];
const FEES = [
  ['4.3. Stawki opłat za przyłączenie'],
  ['Grupa przyłączeniowa', 'Przyłącze napowietrzne [zł/kW]', 'Przyłącze kablowe [zł/kW]'],
  ['IV', '31,20', '68,45'],
  ['V', '29,75', '66,10'],
  [],
];

/** A cell that continues the merged cell to its left, or the one above. */
export const LEFT = Symbol('left');
export const ABOVE = Symbol('above');

/** The tariff's pages as rows of cells, in one of many layouts. */
export function randomLayout(random, { year, tables, national }) {
  const wording = random.one(0, 0, 1, 2, 3);
  const style = {
    word: (key) => WORDINGS[key]?.[wording % WORDINGS[key].length] ?? key,
    blank: random.one('', 'X', '-', '–', 'x'),
    unitColumn: random.chance(0.5),
    numbered: random.chance(0.4),
    withGross: random.chance(0.15),
    mark: random.one(
      (number) => '¹²'[number] + '⁾',
      (number) => ` ${number + 1})`,
      (number) => '*'.repeat(number + 1),
    ),
    thousands: random.one(' ', '', '\u00a0'),
    codes: random.shuffled(['sieciowa_stala', 'sieciowa_zmienna', 'jakosciowa', 'abonamentowa']),
    lay: random.one(groupsAcross, groupsAcross, groupsDown, groupsDown, tableForEachGroup),
  };
  const printed = (sets) =>
    sets.flatMap((table, index) => [
      [`7.${index + 1}. Stawki opłat dla grup taryfowych ${table.groups.join(', ')}`],
      ...style.lay(table, style),
      ...footnotes(table, style),
      [],
    ]);
  const earlier = tables.map(({ groups, rates }) => ({
    groups,
    rates: rates.map((rate) => ({ ...rate, value: rate.value * 0.7 })),
  }));
  const second = random.one(
    `8. Tabele stawek opłat dla roku ${year - 1}, do stosowania w rozliczeniach z odbiorcami uprawnionymi`,
    `8. Stawki opłat obowiązujące w roku ${year - 1}`,
  );
  return [
    ['Ustalone w taryfie stawki opłat nie zawierają podatku od towarów i usług (VAT).'],
    ...(random.chance(0.5) ? FEES : []),
    [random.one(`7. Tabele stawek opłat na rok ${year}`, '7. Tabele stawek opłat')],
    ...printed(tables),
    ...nationalRows(random, national, style),
    ...(random.chance(0.25) ? [[], [second], ...printed(earlier)] : []),
  ];
}

function figure({ value, unit }, { thousands }, times = 1) {
  return (value * times)
    .toFixed(placesOf(unit))
    .replace('.', ',')
    .replace(/\B(?=\d{3},)/, thousands);
}

/** One cell, or a net and a gross one. Two rates share a cell, told apart by marks. */
function cellsOf(rates, style) {
  const cell = (times) =>
    rates.map((rate, index) => figure(rate, style, times) + (rates.length > 1 ? style.mark(index) : '')).join(' ') ||
    style.blank;
  return style.withGross ? [cell(1), cell(1.23)] : [cell(1)];
}

function footnotes({ groups }, { mark }) {
  const notes = groups.includes('G12as')
    ? ['nie przewyższającego', 'przewyższającego'].map(
        (words) => `stawka dla wolumenu ${words} ilości energii zużytej w poprzednim roku`,
      )
    : groups.some((group) => group.endsWith('em'))
      ? [1, 2].map((point) => `stawka dla odbiorców spełniających kryteria wskazane w punkcie 2.1.9 ppkt ${point}`)
      : [];
  return notes.map((words, index) => [`${mark(index).trim()} ${words}`]);
}

const variantOf = ({ zone, facts }) =>
  zone + (facts.fazy ? `fazy${facts.fazy}` : facts.okres ? `okres${facts.okres}` : '');

function componentsOf({ groups, rates }, { codes }) {
  const components = codes.flatMap((code) => {
    const own = rates
      .filter((rate) => rate.code === code)
      .sort((first, second) => ZONE_ORDER.indexOf(first.zone) - ZONE_ORDER.indexOf(second.zone));
    return own.length > 0 ? { code, unit: own[0].unit, variants: [...new Set(own.map(variantOf))] } : [];
  });
  const seasonal = (group) => rates.some((rate) => rate.group === group && rate.facts.sezon);
  const cases = groups.flatMap((group) =>
    (seasonal(group) ? ['lato', 'zima'] : ['']).map((season) => ({ group, season })),
  );
  const at = ({ group, season }, code, variant) =>
    rates.filter(
      (rate) =>
        rate.group === group &&
        rate.code === code &&
        variantOf(rate) === variant &&
        (rate.facts.sezon ?? season) === season,
    );
  return { components, cases, at };
}

function groupsAcross(table, style) {
  const { word, unitColumn, numbered, withGross } = style;
  const { components, cases, at } = componentsOf(table, style);
  const lead = (number, label, unit) => [...(numbered ? [number] : []), label, ...(unitColumn ? [unit] : [])];
  const spread = (cell) => (withGross ? [cell, LEFT] : [cell]);
  const above = lead(ABOVE, ABOVE, ABOVE);
  const rows = [
    [
      ...lead('Lp.', 'Wyszczególnienie', 'Jedn.'),
      ...cases.flatMap(({ group, season }) => spread(season === 'zima' ? LEFT : group)),
    ],
    ...(cases.some(({ season }) => season)
      ? [[...above, ...cases.flatMap(({ season }) => (season ? spread(season.toUpperCase()) : spread(ABOVE)))]]
      : []),
    ...(withGross ? [[...above, ...cases.flatMap(() => ['netto', 'brutto'])]] : []),
  ];
  for (const [index, { code, unit, variants }] of components.entries()) {
    const name = unitColumn ? word(code) : `${word(code)} [${word(unit)}]`;
    const merged = code === 'jakosciowa' && numbered && !withGross;
    const figures = (variant) =>
      cases.flatMap((each, place) => (merged && place > 0 ? [LEFT] : cellsOf(at(each, code, variant), style)));
    if (variants[0] === '') rows.push([...lead(`${index + 1}.`, name, word(unit)), ...figures('')]);
    else {
      rows.push(lead(`${index + 1}.`, `${name}:`, ''));
      rows.push(
        ...variants.map((variant, place) => [
          ...lead('', `– ${word(variant)}`, place > 0 && numbered ? ABOVE : word(unit)),
          ...figures(variant),
        ]),
      );
    }
  }
  return rows;
}

function groupsDown(table, style) {
  const { word, unitColumn, withGross } = style;
  const { components, cases, at } = componentsOf(table, style);
  const columns = components.flatMap(({ code, unit, variants }) =>
    variants.map((variant, place) => ({ code, unit, variant, place })),
  );
  const header = (corner, cellOf) => [
    corner,
    ...columns.flatMap((column) => (withGross ? [cellOf(column), LEFT] : [cellOf(column)])),
  ];
  return [
    header('Grupa taryfowa', ({ code, unit, place }) =>
      place > 0 ? LEFT : unitColumn ? word(code) : `${word(code)} [${word(unit)}]`,
    ),
    header(ABOVE, ({ variant }) => (variant ? word(variant) : ABOVE)),
    ...(unitColumn ? [header(ABOVE, ({ unit, place }) => (place > 0 ? LEFT : `[${word(unit)}]`))] : []),
    ...(withGross ? [[ABOVE, ...columns.flatMap(() => ['netto', 'brutto'])]] : []),
    ...cases.map((each) => [
      `${each.group} ${each.season.toUpperCase()}`.trim(),
      ...columns.flatMap(({ code, variant }) => cellsOf(at(each, code, variant), style)),
    ]),
  ];
}

function tableForEachGroup({ groups, rates }, style) {
  return groups.flatMap((group) => [
    [`Grupa taryfowa ${group}`],
    ...groupsAcross({ groups: [group], rates: rates.filter((rate) => rate.group === group) }, style),
    [],
  ]);
}

function nationalRows(random, national, style) {
  const { word } = style;
  const of = (code, unit) => national.filter((rate) => rate.code === code && (!unit || rate.unit === unit));
  const [[oze], [cogeneration], [capacity], bands] = [
    of('oze'),
    of('kogeneracyjna'),
    of('mocowa', 'zł/kWh'),
    of('mocowa', 'zł/m-c'),
  ];
  const said = (rate) => `${figure(rate, style)} ${rate.unit}`;
  const band = (rate) => word(`zuzycie_roczne${rate.facts.zuzycie_roczne}`);
  const row = (label, rate) => [label, rate.unit, figure(rate, style)];
  const zone = (rate) =>
    rate.zone
      ? word(rate.zone)
      : random.one('jednostrefowa', 'całodobowa', 'dla odbiorców z art. 89a ust. 1 pkt 1 ustawy o rynku mocy');
  const quality = of('jakosciowa');
  const qualityRows = random.one(
    [[word('jakosciowa'), 'Jedn.', 'Stawka'], ...quality.map((rate) => row(`– ${zone(rate)}`, rate)), []],
    [
      [`7.8. Tabela stawek opłaty jakościowej [zł/MWh]`],
      ['Wyszczególnienie', 'Stawka'],
      ...quality.map((rate) => [zone(rate), figure(rate, style)]),
      [],
    ],
    [[`Stawka jakościowa wynosi: ${quality.map((rate) => `${zone(rate)} ${said(rate)}`).join('; ')}.`]],
  );
  const levies = random.one(
    [
      [
        `We wszystkich grupach taryfowych wprowadza się stawkę opłaty OZE w wysokości ${said(oze)}, wskazaną w Informacji Prezesa URE.`,
      ],
      [`We wszystkich grupach taryfowych stosuje się stawkę opłaty kogeneracyjnej w wysokości`],
      [`${said(cogeneration)}, wskazaną w rozporządzeniu, o którym mowa w pkt 1.1.8.`],
      ['We wszystkich grupach taryfowych wprowadza się stawkę opłaty mocowej:'],
      [
        `1) dla odbiorców innych niż wymienieni w art. 89a ust. 1 pkt 1) ustawy o rynku mocy w wysokości ${said(capacity)};`,
      ],
      ['2) dla odbiorców wymienionych w art. 89a ust. 1 pkt 1) ustawy o rynku mocy, zużywających rocznie:'],
      ...bands.map((rate, index) => [wordsOfBand(index, band(rate), figure(rate, style), style.numbered)]),
    ],
    [
      ['Wyszczególnienie', 'Jednostka', 'Stawka'],
      row(word('oze'), oze),
      row(word('kogeneracyjna'), cogeneration),
      row(word('mocowa'), capacity),
      [`${word('mocowa')} przy rocznym zużyciu:`],
      ...bands.map((rate) => row(`– ${band(rate)}`, rate)),
    ],
  );
  return [...(quality.length > 0 ? qualityRows : []), ...levies];
}

function wordsOfBand(index, band, printed, figureFirst) {
  const letter = 'abcd'[index];
  return figureFirst
    ? `${letter}) ${printed} zł/m-c (dla zużycia rocznego ${band});`
    : `${letter}) ${band} energii elektrycznej w wysokości ${printed} zł na miesiąc;`;
}
