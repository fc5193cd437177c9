// npm run build                                  the site in dist/; the command and the library in lib/
// npm run build -- --env url=https://host/path/  the same, with the manifest pointing at where the site will be hosted
// npm run build -- --env only=functions          functions.js, its metadata and the command; also `site` and `cli`
// npm run build -- --env quick                   with less minifying, as `npm run dev` does
// npm run build -- --env out=/tmp/x/dist         into another folder; the command then goes to /tmp/x/lib
import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Command } from 'commander';
import { bundleCommand, bundleFunctions, bundleLibrary, bundlePages } from './bundles';
import { writePages } from './pages';
import { copyReaderFiles } from './reader-files';
import { siteFiles } from './site-files';

const { env = [] } = new Command().option('--env <name=value...>').parse().opts<{ env?: string[] }>();
const settings = new Map(env.map((setting) => setting.split(/=(.*)/, 2) as [string, string]));
const dist = resolve(settings.get('out') ?? 'dist');
const lib = join(dist, '..', 'lib');

async function functions(): Promise<void> {
  await bundleFunctions(dist, settings.has('quick'));
  for (const [name, content] of Object.entries(siteFiles(settings.get('url'))))
    writeFileSync(join(dist, name), content);
}

async function site(): Promise<void> {
  // Only a folder of our own is emptied.
  if (!settings.has('out')) rmSync(dist, { recursive: true, force: true });
  await Promise.all([functions(), bundlePages(dist)]);
  writePages(dist);
  copyReaderFiles(dist);
}

const command = (): Promise<void> => bundleCommand(lib);

async function library(): Promise<void> {
  await bundleLibrary(lib);
  const types = ['-p', 'tsconfig.lib.json', '--outDir', join(lib, 'types')];
  rmSync(join(lib, 'types'), { recursive: true, force: true });
  execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), ...types], { stdio: 'inherit' });
}

const BUILDS: Readonly<Record<string, readonly (() => Promise<void>)[]>> = {
  all: [site, command, library],
  site: [site],
  functions: [functions, command],
  cli: [command],
};

async function main(): Promise<void> {
  const only = settings.get('only') ?? 'all';
  const steps = BUILDS[only];
  if (!steps) throw new Error(`only=${only}: choose one of ${Object.keys(BUILDS).join(', ')}`);
  await Promise.all(steps.map((step) => step()));
}

main().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
