import type { Declaration } from '../declaration';
import { connectionFunctions } from './chapters/connection';
import { creditFunctions } from './chapters/credits';
import { excessFunctions } from './chapters/excess';
import { quantityFunctions } from './chapters/quantities';
import { serviceFunctions } from './chapters/services';
import { storageFunctions } from './chapters/storage';
import { theftFunctions } from './chapters/theft';

export const chapterFunctions: readonly Declaration[] = [
  ...excessFunctions,
  ...storageFunctions,
  ...creditFunctions,
  ...connectionFunctions,
  ...serviceFunctions,
  ...theftFunctions,
  ...quantityFunctions,
];
