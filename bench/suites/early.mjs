import assert from 'node:assert/strict';
import { inFreshProcess } from '../processes.mjs';
import { bar, time } from '../report.mjs';
import { median, ratio } from '../timing.mjs';

const ROUNDS = 9;
const FIRST_EARLY_CALL = 6;

function sideOf(runs) {
  return {
    load: runs.map(({ load }) => load),
    first: runs.map(({ calls }) => calls[0]),
    early: runs.map(({ calls }) => median(calls.slice(FIRST_EARLY_CALL - 1))),
  };
}

console.log('A year of hourly readings, pge-2026 B23, just after loading');
const rounds = Array.from({ length: ROUNDS }, () => ({
  own: inFreshProcess('first-calls.mjs', ['own', 46]),
  varied: inFreshProcess('first-calls.mjs', ['varied', 46]),
  peer: inFreshProcess('first-calls.mjs', ['peer', 20]),
}));
// Both sides get the same readings, call for call.
for (const { own, peer } of rounds) {
  assert.ok(peer.amounts.every((amount, call) => Math.abs(amount / own.amounts[call] - 1) < 0.001));
}
const [own, varied, peer] = ['own', 'varied', 'peer'].map((side) => sideOf(rounds.map((round) => round[side])));
time('loading functions.js', own.load);
time('loading electric-rate-engine', peer.load);
time('OPLATA_PROFIL, the first call', own.first);
time('electric-rate-engine, the first call', peer.first);
time('OPLATA_PROFIL, calls 6 to 46', own.early);
time('the same, with headers, powers and groups varied', varied.early);
time('electric-rate-engine, calls 6 to 20', peer.early);
bar('the first call: faster than electric-rate-engine', ratio(peer.first, own.first), { least: 1 });
bar('early calls: faster than electric-rate-engine', ratio(peer.early, own.early), { least: 20, aim: 50 });
