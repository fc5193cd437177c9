import assert from 'node:assert/strict';
import { profiles } from '../inputs.mjs';
import { bar, time } from '../report.mjs';
import { interleaved, ratio } from '../timing.mjs';
import { billYear, POWER, TARYFA } from '../work.mjs';

console.log('A year of 15-minute readings, pge-2026');
const input = profiles({ minutes: 15 });
const compare = (rows) => TARYFA.POROWNAJ('pge-2026', rows, POWER, 'napiecie=nN');
const offers = compare(input()).slice(1);
assert.ok(offers.every(([, , net]) => net > 0));
const times = interleaved(
  {
    one: { input, run: billYear, calls: 10 },
    compare: { input, run: compare, calls: 10 },
    best: { input, run: (rows) => TARYFA.MOC_OPTYMALNA('pge-2026', 'B23', rows), calls: 10 },
  },
  15,
);
time('OPLATA_PROFIL, B23', times.one);
time(`POROWNAJ, ${offers.length} groups`, times.compare);
time('MOC_OPTYMALNA, B23', times.best);
bar('POROWNAJ against OPLATA_PROFIL', ratio(times.compare, times.one), { most: 5 });
bar('MOC_OPTYMALNA against OPLATA_PROFIL', ratio(times.best, times.one), { most: 5 });
