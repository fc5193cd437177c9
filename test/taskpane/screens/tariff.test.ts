import { dayOf, monthAround, monthsTouching, weekdayOf } from '../../../src/engine/basics/day';
import { findGroup } from '../../../src/engine/tariff/groups';
import { rateFigures } from '../../../src/taskpane/screens/tariff/rate-figures';
import { runsOf, weekOfZones } from '../../../src/taskpane/screens/tariff/week';
import { describeGroup } from '../../../src/taskpane/forms/describe';
import { choiceOf } from '../memory-workbook';

const groupOf = (id: string, name: string) => findGroup(choiceOf(id).tariff, name);
const plain = (words: string) => words.replace(/\s/g, ' ');
const ratesOf = (id: string, name: string) =>
  rateFigures(choiceOf(id).tariff, groupOf(id, name), 'pl').map(({ label, value, details = [] }) =>
    plain(`${label}: ${value} (${details.join('')})`),
  );

describe('the week of zones', () => {
  const b23 = groupOf('pge-2026', 'B23');

  it('is an hour later by the watch in summer, unless the meter changes its clock', () => {
    const morning = (winterClock: boolean) =>
      runsOf(weekOfZones(b23, monthAround(dayOf(2026, 7, 1)), winterClock)[0]!.zones)[1];
    expect([morning(true), morning(false)]).toEqual([
      { zone: 'przedpoludnie', from: 8, to: 14 },
      { zone: 'przedpoludnie', from: 7, to: 13 },
    ]);
  });

  it('has an ordinary Monday to Sunday in every month', () => {
    for (const month of monthsTouching({ from: dayOf(2000, 1, 1), to: dayOf(2040, 12, 31) })) {
      const week = weekOfZones(b23, month, false).filter(({ holiday }) => !holiday);
      expect(week.map(({ day, zones }) => [weekdayOf(day), zones[8] === 'przedpoludnie'])).toEqual(
        [1, 2, 3, 4, 5, 6, 7].map((weekday) => [weekday, weekday < 6]),
      );
    }
  });
});

describe('the list of rates', () => {
  it('gives printed rates, and national ones only where the tariff prints none', () => {
    const rates = ratesOf('sopla-2023', 'C21');
    expect(rates).toContain('Opłata sieciowa zmienna: 0,2194 zł/kWh (pkt 7)');
    expect(rates.filter((rate) => rate.includes('kogeneracyjna'))).toEqual([
      'Opłata kogeneracyjna: 4,96 zł/MWh (24.05.2023 – 31.12.2023 · pkt 7)',
      'Opłata kogeneracyjna: 6,18 zł/MWh (01.01.2024 – 23.06.2024 · ustawa kogeneracyjna)',
    ]);
  });

  it('marks a doubtful rate and a borrowed one', () => {
    expect(ratesOf('orlen-2016', 'B11')).toContainEqual(expect.stringMatching(/838,24.*Liczba wątpliwa/));
    expect(ratesOf('sopla-2023', 'C11s')[0]).toMatch(/^Stawki grupy C21: 80% stawki zmiennej/);
  });
});

it('says who may have a group', () => {
  expect(plain(describeGroup(groupOf('sopla-2023', 'C21'), 'pl'))).toBe(
    '1 strefa, napięcie niskie (nN), moc > 40 kW albo zabezpieczenie > 63 A.',
  );
});
