const { builtinModules } = require('node:module');
const js = require('@eslint/js');
const { defineConfig, globalIgnores } = require('eslint/config');
const globals = require('globals');
const typescript = require('typescript-eslint');

const HELPERS_MODULE = 'src/taskpane/excel/office-helpers.ts';

const NODE = { regex: `^(node:.*|${builtinModules.join('|')})$`, message: 'Only the command runs on Node.' };
const PACKAGES = {
  regex: '^(?!\\.|decimal\\.js$|fastest-levenshtein$)',
  message: 'This code goes into functions.js, which stays small and holds no Office, Node or UI library.',
};
const HELPERS = {
  regex: '^@microsoft/office-js-helpers',
  message: `The package is archived, so it is confined to ${HELPERS_MODULE}.`,
};

/** Which packages a folder may use. What it may import of our own is in .dependency-cruiser.js. */
function imports(...patterns) {
  return { 'no-restricted-imports': ['error', { patterns }] };
}

const OFFICE_GLOBALS = ['Office', 'Excel', 'OfficeRuntime', 'CustomFunctions'];
const HOST_GLOBALS = Object.keys({ ...globals.browser, ...globals.node }).filter((name) => !(name in globals.builtin));

module.exports = defineConfig(
  globalIgnores(['dist', 'lib', 'coverage', 'src/tariffs/tables.generated.js']),
  js.configs.recommended,
  { files: ['**/*.{js,mjs}'], languageOptions: { globals: globals.node } },
  {
    files: ['**/*.{ts,tsx}'],
    extends: [typescript.configs.recommended],
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['{src,scripts}/**/*.{ts,tsx}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['src/{engine,tariffs,functions}/**'], rules: imports(PACKAGES) },
  { files: ['src/{files,taskpane,playground}/**'], rules: imports(NODE, HELPERS) },
  { files: ['src/cli/**'], rules: imports(HELPERS) },
  { files: [HELPERS_MODULE], rules: imports(NODE) },
  {
    files: ['src/{engine,tariffs,functions}/**'],
    rules: { 'no-restricted-globals': ['error', ...HOST_GLOBALS, ...OFFICE_GLOBALS] },
  },
  {
    files: ['src/functions/{excel,display-language}.ts'],
    rules: { 'no-restricted-globals': ['error', ...HOST_GLOBALS] },
  },
);
