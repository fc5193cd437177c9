import type { Condition } from '../../engine/tariff/conditions';
import type { Group } from '../../engine/tariff/model';
import { type Language, type Text, text } from '../../engine/basics/text';
import { codeLabel } from './labels';
import { counted, figure } from '../words/format';

/** How a condition of a rate or a group reads: the fact, and the unit of its value. */
const factWords: ReadonlyMap<string, readonly [name: Text, unit?: string]> = new Map([
  ['napiecie', [text('napięcie', 'voltage')]],
  ['cel', [text('', '')]],
  ['sezon', [text('', '')]],
  ['moc', [text('moc', 'power'), 'kW']],
  ['zabezpieczenie', [text('zabezpieczenie', 'fuse'), 'A']],
  ['zuzycie_roczne', [text('rocznie', 'yearly'), 'kWh']],
  ['fazy', [text('fazy:', 'phases:')]],
  ['okres', [text('okres (m-ce):', 'period (months):')]],
  ['odczyt', [text('odczyt', 'reading:')]],
  ['pomiar', [text('pomiar', 'metering:')]],
  ['sm', [text('Sm', 'Sm')]],
  ['zuzycie', [text('zużycie', 'use')]],
  ['ceny', [text('ceny', 'prices:')]],
  ['odbiorca', [text('odbiorca', 'customer:')]],
  ['miesiac', [text('miesiące', 'months')]],
]);

const OR = text('albo', 'or');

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
    counted(zones.length, ['strefa', 'strefy', 'stref'], ['zone', 'zones'])[language],
    ...shared,
    either.join(` ${OR[language]} `),
  ];
  return `${parts.filter(Boolean).join(', ')}. ${remark}`.trim();
}
