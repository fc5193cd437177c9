import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { referenceDocument } from '../../scripts/reference';
import { call } from '../../src/functions/call';
import { declarations } from '../../src/functions/catalogue';
import { expectExampleResult } from '../support/examples';

describe('the function reference', () => {
  it.each(declarations)('shows the true result of the example of $name', (declaration) => {
    expectExampleResult(declaration, call(declaration.name, declaration.example.arguments));
  });

  it('is current in docs/reference/functions.md; "npm run reference" rewrites it', () => {
    const written = readFileSync(join(__dirname, '../../docs/reference/functions.md'), 'utf8').replaceAll('\r\n', '\n');
    expect(written).toBe(referenceDocument(declarations));
  });
});
