import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { bar, time } from '../report.mjs';
import { ratio } from '../timing.mjs';

const at = (path) => fileURLToPath(new URL(path, import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'taryfa-'));
// Beside the packages, which are loaded from where they are installed.
const bundle = at('../../node_modules/.cache/taryfa/import-work.cjs');
buildSync({
  entryPoints: [at('../import-work.mjs')],
  bundle: true,
  platform: 'node',
  packages: 'external',
  outfile: bundle,
});
const work = (job, name = '') => JSON.parse(execFileSync(process.execPath, [bundle, job, join(folder, name)]));

try {
  console.log('taryfa import');
  work('make');
  const rounds = [1, 2, 3].map(() => [work('text', 'text.pdf'), work('read', 'text.pdf')]);
  const [floor, whole] = [0, 1].map((side) => rounds.map((round) => round[side].milliseconds));
  time('floor: pdfjs-dist, the text of 60 pages', floor);
  time('60 pages with text, to cells', whole);
  bar('against the floor', ratio(whole, floor), { most: 2 });

  const [short, long] = [work('read', 'scan-15.pdf'), work('read', 'scan-60.pdf')];
  assert.deepEqual(long.pages, [58]);
  time('a scan of 15 pages', [short.milliseconds]);
  time('a scan of 60 pages', [long.milliseconds]);
  bar('of its 60 pages, read at full resolution', long.read, { most: 6, unit: '' });
  bar('peak memory, 60 pages against 15', long.peak / short.peak, { most: 1.3 });
} finally {
  rmSync(folder, { recursive: true });
}
