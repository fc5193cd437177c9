import { addTariffSheet, CHOSEN_NAME } from '../choice/stored-choice';
import type { Target } from '../layouts/insert';
import type { CellState, Progress, Workbook } from '../workbook/workbook';
import { mentionsName, withPlainNames } from './parse';
import { taryfaFormulas } from './survey';

export interface Repair {
  readonly repaired: number;
  /** Those that still show #NAME?, as a misspelt function does. */
  readonly left: readonly CellState[];
}

async function unrecognised(workbook: Workbook, onProgress?: Progress): Promise<CellState[]> {
  const formulas = await taryfaFormulas(workbook, await workbook.sheets(), onProgress);
  return formulas.filter(({ error }) => error === '#NAME?');
}

/** Enters again each TARYFA formula that shows #NAME?. */
export async function repairFormulas({ workbook, choice, language }: Target, onProgress?: Progress): Promise<Repair> {
  const broken = await unrecognised(workbook, (share) => onProgress?.(share / 3));
  const needName = broken.some(({ formula = '' }) => mentionsName(formula, CHOSEN_NAME));
  if (needName && !(await workbook.namedArea(CHOSEN_NAME))) await addTariffSheet(workbook, choice, language);
  for (const [index, cell] of broken.entries()) {
    await workbook.write({ at: cell, cells: [[{ formula: withPlainNames(cell.formula ?? '') }]] });
    onProgress?.((1 + index / broken.length) / 3);
  }
  const left = broken.length > 0 ? await unrecognised(workbook, (share) => onProgress?.((2 + share) / 3)) : [];
  return { repaired: Math.max(0, broken.length - left.length), left };
}
