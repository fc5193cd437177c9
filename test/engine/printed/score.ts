import { dayOf } from '../../../src/engine/basics/day';
import { orError, TaryfaError } from '../../../src/engine/basics/errors';
import { keyOf } from '../../../src/engine/basics/spelling';
import { readPrinted } from '../../../src/engine/printed/read-printed';
import { withFacts } from '../../../src/engine/tariff/customer';
import { pickRow } from '../../../src/engine/tariff/lookup';
import { isDoubtful } from '../../../src/engine/tariff/rate-source';
import { parseRateUnit } from '../../../src/engine/tariff/units';
import { plainCustomer } from '../../../src/engine/tariff/variants';
import { bundledLaw } from '../../../src/tariffs/bundled';
import { CARRIERS, roughened } from './random-carrier';
import { randomLayout } from './random-layout';
import { chooser, randomTariff } from './random-tariff';

const OTHER_NAME = { szczyt: 'dzien', dzien: 'szczyt', noc: 'pozaszczyt', pozaszczyt: 'noc' };

/** The row that a bill would take for the rate; undefined where the bill would stop. */
function billedRow(tariff, { group: name, code, zone, facts, unit }, year) {
  const group = name ? tariff.groups.get(keyOf(name)) : [...tariff.groups.values()][0];
  if (!group) return undefined;
  const { facts: all } = withFacts(plainCustomer(tariff, group), facts);
  const day = dayOf(year, facts.sezon === 'lato' ? 7 : 1, 15);
  const zones =
    code !== 'sieciowa_zmienna'
      ? [zone]
      : ['', zone, OTHER_NAME[zone], ...(zone === 'calodobowa' ? group.zones.map((each) => each.code) : [])];
  // Without any zones in the table, the quality rate that has none is billed for every hour.
  if (code === 'jakosciowa' && !group.quality) zones.push('');
  const fits = (row) =>
    zones.includes(row.zone) && (code !== 'mocowa' || row.price?.basis === parseRateUnit(unit).basis);
  const row = orError(() => pickRow(group.sheet.rates.get(code) ?? [], all, day, fits));
  return row instanceof TaryfaError || !row?.price || isDoubtful(row) ? undefined : row;
}

/** Prints a random tariff, reads it back, and counts its rates as right, missing or wrong. */
export function score(seed, carrier, rough) {
  const random = chooser(seed);
  const truth = randomTariff(random);
  const pages = randomLayout(random, truth);
  const grid = CARRIERS[carrier](rough ? roughened(pages, random, !/Excel|tabs/.test(carrier)) : pages, random);
  const { tariff, findings } = readPrinted(grid, { law: bundledLaw(), from: dayOf(truth.year, 1, 1) });
  const counts = { right: 0, missing: [], wrong: tariff.gross ? ['gross'] : [], grid, findings };
  for (const rate of [...truth.tables.flatMap(({ rates }) => rates), ...truth.national]) {
    const row = billedRow(tariff, rate, truth.year);
    const { basis, factor } = parseRateUnit(rate.unit);
    const name = `seed ${seed}: ${rate.group} ${rate.code} ${rate.zone} ${JSON.stringify(rate.facts)} ${rate.value}`;
    if (!row) counts.missing.push(name);
    else if (row.price.basis === basis && row.price.value.eq(factor.times(rate.value))) counts.right++;
    else counts.wrong.push(`${name} read as ${row.number} ${row.unit}`);
  }
  return counts;
}
