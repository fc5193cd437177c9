import { componentLabels } from '../../engine/tariff/line-words';
import { knownZoneLabel } from '../../engine/tariff/zone-names';
import { type Text, text, verbatim } from '../../engine/basics/text';
import type { Question } from './form';
import { billFields } from './words/bill-fields';
import { choiceLabels } from './words/choices';
import { otherFields } from './words/other-fields';

export const FIELD_GROUPS = [...billFields, ...otherFields];

/** A name that is not here is shown as it is typed. */
const fieldLabels: ReadonlyMap<string, Text> = new Map(FIELD_GROUPS.flatMap(({ labels }) => [...labels]));

const COMPONENTS: Readonly<Record<string, Text | undefined>> = componentLabels;

function plain(code: string): Text {
  return verbatim(code.replaceAll('_', ' '));
}

/** The words for a code of a component, a zone or a choice. */
export function codeLabel(code: string): Text {
  return (
    choiceLabels.get(code) ?? (Object.hasOwn(COMPONENTS, code) ? COMPONENTS[code] : knownZoneLabel(code)) ?? plain(code)
  );
}

export function choiceLabel(name: string, code: string): Text {
  return choiceLabels.get(`${name} ${code}`) ?? codeLabel(code);
}

export function nameLabel(name: string): Text {
  return fieldLabels.get(name) ?? plain(name);
}

/** `sieciowa_zmienna.noc` is a component and a zone, while `9.1` is one code. */
function memberLabels(member: string): Text[] {
  return member
    .split(/\.(?=[a-z])/)
    .filter(Boolean)
    .map((code) => knownZoneLabel(code) ?? codeLabel(code));
}

export function labelOf({ key, field, owner, zone }: Question): Text {
  const head = fieldLabels.get(`${owner} ${field.name}`) ?? nameLabel(field.name);
  const details = zone ? [zone.label] : memberLabels(key.slice(field.name.length + 1));
  if (details.length === 0) return head;
  const [pl, en] = (['pl', 'en'] as const).map((language) => details.map((detail) => detail[language]).join(', '));
  return text(`${head.pl}: ${pl}`, `${head.en}: ${en}`);
}

export function labelWithUnit(question: Question): Text {
  const [label, { unit }] = [labelOf(question), question.field.type];
  return unit && unit !== '%' ? text(`${label.pl} [${unit}]`, `${label.en} [${unit}]`) : label;
}
