import type { Decimal } from '../basics/decimal';
import { lacking } from '../basics/errors';
import type { Ratio } from '../basics/ratio';
import { withFacts } from '../tariff/customer';
import { requireFigure } from '../tariff/lookup';
import type { Bill } from './bill';
import { shareOfUse } from './usage';
import { billMessages, topics } from './words';

export interface ClusterRelief {
  /** The share of the drawn energy that the cluster's own renewable sources made. */
  readonly share: Ratio;
  /** The part of that energy which bears the variable network and quality charges. */
  readonly charged: Decimal;
  readonly clause: string;
}

/** For a member of an energy cluster (energa-2026 4.1.41-4.1.43). */
export function clusterRelief(
  { customer, options, usage, period }: Bill,
  whole = usage.total,
): ClusterRelief | undefined {
  const { clusterEnergy, clusterShare } = options;
  if (!clusterEnergy) {
    if (clusterShare) throw lacking(billMessages.noClusterEnergy, 'klaster_energia');
    return undefined;
  }
  const member = withFacts(customer, { klaster_udzial: clusterShare?.toNumber() });
  const { number: charged, clause } = requireFigure(member, 'klaster', topics.cluster, period.from);
  return { share: shareOfUse(clusterEnergy, whole, 'klaster_energia'), charged, clause };
}
