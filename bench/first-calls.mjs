// Loading and the first calls on an hourly year, in a process of their own: node first-calls.mjs own|varied|peer CALLS
import { loadFunctions } from './host.mjs';
import { PEAK, profiles, readingsOf } from './inputs.mjs';
import { millisecondsOf } from './timing.mjs';

const GROUPS = ['B21', 'B22', 'B23', 'C21', 'C22a', 'C22b', 'C23'];

const SIDES = {
  own() {
    const { OPLATA_PROFIL } = loadFunctions();
    return { input: (rows) => rows, run: (rows) => OPLATA_PROFIL('pge-2026', 'B23', rows, PEAK)[0][0] };
  },
  /** Each call has a header and a power of its own, and the groups take turns, so less of the calls before it is of use. */
  varied() {
    const { OPLATA_PROFIL } = loadFunctions();
    let call = 0;
    const input = (rows) => {
      rows[0] = [rows[0][0], `Pobór, licznik ${++call} [kWh]`];
      return rows;
    };
    return { input, run: (rows) => OPLATA_PROFIL('pge-2026', GROUPS[call % GROUPS.length], rows, PEAK + call)[0][0] };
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
