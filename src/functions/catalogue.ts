import type { Declaration } from './declaration';
import { billFunctions } from './declarations/bills';
import { chapterFunctions } from './declarations/chapters';
import { meterFunctions } from './declarations/meter';
import { preparingFunctions } from './declarations/preparing';
import { tariffFunctions } from './declarations/tariffs';
import { portfolioFunctions } from './portfolio/declaration';
import { printedFunctions } from './declarations/printed';
import { costFunctions } from './costs/declarations';
import { budgetFunctions } from './budget/declaration';

export const declarations: readonly Declaration[] = [
  ...billFunctions,
  ...tariffFunctions,
  ...chapterFunctions,
  ...meterFunctions,
  ...preparingFunctions,
  ...portfolioFunctions,
  ...printedFunctions,
  ...costFunctions,
  ...budgetFunctions,
];
