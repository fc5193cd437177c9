// Installs the package into an empty folder and uses it: from `npm pack`, or with --git from this repository's HEAD.
import assert from 'node:assert/strict';
import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { INVOICE, tariffPdf, tariffScan } from './package-samples.mjs';

const project = fileURLToPath(new URL('..', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'taryfa-package-'));
const run = (command, cwd = folder) =>
  execSync(command, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

const USE = `
import { billDistribution, call, dayOf, findBundled, TaryfaError, type Statement, type Tariff } from 'taryfa';

const tariff: Tariff | undefined = findBundled('sopla-2023');
const bill: (...given: never[]) => Statement = billDistribution;
// @ts-expect-error The types are real ones, not \`any\`.
const wrong: string = dayOf(2023, 7, 1);
console.log(call('OPLATA_DYSTR', ['sopla-2023', 'C21', '2023-07-01', '2023-07-31', 12000, 60, 7000]));
if (!tariff || !bill || !wrong || !TaryfaError) throw new Error('An export is missing');
`;

function source() {
  if (process.argv.includes('--git')) return `git+${pathToFileURL(project).href.replace(/\/$/, '')}`;
  run(`npm pack --loglevel=error --pack-destination "${folder}"`, project);
  return `./${readdirSync(folder).find((name) => name.endsWith('.tgz'))}`;
}

function tryLibrary() {
  writeFileSync(join(folder, 'esm.mts'), USE);
  writeFileSync(join(folder, 'commonjs.cts'), USE);
  run(
    `node "${join(project, 'node_modules/typescript/bin/tsc')}" --strict --module nodenext esm.mts commonjs.cts 1>&2`,
  );
  for (const file of ['esm.mjs', 'commonjs.cjs']) assert.equal(run(`node ${file}`).trim(), '4761.72');
}

async function tryDocuments() {
  const files = { 'tariff.pdf': await tariffPdf(), 'tariff.png': tariffScan(), 'invoice.xml': INVOICE };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  const before = readdirSync(folder);
  for (const name of ['tariff.pdf', 'tariff.png']) {
    const table = JSON.parse(run(`npx --no taryfa import ${name} --poczatek 2026-10-01 --koniec 2026-12-31 --json`));
    assert.equal(table.find(([, group, code]) => group === 'C21' && code === 'sieciowa_zmienna')?.[5], 0.2273, name);
  }
  const [header, row] = JSON.parse(run('npx --no taryfa invoices invoice.xml --json'));
  assert.equal(row[header.indexOf('faktura.sieciowa_zmienna')], 2596.8);
  assert.deepEqual(readdirSync(folder), before, 'Reading a document left a file behind');
}

async function tryServing() {
  const command = join(folder, 'node_modules/taryfa/lib/cli.js');
  const server = spawn(process.execPath, [command, 'serve', '--port', '0'], {
    cwd: folder,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    const [output] = await once(server.stdout, 'data', { signal: AbortSignal.timeout(30_000) });
    const [url] = /http\S+/.exec(output);
    for (const name of ['', 'playground.js', 'taskpane.html', 'functions.js', 'functions.json', 'help.html']) {
      assert.equal((await fetch(url + name)).status, 200, name);
    }
    assert.equal((await fetch(`${url}package.json`)).status, 404);
    assert.ok(readFileSync(join(folder, 'taryfa-manifest.xml'), 'utf8').includes(url));
  } finally {
    if (server.kill()) await once(server, 'exit');
  }
}

try {
  const specifier = source();
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  run(`npm install --no-audit --no-fund "${specifier}"`);
  assert.match(
    run('npx --no taryfa call OPLATA_DYSTR sopla-2023 C21 2023-07-01 2023-07-31 12000 60 7000'),
    /4\s?761[.,]72/,
  );
  tryLibrary();
  await tryDocuments();
  await tryServing();
  console.log(`The package works when installed from ${specifier}`);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
