import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { TaryfaError } from '../../src/engine/basics/errors';
import { declarations } from '../../src/functions/catalogue';
import type { Handler } from '../../src/functions/excel';
import { messageOf } from '../../src/functions/output';
import { customFunctions } from '../../src/playground/office';
import { builtSite } from '../support/built';

const script = readFileSync(join(builtSite(), 'functions.js'), 'utf8');

/** A result, or the message that takes its place. */
function outcome(work: () => unknown) {
  try {
    return JSON.stringify(work(), (_, cell) => (cell instanceof Error ? 'error' : cell));
  } catch (error) {
    if (!(error instanceof TaryfaError)) return (error as Error).message;
    return error.code === '#DIV/0!' ? '' : messageOf(error, 'pl');
  }
}

describe('the built functions.js', () => {
  const handlers: Record<string, Handler> = {};
  new Function('CustomFunctions', script)(customFunctions(handlers));

  it('is under 220 kB gzipped', () => {
    expect(gzipSync(script).length).toBeLessThan(220_000);
  });

  it('holds no UI library, no Office helpers and no network call', () => {
    expect(script.match(/useState|OfficeHelpers|fetch\(|XMLHttpRequest|document\./g)).toBeNull();
  });

  it.each(declarations)('answers $name as the source does, with any argument left out', (declaration) => {
    const { name, parameters, example, evaluate } = declaration;
    for (let skipped = -1; skipped < parameters.length; skipped++) {
      const inputs = parameters.map((_, index) => (index === skipped ? null : (example.arguments[index] ?? null)));
      expect(outcome(() => handlers[name]!(...inputs, {}))).toBe(outcome(() => evaluate(inputs, 'pl')));
    }
  });
});
