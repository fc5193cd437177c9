import { memory } from '../processes.mjs';
import { bar, time } from '../report.mjs';
import { interleaved, ratio } from '../timing.mjs';
import { years } from '../work.mjs';

/** Room enough for nothing to be collected during a call, so that all that it allocates is counted. */
const NO_COLLECTION = ['--min-semi-space-size=512', '--max-semi-space-size=512'];

console.log('Ten years of 15-minute readings against one, OPLATA_PROFIL');
const times = interleaved({ one: { ...years(1), calls: 20 }, ten: { ...years(10), calls: 2 } }, 21);
time('one year', times.one);
time('ten years', times.ten);
bar('time', ratio(times.ten, times.one), { most: 12 });
const [one, ten] = [1, 10].map((count) => memory('years', count, NO_COLLECTION).taken);
bar('memory: the range and all that the call allocates', ten / one, { most: 12 });
bar('peak of the whole process', memory('years', 10).peak, { most: 300, unit: ' MB' });
