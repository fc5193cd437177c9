// The pane's result and the inserted cells both come from these entries, so the two cannot differ.
import { parseDate } from '../../engine/basics/typed-date';
import { parseNumber } from '../../engine/basics/typed-number';
import type { Field, Input, ValueType } from '../../functions/value-type';
import { gridOf } from '../../functions/values/cells';
import { choiceByKey } from '../choice/choice';
import type { Area, Value } from '../workbook/workbook';
import { type Cells, type Form, groupOf, type Question, questionsOf, typedText } from './form';

/** Stands for the tariff that is chosen in the pane. */
export const CHOSEN = Symbol('chosen tariff');

export interface Entry extends Question {
  /** A blank is `''`. */
  readonly given: Value | Cells | typeof CHOSEN;
}

export function isNumeric(type: ValueType<unknown>): boolean {
  return type.zeroCounts !== undefined;
}

/** What cannot be read stays as typed, for the function to read (`12 MWh`) or to refuse in its own words. */
function cellOf(type: ValueType<unknown>, typed: string): Value {
  if (type.kind === 'date') return parseDate(typed) ?? typed;
  // The control shows a per cent sign.
  if (type.kind === 'share') return parseNumber(typed.replace(/\s*%$/, ''))?.div(100).toNumber() ?? typed;
  if (type.kind === 'choice' && /^\d+$/.test(typed)) return Number(typed);
  return (isNumeric(type) ? parseNumber(typed)?.toNumber() : undefined) ?? typed;
}

/** Left blank, a function's main tariff is the chosen one, while a second, optional one is none. */
export function meansChosen({ name, required }: Field<unknown>): boolean {
  return required || name === 'taryfa';
}

function givenFor({ key, field, zone, isOption }: Question, form: Form): Entry['given'] {
  const answer = form.answers[key];
  if (typeof answer === 'object') return answer;
  const [typed, { type }] = [typedText(answer), field];
  if (type.kind === 'tariff' || type.kind === 'tariffs') {
    const own = choiceByKey(form.choice, typed);
    return own?.table ? { grid: gridOf(own.input), area: own.table, own } : typed || (meansChosen(field) ? CHOSEN : '');
  }
  if (type.kind === 'group') return typed || field.required ? groupOf(form).name : '';
  const parts = typed
    .replace(/[;\s]+$/, '')
    .split(';')
    .map((part) => part.trim());
  if (!type.range || zone || isOption) return cellOf(type, typed);
  return parts.length > 1 ? { grid: parts.map((part) => [cellOf(type, part)]) } : cellOf(type, parts[0] ?? '');
}

/** An option such as `element.KOD` is typed in one box, as `9.1=2; 9.3=40`. */
function familyEntries(question: Question, { answers }: Form): Entry[] | undefined {
  const { key, field } = question;
  const typed = typedText(answers[key]);
  if (!field.keyOf || key !== field.name || !typed.includes('=')) return undefined;
  return typed
    .split(';')
    .filter((pair) => pair.trim() !== '')
    .map((pair) => {
      const [code = '', amount = ''] = pair.split('=').map((part) => part.trim());
      // A missing amount must be refused, not taken for an option left blank.
      return { ...question, key: `${key}.${code}`, given: cellOf(field.type, amount || '?') };
    });
}

export function entriesOf(form: Form): Entry[] {
  return questionsOf(form).flatMap(
    (question) => familyEntries(question, form) ?? [{ ...question, given: givenFor(question, form) }],
  );
}

export function filledOptions(entries: readonly Entry[]): Entry[] {
  return entries.filter(({ isOption, given }) => isOption && given !== '');
}

/** The entries of one parameter: none if it is skipped, several if it is given zone by zone. */
export function entriesFor(parameter: Field<unknown>, entries: readonly Entry[]): Entry[] {
  return entries.filter(({ field, isOption }) => !isOption && field === parameter);
}

export function optionRows(entries: readonly Entry[]): Value[][] {
  return filledOptions(entries).map(({ key, given }) => [key, given as Value]);
}

function inputOf(entries: readonly Entry[], { choice }: Form): Input {
  const [first] = entries;
  if (!first || entries.every(({ given }) => given === '')) return null;
  if (first.zone) return entries.map(({ zone, given }) => [zone?.code, given as Value]);
  if (first.given === CHOSEN) return choice.input;
  return typeof first.given === 'object' ? first.given.grid : first.given;
}

export function inputsOf(form: Form, moreOptions: readonly (readonly Value[])[] = []): Input[] {
  const entries = entriesOf(form);
  return form.declaration.parameters.map((parameter) =>
    parameter.type.kind === 'options'
      ? [...optionRows(entries), ...moreOptions]
      : inputOf(entriesFor(parameter, entries), form),
  );
}

/** The ranges of the sheet that the form reads. */
export function areasOf(form: Form): Area[] {
  return entriesOf(form).flatMap(({ given }) => (typeof given === 'object' && given.area ? [given.area] : []));
}
