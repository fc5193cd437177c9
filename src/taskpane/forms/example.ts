import { decimalOf } from '../../engine/basics/decimal';
import { withComma } from '../../engine/basics/text';
import type { Cell } from '../../engine/basics/cell';
import { parseDate } from '../../engine/basics/typed-date';
import type { Declaration } from '../../functions/declaration';
import type { Input, ValueType } from '../../functions/value-type';
import { gridOf, isGrid } from '../../functions/values/cells';
import type { Choice } from '../choice/choice';
import { dottedDate } from '../words/format';
import { type Answer, optionQuestion, questionsOf, typedText } from './form';
import type { Filled } from './use-form-state';

/** A cell as the user would type it into its control. */
function typedAs(type: ValueType<unknown>, cell: Cell): string {
  if (cell === null || cell === undefined) return '';
  const day = type.kind === 'date' ? parseDate(cell) : undefined;
  if (day !== undefined) return dottedDate(day);
  if (type.kind === 'share') return withComma(decimalOf(Number(type.read(cell, ''))).times(100));
  return typeof cell === 'number' ? withComma(cell) : String(cell);
}

function answerOf(type: ValueType<unknown>, input: Input): Answer {
  if (!isGrid(input)) return typedAs(type, input);
  const isList = type.kind !== 'table' && (input.length === 1 || input[0]?.length === 1);
  return isList ? input.flatMap((row) => row.map((cell) => typedAs(type, cell))).join('; ') : { grid: input };
}

/** The declaration's own example, as answers to its form. */
export function exampleOf(declaration: Declaration, choice: Choice): Filled {
  const given = declaration.example.arguments;
  const fields = declaration.parameters;
  const answers: Record<string, Answer> = {};
  fields.forEach(({ name, type }, index) => (answers[name] = answerOf(type, given[index])));

  const zoned = questionsOf({ declaration, choice, answers, options: [] }).filter(({ zone }) => zone);
  zoned.forEach(({ key, field }, index) => {
    answers[key] = typedAs(field.type, gridOf(given[fields.indexOf(field)]).flat()[index]);
  });

  const pairs = typedText(answers.opcje).split(';');
  const options = pairs.flatMap((pair) => {
    const [name = '', value = 'tak'] = pair.split('=').map((part) => part.trim());
    const question = optionQuestion(declaration, name);
    if (question) answers[name] = typedAs(question.field.type, value);
    return question ? [name] : [];
  });
  return { answers, added: options };
}
