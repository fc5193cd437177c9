import { Ratio } from '../basics/ratio';
import type { Text } from '../basics/text';
import type { Line } from '../tariff/line';
import type { Bill } from './bill';
import { clusterRelief } from './cluster';
import { energyChargeLines } from './component-lines';
import { industrialShare } from './industrial-relief';
import { billNotes } from './note-words';

/** The OZE and cogeneration charges: on all drawn energy, less what relief and a cluster take off. */
export function supportLines(bill: Bill, code: 'oze' | 'kogeneracyjna'): Line[] {
  const notes: Text[] = [];
  // Worked out only where the charge exists, so that relief is not asked of a tariff without it.
  let share: Ratio | undefined;
  return energyChargeLines(bill, { code, notes }, () => (share ??= chargedShare(bill, notes)));
}

function chargedShare(bill: Bill, notes: Text[]): Ratio {
  const relief = industrialShare(bill);
  const cluster = clusterRelief(bill);
  if (relief) notes.push(billNotes.industrial(relief.share, relief.clause));
  if (cluster) notes.push(billNotes.clusterExempt);
  const share = relief ? Ratio.of(relief.share) : Ratio.ONE;
  return cluster ? share.times(Ratio.ONE.minus(cluster.share)) : share;
}
