import type { Condition } from '../../engine/tariff/conditions';
import type { Group } from '../../engine/tariff/model';
import type { Language } from '../../engine/basics/text';
import { codeLabel } from './labels';
import { figure } from '../words/format';
import { factWords, tariffWords } from '../words/tariff';

const SIGNS = { '=': '', '<>': '≠', '<': '<', '<=': '≤', '>': '>', '>=': '≥' };

function describeCondition({ fact, comparison, values }: Condition, language: Language): string {
  const [name, unit] = factWords.get(fact) ?? [];
  const listed = values.map((value) => (typeof value === 'number' ? figure(value) : codeLabel(value))[language]);
  const amount = [SIGNS[comparison], listed.join('/'), unit].filter(Boolean).join('\u00a0');
  return `${name?.[language] ?? fact} ${amount}`.trim();
}

export function describeConditions(conditions: readonly Condition[], language: Language): string {
  return conditions.map((condition) => describeCondition(condition, language)).join(', ');
}

/** Who may have the group, with what all of its criteria share said once. */
export function describeGroup({ criteria, zones, remark }: Group, language: Language): string {
  const ways = criteria.map((conditions) => conditions.map((condition) => describeCondition(condition, language)));
  const shared = (ways[0] ?? []).filter((part) => ways.every((way) => way.includes(part)));
  const either = ways.map((way) => way.filter((part) => !shared.includes(part)).join(', ')).filter(Boolean);
  const parts = [
    tariffWords.zoneCount(zones.length)[language],
    ...shared,
    either.join(` ${tariffWords.or[language]} `),
  ];
  return `${parts.filter(Boolean).join(', ')}. ${remark}`.trim();
}
