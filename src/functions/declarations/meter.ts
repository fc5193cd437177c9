import type { Declaration } from '../declaration';

export const meterFunctions: readonly Declaration[] = [];
