import type { TaryfaError } from '../../engine/basics/errors';
import { type Language, type Text, text } from '../../engine/basics/text';
import { AS_ON } from '../../engine/tariff/as-on';
import { dottedDate } from '../words/format';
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

/** Not one that shows how dates may be typed, beside the other way. */
const ISO_DATE = /\b\d{4}-\d\d-\d\d\b(?! albo \d| or \d)/g;

/** Messages name arguments and options as a formula does; a form knows them by their labels. */
export function inFormWords(message: Text, form: Form): Text {
  const quotedLabel = (key: string, language: Language): string | undefined => {
    const question = questionsOf(form).find((shown) => shown.key === key) ?? questionFor(form, key);
    const label = question && labelOf(question)[language];
    return label && (language === 'pl' ? `„${label}”` : `"${label}"`);
  };
  const reworded = (language: Language): string =>
    message[language]
      .replace(/^opcje: /, '')
      .replace(/\bw opcji ([a-z][\w.]*\w|k)\b(?!=)/g, (whole, key: string) => {
        const label = quotedLabel(key, language);
        return label ? `w polu ${label}` : whole;
      })
      .replace(NAMED, (whole, quoted, coded, leading) => quotedLabel(quoted ?? coded ?? leading, language) ?? whole)
      .replace(ISO_DATE, dottedDate)
      .replace(/^\p{Ll}+ /u, (word) => word.charAt(0).toUpperCase() + word.slice(1));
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
