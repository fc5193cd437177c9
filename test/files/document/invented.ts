// Tariffs with random rates, laid out in the ways that operators print them.

export interface Cell {
  text: string;
  across?: number;
  down?: number;
  /** Set flush left, and wrapped. */
  label?: boolean;
  header?: boolean;
  turned?: boolean;
  /** No rule above it: it goes on with the list of the cell above. */
  open?: boolean;
}

export type Part = string | Cell[][];
export type Rate = [group: string, code: string, zone: string | null, options: string | null, value: number];

export function randomOf(seed: number) {
  let state = seed * 2654435761 + 1;
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    const mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    const again = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((again ^ (again >>> 14)) >>> 0) / 2 ** 32;
  };
  return {
    between: (low: number, high: number) => low + next() * (high - low),
    chance: (share = 0.5) => next() < share,
    pick: <const Item>(...items: Item[]) => items[Math.floor(next() * items.length)]!,
  };
}

export type Random = ReturnType<typeof randomOf>;

const ZONES = {
  '': 'całodobowy',
  szczyt: 'szczytowy',
  pozaszczyt: 'pozaszczytowy',
  dzien: 'dzienny',
  noc: 'nocny',
  przedpoludnie: 'szczyt przedpołudniowy',
  popoludnie: 'szczyt popołudniowy',
  pozostale: 'pozostałe godziny doby',
};
type Zone = keyof typeof ZONES;

function zonesOf(group: string): Zone[] {
  if (group[2] === '1') return [''];
  if (group[2] === '3') return ['przedpoludnie', 'popoludnie', 'pozostale'];
  return group.endsWith('b') ? ['dzien', 'noc'] : ['szczyt', 'pozaszczyt'];
}

const FAMILIES = [
  ['B11', 'B21', 'B22', 'B23'],
  ['C21', 'C22a', 'C22b', 'C23', 'C21em'],
  ['C11', 'C12a', 'C12b', 'C11em'],
];
const [FIXED, VARIABLE] = ['Składnik stały stawki sieciowej', 'Składnik zmienny stawki sieciowej'];
const [QUALITY, SUBSCRIPTION] = ['Stawka jakościowa', 'Stawka opłaty abonamentowej'];

function pricedFamily(names: string[], quality: number, random: Random, rates: Rate[]) {
  const inMegawatts = names[0]![0] === 'B';
  const fixedInMegawatts = inMegawatts && random.chance();
  const printed = (value: number, places: number) =>
    value
      .toFixed(places)
      .replace('.', ',')
      .replace(/(\d)(\d{3},)/, '$1 $2');
  const energy = (value: number) => (inMegawatts ? printed(value * 1000, 2) : printed(value, 4));
  const power = (value: number) => printed(value * (fixedInMegawatts ? 1000 : 1), 2);
  const draw = (low: number, high: number, places: number) => +random.between(low, high).toFixed(places);

  const shared = random.chance() ? draw(3, 20, 2) : undefined;
  const base = { fixed: draw(1, 7, 2) * 4, variable: draw(0.04, 0.2, 4) * 2 };
  const groups = names.map((name) => {
    const rate = (code: string, zone: Zone, value: number, options: string | null = null) => (
      rates.push([name, code, zone || null, options, value]),
      value
    );
    const isBase = name.endsWith('1');
    const pair = (code: string, value: number, [low, high]: number[], print: typeof power) =>
      `${print(rate(code, '', value * low!, 'sm=0,05'))}^1)\n${print(rate(code, '', value * high!, 'sm=0,5'))}^2)`;
    const isEm = name.endsWith('em');
    const variable = zonesOf(name).map((zone, index) => [
      zone,
      isEm
        ? pair('sieciowa_zmienna', base.variable, [2, 1.5], energy)
        : energy(
            rate(
              'sieciowa_zmienna',
              zone,
              isBase && !inMegawatts ? base.variable : draw(0.3 - index / 10, 0.39 - index / 10, inMegawatts ? 5 : 4),
            ),
          ),
    ]);
    rate('jakosciowa', '', quality, isEm ? 'sm=0,05' : null);
    return {
      name,
      fixed: isEm
        ? pair('sieciowa_stala', base.fixed, [0.25, 1], power)
        : power(rate('sieciowa_stala', '', isBase && !inMegawatts ? base.fixed : draw(5, 30, 2))),
      variable: Object.fromEntries(variable) as Partial<Record<Zone, string>>,
      subscription: printed(rate('abonamentowa', '', shared ?? draw(3, 20, 2), isEm ? 'sm=0,05' : null), 2),
    };
  });
  return {
    groups,
    zones: (Object.keys(ZONES) as Zone[]).filter((zone) => groups.some((group) => group.variable[zone])),
    quality: energy(quality),
    sharesSubscription: shared !== undefined,
    units: {
      energy: inMegawatts ? 'zł/MWh' : 'zł/kWh',
      power: fixedInMegawatts ? 'zł/MW/m-c' : 'zł/kW/m-c',
      month: 'zł/m-c',
    },
  };
}

type Family = ReturnType<typeof pricedFamily>;
const cells = (texts: string[], shape: Partial<Cell> = {}): Cell[] => texts.map((text) => ({ text, ...shape }));

function groupsAcross({ groups, zones, quality, sharesSubscription, units }: Family, random: Random): Cell[][] {
  const [numbered, unitColumn, merges, titled] = [
    random.chance(),
    random.chance(0.7),
    random.chance(),
    random.chance(),
  ];
  const [list, none, bullet] = [
    random.pick('rows', 'open', 'column'),
    random.pick('', 'X', '-'),
    random.pick('– ', '- ', ''),
  ];
  let number = 0;
  const start = (label: string, unit: string, down = 1): Cell[] => [
    ...(numbered ? [{ text: `${++number}.`, down }] : []),
    {
      text: unitColumn ? label : `${label} [${unit}]`,
      label: true,
      across: list === 'column' && down === 1 ? 2 : 1,
      down: list === 'column' ? down : 1,
    },
  ];
  const row = (label: string, unit: string, values: string[], merged = false): Cell[] => [
    ...start(label, unit),
    ...cells(unitColumn ? [unit] : []),
    ...(merged ? [{ text: values[0]!, across: values.length }] : cells(values)),
  ];
  const values = (zone: Zone, open = false) =>
    cells(
      groups.map((group) => group.variable[zone] ?? none),
      { open },
    );
  const down = titled ? 2 : 1;
  const corner = [
    ...cells(numbered ? ['Lp.'] : [], { down }),
    { text: 'Wyszczególnienie', down, across: list === 'column' ? 2 : 1 },
    ...cells(unitColumn ? ['Jednostka'] : [], { down }),
  ];
  const names = cells(groups.map((group) => group.name));
  const header = titled
    ? [[...corner, { text: 'Grupa taryfowa', across: groups.length }], names]
    : [[...corner, ...names]];
  const fixed = row(
    FIXED,
    units.power,
    groups.map((group) => group.fixed),
  );
  const unit = (span: number) => cells(unitColumn ? [units.energy] : [], { down: span });
  const variable =
    list === 'column'
      ? zones.map((zone, index) => [
          ...(index === 0 ? start(VARIABLE, units.energy, zones.length).map((cell) => ({ ...cell, across: 1 })) : []),
          { text: ZONES[zone], label: true },
          ...unit(1),
          ...values(zone),
        ])
      : [
          [
            ...start(`${VARIABLE}:`, units.energy, zones.length + 1),
            ...(list === 'open' ? unit(zones.length + 1) : cells(unitColumn ? [''] : [])),
            ...cells(groups.map(() => '')),
          ],
          ...zones.map((zone) => [
            { text: bullet + ZONES[zone], label: true, open: list === 'open' },
            ...(list === 'open' ? [] : unit(1)),
            ...values(zone, list === 'open'),
          ]),
        ];
  return [
    ...header.map((each) => each.map((cell) => ({ ...cell, header: true }))),
    fixed,
    ...variable,
    row(
      QUALITY,
      units.energy,
      groups.map(() => quality),
      merges,
    ),
    row(
      SUBSCRIPTION,
      units.month,
      groups.map((group) => group.subscription),
      merges && sharesSubscription,
    ),
  ];
}

function groupsDown({ groups, zones, quality, units }: Family, random: Random): Cell[][] {
  const [turned, merges, none] = [random.chance(0.3), random.chance(0.4), random.pick('', 'X', '-')];
  const header = [
    [
      { text: 'Grupa taryfowa', down: 3 },
      { text: VARIABLE, across: zones.length },
      ...cells([FIXED, QUALITY, SUBSCRIPTION], { down: 2 }),
    ],
    cells(
      zones.map((zone) => ZONES[zone]),
      { turned },
    ),
    [
      { text: `[${units.energy}]`, across: zones.length },
      ...cells([units.power, units.energy, units.month].map((unit) => `[${unit}]`)),
    ],
  ];
  return [
    ...header.map((each) => each.map((cell) => ({ ...cell, header: true }))),
    ...groups.map((group, index) => [
      ...cells([group.name, ...zones.map((zone) => group.variable[zone] ?? none), group.fixed]),
      ...(merges ? cells(index === 0 ? [quality] : [], { down: groups.length }) : cells([quality])),
      { text: group.subscription },
    ]),
  ];
}

function oneGroupEach({ groups, zones, quality, units }: Family): Part[] {
  const row = (label: string, unit: string, value: string) => [{ text: label, label: true }, ...cells([unit, value])];
  return groups.flatMap(({ name, fixed, variable, subscription }) => [
    `Grupa taryfowa ${name}`,
    [
      cells(['Rodzaj stawki', 'Jednostka', 'Stawka'], { header: true }),
      row(FIXED, units.power, fixed),
      ...zones.flatMap((zone) =>
        variable[zone] ? [row(`${VARIABLE} – ${ZONES[zone]}`, units.energy, variable[zone])] : [],
      ),
      row(QUALITY, units.energy, quality),
      row(SUBSCRIPTION, units.month, subscription),
    ],
  ]);
}

const FOOTNOTES = [
  '^1) stawka dla odbiorców o stopniu wykorzystania mocy umownej równym lub niższym od 0,100',
  '^2) stawka dla odbiorców o stopniu wykorzystania mocy umownej wyższym niż 0,100',
];

export function inventedTariff(random: Random): { parts: Part[]; rates: Rate[]; layout: string } {
  const rates: Rate[] = [];
  const layout = random.pick('across', 'across', 'across', 'down', 'down', 'each');
  const quality = +random.between(0.02, 0.04).toFixed(4);
  const chosen = FAMILIES.filter(() => random.chance(0.6));
  const tables = (chosen.length > 0 ? chosen : FAMILIES.slice(-1)).flatMap((all, index) => {
    const names = all.filter((_, at) => at === 0 || random.chance(0.7));
    const family = pricedFamily(names, quality, random, rates);
    const body =
      layout === 'each' ? oneGroupEach(family) : [(layout === 'across' ? groupsAcross : groupsDown)(family, random)];
    return [
      `7.${index + 1}. Stawki opłat dla grup ${names.join(', ')}`,
      ...body,
      ...(names.at(-1)!.endsWith('em') ? FOOTNOTES : []),
    ];
  });
  const renewables = +random.between(2, 9).toFixed(2);
  const parts: Part[] = [
    'Zakład Sieciowy Próba Sp. z o.o.',
    'Taryfa dla usług dystrybucji energii elektrycznej na rok 2025',
    '4. Opłaty za przyłączenie',
    [
      cells(['Grupa przyłączeniowa', 'Przyłącze kablowe [zł/kW]'], { header: true }),
      cells(['IV', '68,45']),
      cells(['V', '66,10']),
    ],
    '7. Tabele stawek opłat',
    ...tables,
    '7.8. Stawka opłaty OZE',
    `We wszystkich grupach taryfowych stosuje się stawkę opłaty OZE w wysokości ${renewables.toFixed(2).replace('.', ',')} zł/MWh, podaną w informacji Prezesa URE.`,
  ];
  return { parts, rates, layout };
}
