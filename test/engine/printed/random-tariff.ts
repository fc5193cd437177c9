/** A seeded source of choices. */
export function chooser(seed) {
  let state = seed * 2654435761 + 1;
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  return {
    between: (least, most) => least + next() * (most - least),
    chance: (share) => next() < share,
    one: (...items) => items[Math.floor(next() * items.length)],
    shuffled: (items) =>
      items
        .map((item) => [next(), item])
        .sort(([first], [second]) => first - second)
        .map(([, item]) => item),
  };
}

const FAMILIES = [
  ['A23', 'B11', 'B21', 'B22', 'B23', 'B21em'],
  ['C21', 'C22a', 'C22b', 'C23', 'C11', 'C12a', 'C12b', 'C11em'],
  ['G11', 'G12', 'G12w', 'G12as', 'G13'],
];
const BANDS = [100, 800, 2000, 5000];

export const placesOf = (unit) => (unit === 'zł/kWh' ? 4 : 2);

function zonesOf(group) {
  if (group[2] === '1') return ['calodobowa'];
  if (group[2] === '3') return ['przedpoludnie', 'popoludnie', 'pozostale'];
  return /^B|a$/.test(group) ? ['szczyt', 'pozaszczyt'] : ['dzien', 'noc'];
}

/** Tables of rates, each `{ group, code, zone, facts, value, unit }`, and the national ones. Every figure is invented. */
export function randomTariff(random) {
  const year = random.one(2027, 2027, 2028);
  const rate = (group, code, unit, value, zone = '', facts = {}) => ({
    group,
    code,
    unit,
    zone,
    facts,
    value: Number(value.toFixed(placesOf(unit))),
  });
  const zonedQuality = random.chance(0.5);
  const quality = random.between(20, 60);
  const withSubscription = random.chance(0.5);
  const tables = FAMILIES.filter((_, index) => index === 1 || random.chance(0.6)).map((family) => {
    const picked = family.filter(() => random.chance(0.55));
    const groups = (picked.length > 0 ? picked : [family[2]]).filter(
      (group) => !group.endsWith('em') || picked.includes(group.slice(0, 3)),
    );
    if (groups.length === 0) groups.push(family[2]);
    const high = family === FAMILIES[0];
    const home = family === FAMILIES[2];
    const [energy, scale] = high ? ['zł/MWh', 300] : ['zł/kWh', 1];
    const [power, size] = home ? ['zł/m-c', 1] : high && random.chance(0.5) ? ['zł/MW/m-c', 1000] : ['zł/kW/m-c', 1];
    const seasons = high && random.chance(0.4) ? [{ sezon: 'lato' }, { sezon: 'zima' }] : [{}];
    const periods = !high && random.chance(0.5) ? ['1', '2', '6'].map((okres) => ({ okres })) : [{}];
    const rates = [];
    for (const group of groups) {
      const base = (code) => rates.find((each) => each.group === group.slice(0, 3) && each.code === code).value;
      if (group.endsWith('em')) {
        rates.push(rate(group, 'sieciowa_stala', power, base('sieciowa_stala') / 4, '', { sm: 0.05 }));
        rates.push(rate(group, 'sieciowa_stala', power, base('sieciowa_stala'), '', { sm: 0.5 }));
        rates.push(rate(group, 'sieciowa_zmienna', energy, base('sieciowa_zmienna') * 2, 'calodobowa', { sm: 0.05 }));
        rates.push(rate(group, 'sieciowa_zmienna', energy, base('sieciowa_zmienna') * 1.5, 'calodobowa', { sm: 0.5 }));
      } else {
        for (const facts of home ? [{ fazy: 1 }, { fazy: 3 }] : [{}])
          rates.push(rate(group, 'sieciowa_stala', power, random.between(3, 35) * size, '', facts));
        const day = random.between(0.2, 0.5);
        for (const zone of zonesOf(group)) {
          for (const facts of group[2] === '3' ? seasons : [{}]) {
            rates.push(
              rate(
                group,
                'sieciowa_zmienna',
                energy,
                group === 'G12as' ? day : random.between(0.07, 0.55) * scale,
                zone,
                facts,
              ),
            );
          }
        }
        if (group === 'G12as')
          rates.push(rate(group, 'sieciowa_zmienna', energy, day / 8, 'noc', { zuzycie: 'ponad_baze' }));
      }
      if (!zonedQuality) rates.push(rate(group, 'jakosciowa', energy, high ? quality : quality / 1000));
      for (const facts of withSubscription ? periods : [])
        rates.push(rate(group, 'abonamentowa', 'zł/m-c', random.between(0.5, 20), '', facts));
    }
    return { groups, rates };
  });
  const national = [
    ...(zonedQuality ? ['szczyt', 'pozaszczyt', ''] : []).map((zone) =>
      rate('', 'jakosciowa', 'zł/MWh', random.between(15, 90), zone),
    ),
    rate('', 'oze', 'zł/MWh', random.between(1, 12)),
    rate('', 'kogeneracyjna', 'zł/MWh', random.between(1, 8)),
    rate('', 'mocowa', 'zł/kWh', random.between(0.23, 0.35)),
    ...BANDS.map((use, index) =>
      rate('', 'mocowa', 'zł/m-c', random.between(4.5, 9) + 7 * index, '', { zuzycie_roczne: use }),
    ),
  ];
  return { year, tables, national };
}
