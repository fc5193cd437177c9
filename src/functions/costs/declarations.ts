import type { Declaration } from '../declaration';
import { calculation } from './calculation';
import { revenue } from './revenue';

export const costFunctions: readonly Declaration[] = [calculation, revenue];
