import { allNotes } from '../../support/chapters';
import { failure, formula } from '../../support/formula';
import { heading, MINIMAL, MINIMAL_ROWS, tableOf } from '../../support/tables';

describe('voltage', () => {
  const credit = (...inputs) => formula('BONIFIKATA_NAPIECIE', ...inputs);
  const refusal = (...inputs) => failure('BONIFIKATA_NAPIECIE', ...inputs);

  test.each([
    ['sopla-2023', 0.05, 50],
    ['sopla-2023', '-5%', 50],
    ['sopla-2023', 0.1, 200],
    ['sopla-2023', 0.1001, 230],
    ['orlen-2016', 0.2, 220],
    ['veolia-2023', 0.2, 230],
    ['pge-2026', 0.2, 230],
    ['energa-2026', 0.2, 230],
  ])('%s at %s gives %d zł', (tariff, deviation, amount) => {
    expect(credit(tariff, deviation, 400, 2, 'cena=500')).toBe(amount);
  });

  test('the hours are needed only above 10%', () => {
    expect(credit('sopla-2023', 0.1, 400, null, 'cena=500')).toBe(200);
    expect(refusal('sopla-2023', 0.11, 400, null, 'cena=500')).toMatch(/^#VALUE! godziny/);
  });

  test('1 typed for 1% is refused, not read as 100%', () => {
    const inputs = (deviation) => ['BONIFIKATA_NAPIECIE', 'sopla-2023', deviation, 400, 3, 'cena=500'] as const;
    expect(formula(...inputs(-0.9))).toBe(245);
    for (const deviation of [1, -1]) expect(failure(...inputs(deviation))).toMatch(/^#VALUE! odchylenie/);
  });

  test('the price of the day turns on 1 April', () => {
    const on = (day) => credit('sopla-2023', 0.1, 1000, null, `data=${day}`);
    expect([on('2024-03-31'), on('2024-04-01')]).toEqual([523.71, 759.29]);
    expect(refusal('sopla-2023', 0.1, 1000)).toMatch(/^#VALUE! cena.*data/);
    expect(refusal('pge-2026', 0.1, 1000, null, 'data=2026-03-31')).toMatch(/^#N\/A .*2024.*cena/);
    expect(refusal('pge-2026', 0.1, 1000, null, 'data=2026-04-01')).toMatch(/^#N\/A .*2025.*cena/);
  });

  test('the 2000 tariff prints only the hourly rate', () => {
    expect(refusal('bze-2000', 0.2, 100, 3, 'cena=200')).toMatch(/^#N\/A .*prog/);
    expect(credit('bze-2000', 0.2, 100, 3, 'cena=200; prog=10%')).toBe(23);
  });

  test("the hourly rate is the operator's own", () => {
    expect(refusal(MINIMAL, 0.2, 100, 3, 'cena=200')).toMatch(/^#N\/A .*bonifikata_godzina/);
    expect(credit(MINIMAL, 0.2, 100, 3, 'cena=200; stawka.bonifikata_godzina=12')).toBe(56);
  });
});

describe('undelivered energy', () => {
  test.each(['orlen-2016', 'sopla-2023', 'veolia-2023', 'pge-2026', 'energa-2026'])(
    '%s: ten times at nN, five above',
    (tariff) => {
      const credits = ['nN', 'SN', 'WN'].map((voltage) =>
        formula('BONIFIKATA_PRZERWA', tariff, voltage, 10, 'cena=500'),
      );
      expect(credits).toEqual([50, 25, 25]);
    },
  );

  test.each(['bze-2000', 'wagon-2022', 'tauron-2026'])('%s has no such credit', (tariff) => {
    expect(failure('BONIFIKATA_PRZERWA', tariff, 'nN', 10, 'cena=500')).toMatch(/^#N\/A/);
  });
});

describe('service standards', () => {
  const credit = (...inputs) => formula('BONIFIKATA_OBSLUGA', ...inputs);
  const DIVISORS = [50, 15, 50, 50, 10, 15, 15, 10, 15, 50, 250, 250, 15];

  test.each([
    ['orlen-2016', 3899.78],
    ['sopla-2023', 6346.15],
    ['veolia-2023', 5662.53],
    ['pge-2026', 8181.72],
    ['energa-2026', 8181.72],
  ])('%s credits shares of %d zł', (tariff, wage) => {
    const expected = DIVISORS.map((divisor) => Math.round((wage * 100) / divisor + 1e-6) / 100);
    expect(DIVISORS.map((_, index) => credit(tariff, index + 1, 1))).toEqual(expected);
  });

  test('a daily credit is rounded once, and only it counts days', () => {
    expect([credit('sopla-2023', 11, 4), credit('sopla-2023', 1, 4)]).toEqual([101.54, 126.92]);
    expect(failure('BONIFIKATA_OBSLUGA', 'sopla-2023', 11)).toMatch(/^#VALUE! dni/);
  });

  test('the credits of 2000 are amounts', () => {
    const points = ['a', 'b', 'c', 'd', 'e', 'f', 'g1', 'g2', 'g3', 'g4'];
    expect(points.map((point) => credit('bze-2000', point, 3))).toEqual([50, 50, 100, 10, 50, 5, 10, 100, 5, 3]);
    expect(failure('BONIFIKATA_OBSLUGA', 'bze-2000', 'g')).toMatch(/^#VALUE! punkt.*VI\.3g1/);
  });

  test.each(['3.4.5.2', '3.4.5 pkt 2)', ' 2. ', 2])('%j names the second credit', (point) => {
    expect(credit('sopla-2023', point)).toBe(423.08);
  });

  test('a wage of the wrong year is used, with a note', () => {
    expect(allNotes('BONIFIKATA_OBSLUGA', 'veolia-2023', 1, null, '')).toContain('2021');
    expect(credit('veolia-2023', 1, null, 'wynagrodzenie=6346,15')).toBe(126.92);
  });

  test('an own table takes the national wage of the year before approval', () => {
    expect(credit(tableOf(heading('zatwierdzono', '2023-03-01'), ...MINIMAL_ROWS), 1)).toBe(126.92);
    expect(failure('BONIFIKATA_OBSLUGA', MINIMAL, 1)).toMatch(/^#N\/A .*GUS.*wynagrodzenie/);
  });

  test('a scenario names the credit by its code', () => {
    expect(credit('sopla-2023', 11, 2, 'stawka.3.4.5.11=30')).toBe(60);
  });
});
