import fc from 'fast-check';
import { anyBill, billOf } from '../../support/bills';
import { formula, records } from '../../support/formula';

const RUNS = { seed: 2026, numRuns: 400 };
const grosze = (amount) => Math.round(amount * 100);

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
