import { sum, ZERO } from '../basics/decimal';
import { invalid } from '../basics/errors';
import { Ratio } from '../basics/ratio';
import type { Text } from '../basics/text';
import { statedZones } from '../tariff/by-zone';
import type { Bill } from './bill';
import { clusterRelief } from './cluster';
import { billNotes } from './note-words';
import { shareOfUse } from './usage';
import { billMessages } from './words';

export interface NotedShare {
  readonly notes: readonly Text[];
  /** Of the energy in one of the group's zones, or of all of it. */
  shareIn(this: void, zone?: number): Ratio;
}

const OFFSET = 'energia_skompensowana';

const ALL_OF_IT: NotedShare = { notes: [], shareIn: () => Ratio.ONE };

/** @param zones The energy that would be charged if none were offset. */
export function unoffsetShare({ options, customer }: Bill, zones: readonly Ratio[]): NotedShare {
  const { offsetEnergy } = options;
  if (!offsetEnergy) return ALL_OF_IT;
  const { names, values } = statedZones(customer.group, offsetEnergy, OFFSET);
  const stated = values.map((energy) => energy ?? ZERO);
  const [total, byZone] = [sum(stated), names && stated];
  const left = byZone?.map((energy, index) =>
    Ratio.ONE.minus(shareOfUse(energy, zones[index] ?? Ratio.ZERO, `${OFFSET}.${names?.[index]}`)),
  );
  const share = Ratio.ONE.minus(shareOfUse(total, Ratio.sum(zones), OFFSET));
  return { notes: [billNotes.offset(total)], shareIn: (zone = -1) => left?.[zone] ?? share };
}

/** The share of the energy that bears the variable network and quality charges. A cluster's relief is alike in every zone. */
export function networkShare(bill: Bill, zones = bill.usage.zones): NotedShare {
  const unoffset = unoffsetShare(bill, zones);
  const { clusterEnergy, clusterShare } = bill.options;
  const cluster = (clusterEnergy ?? clusterShare) && clusterRelief(bill, Ratio.sum(zones));
  if (!cluster || !clusterEnergy) return unoffset;
  const left = unoffset.shareIn();
  if (cluster.share.exceeds(left)) throw invalid(billMessages.offsetAndCluster, 'klaster_energia');
  const kept = left.isZero() ? left : Ratio.ONE.minus(cluster.share.times(Ratio.ONE.minus(cluster.charged)).over(left));
  return {
    notes: [...unoffset.notes, billNotes.clusterNetwork(clusterEnergy, cluster.charged, cluster.clause)],
    shareIn: (zone) => unoffset.shareIn(zone).times(kept),
  };
}
