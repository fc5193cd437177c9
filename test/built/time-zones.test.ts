import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import fc from 'fast-check';
import { anyBill, billOf } from '../support/bills';
import { builtSite } from '../support/built';
import { formula } from '../support/formula';
import { noise, profileOf } from '../support/profiles';

const SCRIPT = `
  const { call } = require(process.argv[1]);
  const calls = JSON.parse(require('node:fs').readFileSync(0, 'utf8'));
  const results = calls.map(([name, ...inputs]) => call(name, inputs));
  console.log(JSON.stringify({ offset: new Date(2026, 6, 1).getTimezoneOffset(), results }));`;

const calls = [
  ['RACHUNEK_PROFIL', 'pge-2026', 'B24', profileOf('2026-03-01', '2026-11-02', noise(3, 90)), 85],
  ...fc.sample(anyBill, { seed: 7, numRuns: 150 }).map(([group, shape]) => ['RACHUNEK', ...billOf(group, shape)]),
];

test.each([
  ['Europe/Warsaw', -120],
  ['Pacific/Kiritimati', -840],
  ['America/Los_Angeles', 420],
  ['Australia/Lord_Howe', -630],
])("no result depends on the computer's time zone: %s", (TZ, offset) => {
  const results = calls.map(([name, ...inputs]) => formula(name, ...inputs));
  expect(results[0].flat()).toContain('przekroczenie');
  const output = execFileSync(process.execPath, ['-e', SCRIPT, join(builtSite(), '../lib/index.js')], {
    input: JSON.stringify(calls),
    env: { ...process.env, TZ },
    encoding: 'utf8',
  });
  expect(JSON.parse(output)).toEqual({ offset, results });
});
