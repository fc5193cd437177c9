import type { Declaration } from '../declaration';

export const printedFunctions: readonly Declaration[] = [];
