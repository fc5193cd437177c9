import type { Declaration } from './declaration';
import { billFunctions } from './declarations/bills';
import { chapterFunctions } from './declarations/chapters';
import { meterFunctions } from './declarations/meter';
import { preparingFunctions } from './declarations/preparing';
import { tariffFunctions } from './declarations/tariffs';
import { portfolioFunctions } from './portfolio/declaration';

export const declarations: readonly Declaration[] = [
  ...billFunctions,
  ...tariffFunctions,
  ...chapterFunctions,
  ...meterFunctions,
  ...preparingFunctions,
  ...portfolioFunctions,
];
