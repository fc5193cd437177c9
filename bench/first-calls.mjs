// Loading and the first calls on an hourly year, in a process of their own: node first-calls.mjs own|peer CALLS
import { loadFunctions } from './host.mjs';
import { PEAK, profiles, readingsOf } from './inputs.mjs';
import { millisecondsOf } from './timing.mjs';

const SIDES = {
  own() {
    const { OPLATA_PROFIL } = loadFunctions();
    return { input: (rows) => rows, run: (rows) => OPLATA_PROFIL('pge-2026', 'B23', rows, PEAK)[0][0] };
  },
  async peer() {
    const { peerYear } = await import('./peer.mjs');
    return { input: readingsOf, run: (readings) => peerYear(readings, PEAK) };
  },
};

const [side, count] = process.argv.slice(2);
const profile = profiles();
const started = performance.now();
const { input, run } = await SIDES[side]();
const load = performance.now() - started;
const amounts = [];
const calls = Array.from({ length: Number(count) }, () => {
  const given = input(profile());
  return millisecondsOf(() => amounts.push(run(given)));
});
console.log(JSON.stringify({ load, calls, amounts }));
