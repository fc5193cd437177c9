// npm run build                                  the site in dist/; the command and the library in lib/
// npm run build -- --env url=https://host/path/  the same, with the manifest pointing at where the site will be hosted
// npx webpack --env only=functions               quick: functions.js, functions.json and the command
// npx webpack --env only=site                    the site alone; `only=cli` is the command alone
// npx webpack --env out=/tmp/x/dist              into another folder; the command then goes to /tmp/x/lib/cli.js,
//                                                so with a copy of package.json /tmp/x stands in for the project
const { createHash } = require('node:crypto');
const path = require('node:path');
const CopyPlugin = require('copy-webpack-plugin');
const HtmlPlugin = require('html-webpack-plugin');
const CssPlugin = require('mini-css-extract-plugin');
const MinimizerPlugin = require('minimizer-webpack-plugin');
const tsx = require('tsx/cjs/api');
const webpack = require('webpack');
const { dependencies } = require('./package.json');

const FUNCTIONS = './src/functions/excel.ts';

function base(name, folder) {
  return {
    name,
    context: __dirname,
    mode: 'production',
    resolve: { extensions: ['.ts', '.tsx', '...'] },
    module: {
      rules: [
        { test: /\.tsx?$/, loader: 'ts-loader', options: { transpileOnly: true } },
        { test: /\.css$/, use: [CssPlugin.loader, 'css-loader'] },
      ],
    },
    cache: {
      type: 'filesystem',
      name: `${name}-${createHash('sha256').update(folder).digest('hex').slice(0, 8)}`,
      buildDependencies: { config: [__filename], typescript: [path.join(__dirname, 'tsconfig.json')] },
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

function functions(folder, url, name = 'functions') {
  const minify = { implementation: MinimizerPlugin.esbuildMinify, options: { legalComments: 'eof' } };
  return {
    ...base(name, folder),
    target: ['web', 'es2021'],
    entry: { functions: FUNCTIONS },
    // A fixed public path keeps `document` out of functions.js.
    output: { path: folder, publicPath: '' },
    optimization: { minimizer: [new MinimizerPlugin({ minify })] },
    plugins: [generatedFiles(url)],
  };
}

function site(folder, url) {
  const config = functions(folder, url, 'site');
  const page = (filename, template, chunks) =>
    new HtmlPlugin({ filename, template, chunks, chunksSortMode: 'manual', hash: true });
  const vendor = (name, test, priority) => ({ name, test, priority, chunks: /^(taskpane|playground)$/ });
  return {
    ...config,
    entry: {
      ...config.entry,
      taskpane: { import: './src/taskpane/host/excel-page.ts', dependOn: 'functions' },
      'playground-office': './src/playground/office.ts',
      playground: { import: './src/playground/main.ts', dependOn: 'functions' },
    },
    // Only a folder of our own is emptied.
    output: { ...config.output, clean: folder === path.join(__dirname, 'dist') },
    optimization: {
      ...config.optimization,
      // Libraries in files of their own stay cached, in the build and in the browser, when our code changes.
      splitChunks: {
        cacheGroups: {
          grid: vendor('grid', /node_modules[\\/]@univerjs[\\/]/, 2),
          ui: { ...vendor('ui', /node_modules[\\/]/, 1), minChunks: 2 },
        },
      },
    },
    plugins: [
      ...config.plugins,
      page('taskpane.html', './src/taskpane/host/taskpane.html', ['functions', 'taskpane']),
      page('index.html', './src/playground/index.html', ['playground-office', 'functions', 'playground']),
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
    all: () => [site(dist, url), cli(lib), library(lib)],
    site: () => [site(dist, url)],
    functions: () => [functions(dist, url), cli(lib)],
    cli: () => [cli(lib)],
  };
  if (!builds[only]) throw new Error(`only=${only}: choose one of ${Object.keys(builds).join(', ')}`);
  return builds[only]();
};
