import type { TaryfaError } from '../../engine/basics/errors';
import type { Text } from '../../engine/basics/text';
import { formWords } from '../words/form';
import { argumentsOf, type Form, optionQuestion, type Question, questionsOf, typedText } from './form';
import { labelOf } from './labels';

/** The control that mends an error. */
export interface Culprit {
  readonly question: Question;
  readonly blank: boolean;
  /** It is not on the form yet, so the form must ask for it. */
  readonly missing: boolean;
}

export function culpritOf(form: Form, error: TaryfaError | undefined): Culprit | undefined {
  const needs = error?.needs;
  if (!needs) return undefined;
  const isBlank = ({ key, field }: Question): boolean =>
    !['tariff', 'tariffs', 'group'].includes(field.type.kind) &&
    typeof form.answers[key] !== 'object' &&
    typedText(form.answers[key]) === '';
  const questions = questionsOf(form);
  const exact = questions.filter(({ key }) => key === needs);
  const shown = exact.length > 0 ? exact : questions.filter(({ field }) => field.name === needs);
  const question = shown.find(isBlank) ?? shown.at(-1);
  if (question) return { question, blank: isBlank(question), missing: false };

  const field = argumentsOf(form.declaration).find(({ name }) => name === needs);
  const asked = field
    ? { key: needs, field, owner: form.declaration.name, isOption: false }
    : optionQuestion(form.declaration, needs);
  return asked && { question: asked, blank: true, missing: true };
}

/** A few words on what stands between the form and its result. */
export function statusOf(form: Form, error: TaryfaError): Text {
  const culprit = culpritOf(form, error);
  if (!culprit) return formWords.noResult;
  if (culprit.question.key === 'poza_okresem') return formWords.outsideValidity;
  return (culprit.blank ? formWords.fillIn : formWords.mend)(labelOf(culprit.question));
}
