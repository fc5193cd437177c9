import assert from 'node:assert/strict';
import { bills } from '../inputs.mjs';
import { bar, time } from '../report.mjs';
import { bareBill } from '../rivals.mjs';
import { interleaved, ratio } from '../timing.mjs';
import { TARYFA } from '../work.mjs';

console.log('One monthly bill of eight lines, sopla-2023 C21');
const run = (given) => TARYFA.OPLATA_DYSTR(...given)[0][0];
for (const given of bills(100)) assert.equal(run(given), bareBill(given));
const batch = (each, calls) => ({ input: () => bills(1000), run: (all) => all.forEach(each), calls, units: 1000 });
const times = interleaved({ own: batch(run, 3), bare: batch(bareBill, 6) }, 15);
time('OPLATA_DYSTR', times.own);
time('floor: bare decimal.js', times.bare);
bar('against the floor', ratio(times.own, times.bare), { most: 5, aim: 3 });
