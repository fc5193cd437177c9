import type { Text } from '../../../engine/basics/text';
import { difference } from '../../forms/outcome';
import type { Analysis } from './analysis';
import { meterWords as words } from './words';

/** The larger of the two savings in one line, if there is any. */
export function headlineOf({ net, ranking, power, coverage }: Analysis): Text | undefined {
  const [group] = ranking.value ?? [];
  const best = power.value?.curve.find((point) => point.power === power.value.best);
  const [cheapest] = [
    ...(typeof group?.netto === 'number' ? [{ change: words.toGroup(String(group.grupa)), cost: group.netto }] : []),
    ...(best ? [{ change: words.toPower(best.power), cost: best.net }] : []),
  ].sort((cheaper, dearer) => cheaper.cost - dearer.cost);
  return cheapest && cheapest.cost < net
    ? words.headline(cheapest.change, difference(net, cheapest.cost), coverage)
    : undefined;
}
