import type { Grid } from '../basics/cell';
import type { Channel } from './channel';
import type { ReportLine } from './profile';
import { numberIn } from './readings';
import * as note from './report-words';
import * as fault from './series-fault-words';

/** A meter behind current transformers counts a fraction of the energy, and its export gives the factor beside each state. */
export function multiplyRegister(
  { values, rows, length }: Channel,
  grid: Grid,
  column: number,
  report: ReportLine[],
): void {
  const factorAt = (index: number): number | undefined => numberIn(grid[rows[index]!]![column]) || undefined;
  const factor = factorAt(0);
  for (let index = 0; index < length; index++) {
    if (factor === undefined || !(factor > 0) || (factorAt(index) ?? factor) !== factor)
      throw fault.badMultiplier(rows[index]!);
    values[index]! *= factor;
  }
  if (factor !== undefined && factor !== 1) report.push(note.multiplied(factor));
}
