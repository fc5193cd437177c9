// npm run build                                  the site in dist/; the command and the library in lib/
// npm run build -- --env url=https://host/path/  the same, with the manifest pointing at where the site will be hosted
// npx webpack --env only=functions               quick: functions.js, functions.json and the command
// npx webpack --env only=site                    the site alone; `only=cli` is the command alone
// npx webpack --env out=/tmp/x/dist              into another folder; the command then goes to /tmp/x/lib/cli.js,
//                                                so with a copy of package.json /tmp/x stands in for the project
const { createHash } = require('node:crypto');
const { readFileSync } = require('node:fs');
const path = require('node:path');
const CopyPlugin = require('copy-webpack-plugin');
const HtmlPlugin = require('html-webpack-plugin');
const CssPlugin = require('mini-css-extract-plugin');
const MinimizerPlugin = require('minimizer-webpack-plugin');
const tsx = require('tsx/cjs/api');
const webpack = require('webpack');
const { dependencies } = require('./package.json');

function base(name, folder, typescript = {}) {
  return {
    name,
    context: __dirname,
    mode: 'production',
    resolve: { extensions: ['.ts', '.tsx', '...'] },
    module: {
      rules: [
        { test: /\.tsx?$/, loader: 'ts-loader', options: { transpileOnly: true, instance: name, ...typescript } },
        { test: /\.css$/, use: [CssPlugin.loader, 'css-loader'] },
      ],
    },
    cache: {
      type: 'filesystem',
      name: `${name}-${createHash('sha256').update(folder).digest('hex').slice(0, 8)}`,
      buildDependencies: {
        config: [__filename],
        typescript: [path.join(__dirname, 'tsconfig.json')],
      },
    },
    optimization: { minimize: false },
    performance: false,
    stats: { preset: 'errors-warnings', timings: true, version: true, errorsCount: true },
  };
}

/** Emits what is made from the declarations and the hosting address: the metadata, the reference and the manifest. */
function generatedFiles(url) {
  return (compiler) =>
    compiler.hooks.thisCompilation.tap('generated', (compilation) => {
      const stage = webpack.Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL;
      compilation.hooks.processAssets.tap({ name: 'generated', stage }, () => {
        const { siteFiles } = tsx.require('./scripts/site-files.ts', __filename);
        for (const [name, content] of Object.entries(siteFiles(url))) {
          compilation.emitAsset(name, new webpack.sources.RawSource(content));
        }
      });
    });
}

/** Built apart from the pane: sharing its modules would stop webpack from merging and pruning them. */
function functions(folder, url) {
  const transformer = path.join(__dirname, 'scripts/without-help.ts');
  const { withoutHelp, REQUIRED_NAMES } = tsx.require(transformer, __filename);
  const config = base('functions', folder, { getCustomTransformers: () => ({ before: [withoutHelp] }) });
  const minify = { implementation: MinimizerPlugin.terserMinify, options: { ecma: 2020, compress: { passes: 2 } } };
  return {
    ...config,
    cache: { ...config.cache, version: REQUIRED_NAMES + readFileSync(transformer, 'utf8') },
    module: { rules: [...config.module.rules, { test: /decimal\.mjs$/, loader: './scripts/without-unused-maths.js' }] },
    target: ['web', 'es2021'],
    entry: { functions: './src/functions/excel.ts' },
    output: { path: folder },
    optimization: { minimizer: [new MinimizerPlugin({ minify })] },
    plugins: [generatedFiles(url)],
  };
}

function pages(folder) {
  const minify = { implementation: MinimizerPlugin.esbuildMinify, options: { legalComments: 'eof' } };
  const page = (template, entry) =>
    new HtmlPlugin({ template, filename: path.basename(template), chunks: [entry], hash: true });
  const libraries = (name, test, rest) => ({ name, test, chunks: 'initial', ...rest });
  return {
    ...base('pages', folder),
    target: ['web', 'es2021'],
    entry: { taskpane: './src/taskpane/excel/excel-page.ts', playground: './src/playground/main.ts' },
    output: {
      path: folder,
      chunkFilename: 'parts/[name].[contenthash:8].js',
      // Only a folder of our own is emptied, and not of what the functions' build writes at the same time.
      clean: folder === path.join(__dirname, 'dist') && { keep: /^(functions|help|manifest)/ },
    },
    optimization: {
      minimizer: [new MinimizerPlugin({ minify })],
      // Libraries in files of their own need no minifying again when our code changes.
      splitChunks: {
        cacheGroups: {
          grid: libraries('grid', /node_modules[\\/]@univerjs[\\/]/, { priority: 1 }),
          ui: libraries('ui', /node_modules[\\/]/, { minChunks: 2 }),
        },
      },
    },
    plugins: [
      page('./src/taskpane/excel/taskpane.html', 'taskpane'),
      page('./src/playground/index.html', 'playground'),
      new CssPlugin(),
      new CopyPlugin({ patterns: [{ from: 'assets', to: 'assets' }] }),
    ],
  };
}

function cli(folder) {
  return {
    ...base('cli', folder),
    target: 'node20',
    entry: { cli: './src/cli/main.ts' },
    output: { path: folder, asyncChunks: false },
    // Both find their helper scripts beside themselves.
    externals: { open: 'import open', 'office-addin-dev-certs': 'commonjs office-addin-dev-certs' },
    plugins: [new webpack.BannerPlugin({ banner: '#!/usr/bin/env node', raw: true })],
  };
}

function library(folder) {
  return {
    ...base('library', folder),
    target: 'node20',
    entry: { index: './src/index.ts' },
    output: { path: folder, library: { type: 'commonjs-static' } },
    externals: Object.keys(dependencies),
  };
}

module.exports = ({ only = 'all', out = path.join(__dirname, 'dist'), url } = {}) => {
  const dist = path.resolve(out);
  const lib = path.join(dist, '..', 'lib');
  const builds = {
    all: () => [functions(dist, url), pages(dist), cli(lib), library(lib)],
    site: () => [functions(dist, url), pages(dist)],
    functions: () => [functions(dist, url), cli(lib)],
    cli: () => [cli(lib)],
  };
  if (!builds[only]) throw new Error(`only=${only}: choose one of ${Object.keys(builds).join(', ')}`);
  return builds[only]();
};
