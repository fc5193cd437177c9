import fc from 'fast-check';
import { CARRIERS } from './random-carrier';
import { score } from './score';

/** `PRINTED_RUNS=500` gives the figures in the docs. */
const numRuns = Number(process.env.PRINTED_RUNS ?? 8);

/** The least share of the rates that must be read, from clean pages and from rough ones. */
const LEAST_SHARES = {
  'cells from a PDF': [1, 0.75],
  'cells pasted into Excel': [1, 0.75],
  'text with tabs': [1, 0.75],
  'aligned text': [0.9, 0.6],
  'plain text': [0.9, 0.5],
};

describe.each(Object.keys(CARRIERS))('random tariffs as %s', (carrier) => {
  test.each([false, true])('no rate is wrong and unflagged, and most are read (rough: %s)', (rough) => {
    const total = { right: 0, missing: 0 };
    fc.assert(
      fc.property(fc.noBias(fc.nat(1e6)), (seed) => {
        const { right, missing, wrong } = score(seed, carrier, rough);
        expect(wrong).toEqual([]);
        total.right += right;
        total.missing += missing.length;
      }),
      { seed: 2027, numRuns, endOnFailure: true },
    );
    if (process.env.PRINTED_RUNS) process.stdout.write(`${carrier}, rough ${rough}: ${JSON.stringify(total)}\n`);
    expect(total.right / (total.right + total.missing)).toBeGreaterThanOrEqual(LEAST_SHARES[carrier][Number(rough)]);
  });
});
