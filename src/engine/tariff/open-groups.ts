import { judge } from './conditions';
import type { Group, Tariff } from './model';
import type { Purpose, Voltage } from './vocabulary';

export interface Applicant {
  readonly voltage: Voltage;
  /** Contracted power, kW. */
  readonly power: number;
  /** The fuse before the meter, A; without it, the power alone decides. */
  readonly fuse?: number;
  readonly purpose?: Purpose;
}

/** Their special groups are a choice beside the ordinary ones (sopla-2023 2.1.5). */
const MAY_TAKE_ORDINARY: readonly Purpose[] = ['ladowanie', 'straz', 'oswietlenie', 'przemysl'];

export function openGroups(tariff: Tariff, applicant: Applicant): Group[] {
  const { purpose = 'dzialalnosc' } = applicant;
  return [...tariff.groups.values()].filter((group) => {
    const suited =
      group.purpose === purpose || (group.purpose === 'dzialalnosc' && MAY_TAKE_ORDINARY.includes(purpose));
    return suited && meetsCriteria(group, applicant);
  });
}

export function meetsCriteria(group: Group, { voltage, power, fuse = 0 }: Applicant): boolean {
  const facts = { napiecie: voltage, moc: power, zabezpieczenie: fuse, cel: group.purpose };
  return group.criteria.some((conditions) => judge(conditions, facts) === true);
}
