import { declarations } from '../../functions/catalogue';
import type { Declaration } from '../../functions/declaration';
import { matches } from '../controls/search';
import { argumentsOf, type Question } from './form';
import { labelOf } from './labels';

export const BILL = 'RACHUNEK';

export function functionsMatching(query: string): Declaration[] {
  return declarations.filter(({ name, help }) => matches(query, [name, help.pl, help.en]));
}

export function questionMatches(query: string, question: Question): boolean {
  const { pl, en } = labelOf(question);
  return matches(query, [question.key, pl, en, question.field.help.pl, question.field.help.en]);
}

/** Each matching argument or option once, with the first function that takes it; a bill goes before the others. */
export function inputsMatching(query: string): Question[] {
  const isBill = ({ name }: Declaration): number => Number(name === BILL);
  const questions = [...declarations]
    .sort((first, second) => isBill(second) - isBill(first))
    .flatMap((declaration) =>
      [...argumentsOf(declaration), ...declaration.options].map((field) => ({
        key: field.name,
        field,
        owner: declaration.name,
        isOption: declaration.options.includes(field),
      })),
    )
    .filter((question) => questionMatches(query, question));
  return questions.filter(({ key }, index) => questions.findIndex((other) => other.key === key) === index);
}
