// The floors of docs/architecture.md. Each list runs from the bottom up; a floor imports only from those before it.
const FLOORS = {
  src: ['engine', 'tariffs', 'files', 'functions', 'cli', 'taskpane', 'playground'],
  'src/engine': ['basics', 'meter', 'tariff', 'chapters', 'bill', 'profile', 'printed', 'analysis'],
};

const floorRules = Object.entries(FLOORS).flatMap(([folder, floors]) =>
  floors.slice(0, -1).map((floor, index) => ({
    name: `floor-${floor}`,
    severity: 'error',
    from: { path: `^${folder}/${floor}/` },
    to: { path: `^${folder}/(${floors.slice(index + 1).join('|')})/` },
  })),
);

module.exports = {
  forbidden: [
    { name: 'no-circle-of-files', severity: 'error', from: {}, to: { circular: true } },
    ...floorRules,
    {
      name: 'command-apart',
      severity: 'error',
      from: { path: '^src/(taskpane|playground)/' },
      to: { path: '^src/cli/' },
    },
    {
      name: 'no-files-in-functions',
      severity: 'error',
      from: { path: '^src/functions/' },
      to: { path: '^src/files/' },
    },
  ],
  options: { includeOnly: '^src/', tsPreCompilationDeps: true, tsConfig: { fileName: 'tsconfig.json' } },
};
