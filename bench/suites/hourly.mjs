import assert from 'node:assert/strict';
import { PEAK, profiles, readingsOf } from '../inputs.mjs';
import { peerYear } from '../peer.mjs';
import { bar, print, time } from '../report.mjs';
import { decimalSum, doubleSum } from '../rivals.mjs';
import { interleaved, ratio } from '../timing.mjs';
import { billYear } from '../work.mjs';

console.log('A year of hourly readings, pge-2026 B23, after hundreds of calls');
// Both bill at the peak itself, as the peer has no charge for exceeded power.
const profile = profiles();
const rows = profile();
const gap = Math.abs(peerYear(readingsOf(rows), PEAK) / billYear(rows, PEAK) - 1);
assert.ok(gap < 0.001, `The peer's amount differs by ${gap * 100}%`);
const times = interleaved(
  {
    own: { input: profile, run: (rows) => billYear(rows, PEAK), calls: 100 },
    exceeded: { input: profile, run: billYear, calls: 20 },
    text: { input: profiles({ asText: true }), run: billYear, calls: 10 },
    doubles: { input: profile, run: doubleSum, calls: 20 },
    peer: { input: () => readingsOf(profile()), run: (readings) => peerYear(readings, PEAK), calls: 2 },
    decimals: { input: profile, run: decimalSum, calls: 3 },
  },
  21,
);
time('OPLATA_PROFIL', times.own);
time('OPLATA_PROFIL, power exceeded in every month', times.exceeded);
time('OPLATA_PROFIL, stamps as text', times.text);
time('electric-rate-engine', times.peer);
time('floor: summing the readings as doubles', times.doubles);
time('summing them with decimal.js', times.decimals);
print('the two amounts differ by', `${(gap * 100).toFixed(3)}%`);
bar('faster than electric-rate-engine', ratio(times.peer, times.own), { least: 20, aim: 50 });
