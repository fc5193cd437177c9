// npm run bench [-- hourly bill decisions years portfolio]: the built functions.js against its speed bars.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { bills, PEAK, profiles } from './inputs.mjs';
import { bareBill, decimalSum, doubleSum, peerYear } from './rivals.mjs';
import { interleaved, median, ratio } from './timing.mjs';
import { portfolio, POWER, TARYFA, years } from './work.mjs';

/** Room enough for nothing to be collected during a call, so that all that it allocates is counted. */
const NO_COLLECTION = ['--min-semi-space-size=512', '--max-semi-space-size=512'];

function print(label, figure, verdict = '') {
  console.log(`  ${label.padEnd(54)}${figure.padStart(11)}  ${verdict}`.trimEnd());
}

function time(label, times) {
  const milliseconds = median(times);
  const [value, unit] = milliseconds < 0.1 ? [milliseconds * 1000, 'µs'] : [milliseconds, 'ms'];
  print(label, `${Number(value.toPrecision(3))} ${unit}`);
}

function bar(label, value, { least, most, aim, unit = '×' }) {
  const holds = least === undefined ? value <= most : value >= least;
  const limit = least === undefined ? `at most ${most}` : `at least ${least}`;
  const verdict = `${holds ? 'ok' : 'MISSED'}: ${limit}${unit}${aim ? `, aim ${aim}${unit}` : ''}`;
  print(label, `${Number(value.toPrecision(3))}${unit}`, verdict);
  if (!holds) process.exitCode = 1;
}

function memory(kind, count, flags = []) {
  const script = fileURLToPath(new URL('memory.mjs', import.meta.url));
  return JSON.parse(execFileSync(process.execPath, ['--expose-gc', ...flags, script, kind, String(count)]));
}

const readingsOf = (rows) => rows.slice(1).map(([, energy]) => energy);
const billYear = (rows, power = POWER) => TARYFA.OPLATA_PROFIL('pge-2026', 'B23', rows, power)[0][0];

const suites = {
  hourly() {
    console.log('A year of hourly readings, pge-2026 B23');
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
  },

  bill() {
    console.log('One monthly bill of eight lines, sopla-2023 C21');
    const run = (given) => TARYFA.OPLATA_DYSTR(...given)[0][0];
    for (const given of bills(100)) assert.equal(run(given), bareBill(given));
    const batch = (each, calls) => ({ input: () => bills(1000), run: (all) => all.forEach(each), calls, units: 1000 });
    const times = interleaved({ own: batch(run, 3), bare: batch(bareBill, 6) }, 15);
    time('OPLATA_DYSTR', times.own);
    time('floor: bare decimal.js', times.bare);
    bar('against the floor', ratio(times.own, times.bare), { most: 5, aim: 3 });
  },

  decisions() {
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
  },

  years() {
    console.log('Ten years of 15-minute readings against one, OPLATA_PROFIL');
    const times = interleaved({ one: { ...years(1), calls: 20 }, ten: { ...years(10), calls: 2 } }, 21);
    time('one year', times.one);
    time('ten years', times.ten);
    bar('time', ratio(times.ten, times.one), { most: 12 });
    const [one, ten] = [1, 10].map((count) => memory('years', count, NO_COLLECTION).taken);
    bar('memory: the range and all that the call allocates', ten / one, { most: 12 });
    bar('peak of the whole process', memory('years', 10).peak, { most: 300, unit: ' MB' });
  },

  portfolio() {
    console.log('PORTFEL');
    const [small, large] = [portfolio(10_000), portfolio(100_000)];
    const rows = small.input();
    const amounts = small.run(rows).map(([net]) => net);
    assert.deepEqual(amounts.slice(1), rows.slice(1).map(bareBill));
    const bare = { input: () => bills(10_000), run: (all) => all.map(bareBill), calls: 3 };
    const times = interleaved({ bare, small: { ...small, calls: 3 }, large }, 5);
    time('10,000 rows', times.small);
    time('100,000 rows', times.large);
    time('floor: 10,000 bare decimal.js bills', times.bare);
    bar('10,000 rows against the floor', ratio(times.small, times.bare), { most: 5 });
    bar('100,000 rows against 10,000', ratio(times.large, times.small), { most: 12 });
    bar('peak of the whole process, 100,000 rows', memory('portfolio', 100_000).peak, { most: 500, unit: ' MB' });
  },
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(suites);
const unknown = chosen.find((name) => !Object.hasOwn(suites, name));
if (unknown) {
  console.error(`There is no suite "${unknown}". Choose from: ${Object.keys(suites).join(', ')}.`);
  process.exit(2);
}
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}; median time for a call`);
for (const name of chosen) suites[name]();
