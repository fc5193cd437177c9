import type { Declaration } from '../declaration';

export const costFunctions: readonly Declaration[] = [];
