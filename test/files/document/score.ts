import type { Grid } from '../../../src/engine/basics/cell';
import { orError } from '../../../src/engine/basics/errors';
import { call } from '../../../src/functions/call';
import type { Rate } from './invented';

/** Asks the imported tariff for each rate. One that is left out or in doubt is missing. */
export function scoreOf(cells: Grid, rates: Rate[]) {
  const table = call('WCZYTAJ', [cells, null, 'poczatek=2025-01-01; koniec=2025-12-31']) as Grid;
  const score = { right: 0, missing: [] as string[], wrong: [] as string[] };
  for (const [group, code, zone, options, value] of rates) {
    const got = orError(() => call('STAWKA', [table, group, code, zone, '2025-03-01', options]));
    const name = [group, code, zone, options].filter(Boolean).join(' ');
    if (typeof got !== 'number') score.missing.push(name);
    else if (Math.abs(got - value) < 1e-9) score.right++;
    else score.wrong.push(`${name} is ${got}, not ${value}`);
  }
  return score;
}
