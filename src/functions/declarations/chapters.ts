import type { Declaration } from '../declaration';

export const chapterFunctions: readonly Declaration[] = [];
