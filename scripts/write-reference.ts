import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { declarations } from '../src/functions/catalogue';
import { referenceDocument } from './reference';

writeFileSync(join(__dirname, '../docs/reference/functions.md'), referenceDocument(declarations));
