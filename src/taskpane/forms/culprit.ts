import type { TaryfaError } from '../../engine/basics/errors';
import { type Language, type Text, text } from '../../engine/basics/text';
import { AS_ON } from '../../engine/tariff/as-on';
import { argumentsOf, type Form, optionQuestion, type Question, questionsOf, typedText } from './form';
import { labelOf } from './labels';
import { formWords } from './words/form';

/** A control that mends an error. */
export interface Culprit {
  readonly question: Question;
  readonly blank: boolean;
  /** It is not on the form yet, so the form must ask for it. */
  readonly missing: boolean;
}

function questionFor({ declaration }: Form, key: string): Question | undefined {
  const field = argumentsOf(declaration).find(({ name }) => name === key);
  return field ? { key, field, owner: declaration.name, isOption: false } : optionQuestion(declaration, key);
}

function culpritFor(form: Form, needs: string): Culprit | undefined {
  const isBlank = ({ key, field }: Question): boolean =>
    !['tariff', 'tariffs', 'group'].includes(field.type.kind) &&
    typeof form.answers[key] !== 'object' &&
    typedText(form.answers[key]) === '';
  const questions = questionsOf(form);
  const exact = questions.filter(({ key }) => key === needs);
  const shown = exact.length > 0 ? exact : questions.filter(({ field }) => field.name === needs);
  const question = shown.find(isBlank) ?? shown.at(-1);
  if (question) return { question, blank: isBlank(question), missing: false };
  const asked = questionFor(form, needs);
  return asked && { question: asked, blank: true, missing: true };
}

export function culpritsOf(form: Form, error: TaryfaError | undefined): Culprit[] {
  return error?.allNeeds.flatMap((needs) => culpritFor(form, needs) ?? []) ?? [];
}

export function culpritOf(form: Form, error: TaryfaError | undefined): Culprit | undefined {
  return culpritsOf(form, error)[0];
}

export function isOutsideTariff({ needs, instead }: TaryfaError): boolean {
  return needs === AS_ON && instead === AS_ON;
}

/** A name that is no ordinary word, or any name that a message starts with or quotes. One before `=` is to be typed. */
const NAMED = /[„"]([a-z\d_.]+)[”"]|\b([a-z\d]+(?:[_.][a-z][a-z\d]*)+)\b(?![=_]|\.[a-zA-Z])|^([a-z\d]+)(?=:)/g;

/** Messages name arguments and options as a formula does; a form knows them by their labels. */
export function inFormWords(message: Text, form: Form): Text {
  const reworded = (language: Language): string =>
    message[language].replace(NAMED, (whole, quoted?: string, coded?: string, leading?: string) => {
      const key = quoted ?? coded ?? leading ?? '';
      const question = questionsOf(form).find((shown) => shown.key === key) ?? questionFor(form, key);
      if (!question) return whole;
      const label = labelOf(question)[language];
      return language === 'pl' ? `„${label}”` : `"${label}"`;
    });
  return text(reworded('pl'), reworded('en'));
}

/** A few words on what stands between the form and its result. */
export function statusOf(form: Form, error: TaryfaError): Text {
  if (isOutsideTariff(error)) return formWords.outsideValidity;
  const culprits = culpritsOf(form, error);
  const [culprit] = culprits;
  if (!culprit) return formWords.noResult;
  if (!culprit.blank) return formWords.mend(labelOf(culprit.question));
  return formWords.fillIn(labelOf(culprit.question), culprits.length - 1);
}
