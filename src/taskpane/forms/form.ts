import type { Group, Tariff, Zone } from '../../engine/tariff/model';
import type { Grid } from '../../engine/basics/cell';
import type { Declaration } from '../../functions/declaration';
import type { Field } from '../../functions/value-type';
import { type Choice, choiceByKey } from '../choice/choice';
import { groupOrDefault } from '../choice/defaults';
import type { Area } from '../workbook/workbook';

/** A range given to a form: from the sheet, with its place, or from an example. */
export interface Cells {
  readonly grid: Grid;
  readonly area?: Area;
  /** The own tariff that it is. */
  readonly own?: Choice;
}

/** What was typed or picked. A blank tariff means the chosen one. */
export type Answer = string | Cells;
export type Answers = Readonly<Record<string, Answer | undefined>>;

/** A call of a function as the user has filled it in so far. Only what the form shows is passed to the function. */
export interface Form {
  readonly declaration: Declaration;
  readonly choice: Choice;
  readonly answers: Answers;
  /** The options on show, such as `fazy` or `stawka.oze`. */
  readonly options: readonly string[];
  /** The optional arguments that are not on show. */
  readonly skipped?: readonly string[];
}

/** One control of a form. */
export interface Question {
  /** The name of the argument or option; of one zone's energy, `energia.ZONE`. */
  readonly key: string;
  readonly field: Field<unknown>;
  /** The name of the function. */
  readonly owner: string;
  readonly isOption: boolean;
  readonly zone?: Zone;
}

export function argumentsOf({ parameters }: Declaration): Field<unknown>[] {
  return parameters.filter(({ type }) => type.kind !== 'options');
}

export function optionQuestion({ name: owner, options }: Declaration, key: string): Question | undefined {
  const field = options.find(({ name, keyOf }) => name === key || (keyOf && key.startsWith(`${name}.`)));
  return field && { key, field, owner, isOption: true };
}

export function isPeriodEnd({ key, isOption }: Question): boolean {
  return !isOption && (key === 'od' || key === 'do');
}

export function typedText(answer: Answer | undefined): string {
  return typeof answer === 'string' ? answer.trim() : '';
}

export function tariffOf({ choice, answers }: Form): Tariff {
  return (choiceByKey(choice, typedText(answers.taryfa)) ?? choice).tariff;
}

export function groupOf(form: Form): Group {
  return groupOrDefault(tariffOf(form), typedText(form.answers.grupa));
}

/** The energy of a bill is asked for zone by zone; other zoned arguments also take one total, so they are lists. */
function argumentQuestions(field: Field<unknown>, form: Form): Question[] {
  const zones = field.type.kind === 'zones' && field.name === 'energia' ? groupOf(form).zones : [];
  const question = { key: field.name, field, owner: form.declaration.name, isOption: false };
  return zones.length < 2
    ? [question]
    : zones.map((zone) => ({ ...question, key: `${field.name}.${zone.code}`, zone }));
}

export function questionsOf(form: Form): Question[] {
  const { declaration, options, skipped = [] } = form;
  const required = declaration.options.filter((field) => field.required).map(({ name }) => name);
  return [
    ...argumentsOf(declaration).flatMap((field) =>
      skipped.includes(field.name) ? [] : argumentQuestions(field, form),
    ),
    ...[...new Set([...required, ...options])].flatMap((key) => optionQuestion(declaration, key) ?? []),
  ];
}
