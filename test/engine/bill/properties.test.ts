import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { billOf, everyGroup } from '../../support/bills';
import { formula, records } from '../../support/formula';

const RUNS = { seed: 2026, numRuns: 400 };
const grosze = (amount) => Math.round(amount * 100);

const anyBill = fc.tuple(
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

test('the lines add up to the total, each being its quantity times its rate', () => {
  fc.assert(
    fc.property(anyBill, ([group, shape]) => {
      const rows = records('RACHUNEK', ...billOf(group, shape));
      const [net, vat, gross] = rows.splice(-3).map((row) => grosze(row.kwota));
      const total = rows.reduce((sum, row) => sum + grosze(row.kwota), 0);
      expect(total).toBe(grosze(formula('OPLATA_DYSTR', ...billOf(group, shape))));
      expect(total).toBe(group.tariff.gross ? gross : net);
      expect(net + vat).toBe(gross);
      for (const row of rows) expect(Math.abs(row.ilosc * row.stawka - row.kwota)).toBeLessThan(0.0050001);
    }),
    RUNS,
  );
});

test('more energy never costs less', () => {
  fc.assert(
    fc.property(anyBill, fc.nat(4), fc.integer({ min: 1, max: 5000 }), ([group, shape], zone, more) => {
      const energies = shape.energies.map((energy, index) => (index === zone ? energy + more : energy));
      const [before, after] = [shape, { ...shape, energies }].map((given) =>
        formula('OPLATA_DYSTR', ...billOf(group, given)),
      );
      expect(after).toBeGreaterThanOrEqual(before);
    }),
    RUNS,
  );
});

test("no result depends on the computer's time zone", () => {
  const bills = fc.sample(anyBill, { seed: 7, numRuns: 150 }).map(([group, shape]) => billOf(group, shape));
  const script = `
    const { call } = require('./src/functions/call.ts');
    const bills = JSON.parse(require('node:fs').readFileSync(0, 'utf8'));
    console.log(JSON.stringify({ offset: new Date(2026, 6, 1).getTimezoneOffset(), results: bills.map((bill) => call('RACHUNEK', bill)) }));`;
  const expected = bills.map((bill) => formula('RACHUNEK', ...bill));
  for (const [zone, offset] of [
    ['Pacific/Kiritimati', -840],
    ['America/Los_Angeles', 420],
  ] as const) {
    const output = execFileSync(process.execPath, ['--require', 'tsx/cjs', '-e', script], {
      input: JSON.stringify(bills),
      env: { ...process.env, TZ: zone },
      encoding: 'utf8',
    });
    expect(JSON.parse(output)).toEqual({ offset, results: expected });
  }
});
