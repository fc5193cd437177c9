import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import { minify } from 'terser';
import { dependencies } from '../../package.json';

const COMMON: BuildOptions = { bundle: true, charset: 'utf8', logLevel: 'warning' };

/** Excel for Mac runs on the system's Safari, which before 16.4 cannot parse all that the pane's libraries use. */
const BROWSER: BuildOptions = { ...COMMON, minify: true, target: ['es2021', 'safari15'], legalComments: 'eof' };

const NODE: BuildOptions = { ...COMMON, platform: 'node', target: 'node20', external: Object.keys(dependencies) };

/**
 * A plain script that shares no file with the pane, so formulas answer before the pane has loaded.
 * Terser makes it some kilobytes smaller than esbuild does, but takes seconds.
 */
export async function bundleFunctions(dist: string, quick: boolean): Promise<void> {
  const outfile = join(dist, 'functions.js');
  await build({ ...BROWSER, entryPoints: ['src/functions/excel.ts'], format: 'iife', minify: quick, outfile });
  if (quick) return;
  const { code = '' } = await minify(readFileSync(outfile, 'utf8'), {
    ecma: 2020,
    // A function moved into its only caller is made anew on every call, which slows early calls by a tenth.
    compress: { reduce_funcs: false },
  });
  writeFileSync(outfile, code);
}

/** What a page imports with `import()` becomes a file in parts/, fetched when it is first needed. */
export async function bundlePages(dist: string): Promise<void> {
  await build({
    ...BROWSER,
    entryPoints: { taskpane: 'src/taskpane/excel/excel-page.ts', playground: 'src/playground/main.ts' },
    format: 'esm',
    splitting: true,
    chunkNames: 'parts/[name]-[hash]',
    outdir: dist,
  });
}

export async function bundleCommand(lib: string): Promise<void> {
  await build({ ...NODE, entryPoints: { cli: 'src/cli/main.ts' }, banner: { js: '#!/usr/bin/env node' }, outdir: lib });
}

export async function bundleLibrary(lib: string): Promise<void> {
  await build({ ...NODE, entryPoints: { index: 'src/index.ts' }, outdir: lib });
}
