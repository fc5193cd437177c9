import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInThisContext } from 'node:vm';

/** The built functions by name, as Excel calls them. They come from dist/, or from the folder that TARYFA_DIST names. */
export function loadFunctions() {
  const folder = process.env.TARYFA_DIST ?? 'dist';
  const { functions } = JSON.parse(readFileSync(join(folder, 'functions.json'), 'utf8'));
  const handlers = {};
  globalThis.self ??= globalThis;
  globalThis.CustomFunctions = {
    associate: (name, handler) => (handlers[name] = handler),
    ErrorCode: { invalidValue: '#VALUE!', notAvailable: '#N/A', divisionByZero: '#DIV/0!' },
    Error: class extends Error {
      constructor(code, message) {
        super(`${code} ${message}`);
      }
    },
  };
  runInThisContext(readFileSync(join(folder, 'functions.js'), 'utf8'), { filename: 'functions.js' });
  const caller = ({ id, parameters }) => {
    const ranges = parameters.map(({ dimensionality }) => dimensionality === 'matrix');
    const passed = (value, isRange) => (isRange && value !== null && !Array.isArray(value) ? [[value]] : value);
    return (...given) => handlers[id](...ranges.map((isRange, place) => passed(given[place] ?? null, isRange)), {});
  };
  return Object.fromEntries(functions.map((declared) => [declared.id, caller(declared)]));
}
