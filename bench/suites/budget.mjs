import assert from 'node:assert/strict';
import { BILL_COLUMNS, bills } from '../inputs.mjs';
import { bar, time } from '../report.mjs';
import { interleaved, ratio } from '../timing.mjs';
import { TARYFA } from '../work.mjs';

const SITES = 1000;
const ASSUMED = 'stan_na=2026-12-31; zmiana=8%; wolumen=3%';
const serial = (month, day) => Date.UTC(2026, month, day) / 86_400_000 + 25_569;

/** The sites' use in 2026, in rows of so many months. */
function sites(months) {
  const perSite = 12 / months;
  const rows = bills(SITES * perSite).map(([, group, , , energy, power, capacity], index) => {
    const month = (index % perSite) * months;
    const period = [serial(month, 1), serial(month + months, 0)];
    return [`Punkt ${Math.floor(index / perSite)}`, 'pge-2026', group, ...period, energy, power, capacity];
  });
  return [['punkt', ...BILL_COLUMNS], ...rows];
}

console.log('BUDZET');
const table = sites(1);
const invoiced = TARYFA.PORTFEL(table).reduce((total, [net], row) => total + (row > 0 ? Math.round(net * 100) : 0), 0);
assert.equal(Math.round(TARYFA.BUDZET(table, 2026).at(-1)[13] * 100), invoiced);
const budget = (rows) => TARYFA.BUDZET(rows, 2027, ASSUMED);
assert.equal(typeof budget(table).at(-1)[13], 'number');
const times = interleaved(
  {
    portfolio: { input: () => sites(1), run: (rows) => TARYFA.PORTFEL(rows) },
    monthly: { input: () => sites(1), run: budget },
    yearly: { input: () => sites(12), run: budget },
  },
  5,
);
time('PORTFEL, 12,000 rows', times.portfolio);
time('1,000 sites from 12,000 invoices', times.monthly);
time('1,000 sites from a row each', times.yearly);
bar('from invoices, against PORTFEL', ratio(times.monthly, times.portfolio), { most: 2 });
bar('from a row each, against PORTFEL', ratio(times.yearly, times.portfolio), { most: 2 });
