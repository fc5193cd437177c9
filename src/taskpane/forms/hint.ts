import type { Language } from '../../engine/basics/text';
import { describeGroup } from './describe';
import { formWords } from './words/form';
import { fieldHints } from './words/hints';
import { type Form, groupOf, isPeriodEnd, type Question } from './form';
import { choiceLabel, labelOf } from './labels';

/** Room for an article and a unit. */
const FEW_LETTERS = 12;

/** The help names codes, where the list shows their labels. */
function withLabels({ field }: Question, language: Language): string {
  const isCode = (word: string): boolean => word.length > 3 && field.type.choices?.includes(word) === true;
  return field.help[language].replace(/[\p{L}_]+/gu, (word) =>
    isCode(word) ? choiceLabel(field.name, word)[language] : word,
  );
}

/** The declaration's help, except where it only repeats the label or tells how to write a formula. */
export function hintOf(question: Question, form: Form, language: Language): string | undefined {
  const { field, isOption } = question;
  const { kind, range } = field.type;
  if (kind === 'group' && field.required) return describeGroup(groupOf(form), language);
  if (kind === 'tariff' || isPeriodEnd(question) || (kind === 'zones' && field.name === 'energia')) return undefined;
  const own = fieldHints.get(field.name);
  if (own && (isOption || !range)) return own[language] || undefined;
  const help = withLabels(question, language);
  if (range && kind !== 'table' && kind !== 'tariffs' && !isOption) return `${help}. ${formWords.listHint[language]}`;
  const label = labelOf(question)[language].toLowerCase();
  return help.toLowerCase().includes(label) && help.length <= label.length + FEW_LETTERS ? undefined : help;
}
