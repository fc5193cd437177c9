import type { Bill } from './bill';
import { shareOfUse } from './usage';
import { invalid } from '../basics/errors';
import { billMessages } from './words';
import { Ratio } from '../basics/ratio';
import type { Text } from '../basics/text';
import { clusterRelief } from './cluster';

export interface NotedShare {
  readonly share: Ratio;
  readonly notes: Text[];
}

/**
 * The share of the energy that bears the variable network and quality charges, alike in every zone.
 * @param whole The energy that would bear the charge without a relief.
 */
export function networkShare(bill: Bill, whole = bill.usage.total): NotedShare {
  const { offsetEnergy, clusterEnergy } = bill.options;
  const notes: Text[] = [];
  let share = Ratio.ONE;
  if (offsetEnergy) {
    share = share.minus(shareOfUse(offsetEnergy, whole, 'energia_skompensowana'));
    notes.push(billMessages.offset(offsetEnergy));
  }
  const cluster = clusterRelief(bill, whole);
  if (cluster && clusterEnergy) {
    if (cluster.share.exceeds(share)) throw invalid(billMessages.offsetAndCluster, 'klaster_energia');
    share = share.minus(cluster.share.times(Ratio.ONE.minus(cluster.charged)));
    notes.push(billMessages.clusterNetwork(clusterEnergy, cluster.charged, cluster.clause));
  }
  return { share, notes };
}
