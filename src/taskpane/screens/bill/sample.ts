import type { Day } from '../../../engine/basics/day';
import type { Group } from '../../../engine/tariff/model';
import { meetsCriteria } from '../../../engine/tariff/open-groups';
import type { Choice } from '../../choice/choice';
import { type Answers, type Form, groupOf } from '../../forms/form';
import type { Filled } from '../../forms/use-form-state';
import { billForm } from './bill-form';

const POWERS = { nN: [12, 60], SN: [250, 30], WN: [5000] };
const HOURS_OF_FULL_POWER = 200;
const HOUSEHOLD_KWH = 240;

export function samplePower(group: Group): number {
  const voltage = group.voltage ?? 'nN';
  return POWERS[voltage].find((power) => meetsCriteria(group, { voltage, power })) ?? POWERS[voltage][0]!;
}

/** Made-up readings of a month that suit the group. */
export function sampleAnswers(group: Group): Answers {
  const power = samplePower(group);
  const energy = group.purpose === 'dom' ? HOUSEHOLD_KWH : power * HOURS_OF_FULL_POWER;
  const inEachZone = Math.ceil(energy / group.zones.length);
  const figures = {
    ...Object.fromEntries(group.zones.map(({ code }) => [`energia.${code}`, inEachZone])),
    energia: energy,
    moc: power,
    energia_mocowa: Math.round(energy * 0.6),
    zuzycie_roczne: energy * 12,
    zuzycie_bazowe: 0,
    limit_pozostaly: 0,
    fazy: 3,
    napiecie: group.voltage ?? 'nN',
  };
  return Object.fromEntries(Object.entries(figures).map(([key, value]) => [key, String(value)]));
}

/** `fixed` may name a tariff or dates. */
export function sampleBill(choice: Choice, group: string, today: Day, fixed: Answers = {}): Form {
  const formOf = (answers: Filled['answers']): Form => billForm(choice, group, { answers, added: [] }, today);
  return formOf({ ...sampleAnswers(groupOf(formOf(fixed))), ...fixed });
}
