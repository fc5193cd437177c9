import fc from 'fast-check';
import { isoDate } from '../../src/engine/basics/day';
import { bundledTariffs } from '../../src/tariffs/bundled';

export const everyGroup = bundledTariffs().flatMap((tariff) =>
  [...tariff.groups.values()].map((group) => ({ tariff, group })),
);

/** Arguments that any bundled group can be billed with. `start` and `days` count from the tariff's first day. */
export function billOf(
  { tariff, group },
  { start = 7, days = 30, energies = [900, 500, 300, 200, 100], power = 30, options = '' } = {},
) {
  const from = Math.min(tariff.validity.from + start, tariff.validity.to);
  const to = Math.min(from + days - 1, tariff.validity.to);
  const doubted = tariff.id === 'orlen-2016' && group.name === 'B11' ? 'stawka.sieciowa_zmienna=0,08' : '';
  const energy = [energies.slice(0, group.zones.length)];
  return [
    tariff.id,
    group.name,
    isoDate(from),
    isoDate(to),
    energy,
    power,
    0,
    2500,
    `fazy=3; napiecie=nN; zuzycie_bazowe=600; ${doubted}; ${options}`,
  ];
}

/** The two arguments of `billOf`. */
export const anyBill = fc.tuple(
  fc.constantFrom(...everyGroup),
  fc.record({
    start: fc.integer({ min: 0, max: 360 }),
    days: fc.integer({ min: 1, max: 120 }),
    energies: fc.array(
      fc.integer({ min: 0, max: 50_000_000 }).map((wh) => wh / 1000),
      { minLength: 5, maxLength: 5 },
    ),
    power: fc.integer({ min: 1, max: 900 }),
    options: fc.constantFrom('', 'straty=3%', 'limit_pozostaly=700', 'zmiana=7,5%', 'koniec_umowy=tak; liczniki=2'),
  }),
);
