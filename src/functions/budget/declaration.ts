import type { Declaration } from '../declaration';

export const budgetFunctions: readonly Declaration[] = [];
