import { addTariffSheet, lostTariffs } from '../choice/stored-choice';
import type { Target } from '../layouts/insert';
import type { CellState, Progress } from '../workbook/workbook';
import { withPlainNames } from './parse';
import { taryfaFormulas } from './survey';

export interface Repair {
  readonly repaired: number;
  readonly addedTariffCell: boolean;
  /** Those that still show #NAME?, as a misspelt function does. */
  readonly left: readonly CellState[];
}

const isUnrecognised = ({ error }: CellState): boolean => error === '#NAME?';

/** Gives back lost tariff cells, with the pane's tariff, and enters again each TARYFA formula that shows #NAME?. */
export async function repairFormulas({ workbook, choice, language }: Target, onProgress?: Progress): Promise<Repair> {
  const sheets = await workbook.sheets();
  const formulas = await taryfaFormulas(workbook, sheets, (share) => onProgress?.(share / 2));
  const lost = await lostTariffs(workbook, formulas);
  const addedTariffCell = lost.length > 0;
  if (addedTariffCell) await addTariffSheet(workbook, choice, language, lost);
  const broken = formulas.filter(isUnrecognised);
  for (const [index, cell] of broken.entries()) {
    await workbook.write({ at: cell, cells: [[{ formula: withPlainNames(cell.formula ?? ''), keepFormat: true }]] });
    onProgress?.((1 + index / broken.length) / 2);
  }
  const left = broken.length > 0 ? (await taryfaFormulas(workbook, sheets)).filter(isUnrecognised) : [];
  return { repaired: Math.max(0, broken.length - left.length), left, addedTariffCell };
}
