const BROWSER = ['<rootDir>/test/journeys', '<rootDir>/test/playground/browser', '<rootDir>/test/office'];
const BUILT = ['<rootDir>/test/built'];

const testsIn = (folders) => folders.map((folder) => `${folder}/**/*.test.{ts,tsx}`);

const project = (displayName, settings) => ({
  displayName,
  roots: ['<rootDir>/test'],
  transform: { '\\.tsx?$': ['ts-jest', { tsconfig: { module: 'CommonJS', moduleResolution: 'Node10' } }] },
  // Jest's sandbox makes every look-up of a global slow; these are handed to each module instead.
  sandboxInjectedGlobals: ['Array', 'Infinity', 'Map', 'Math', 'Number', 'Object', 'Set', 'String'],
  ...settings,
});

// `built` and `browser` try the site in dist/, or in the folder that TARYFA_DIST names. `npm test` builds it first.
module.exports = {
  testTimeout: 120_000,
  // Jest's default leaves one core idle, which on two is half the machine.
  maxWorkers: '100%',
  globalSetup: '<rootDir>/scripts/index-tariffs.js',
  projects: [
    project('unit', {
      testMatch: testsIn(['<rootDir>/test']),
      testPathIgnorePatterns: [...BROWSER, ...BUILT].map((folder) => `${folder}/`),
    }),
    project('built', { testMatch: testsIn(BUILT) }),
    project('browser', { testMatch: testsIn(BROWSER) }),
  ],
};
