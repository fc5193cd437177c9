import { lacking, TaryfaError } from '../engine/basics/errors';
import { inputMessages } from './words';
import { type Language, type Text, text } from '../engine/basics/text';
import { type Labels, labelled, labelsOption } from './labels';
import { OptionReader } from './options';
import { type Output, type Result, toCell } from './output';
import { type Field, type Fields, type Input, optional, type ValuesOf } from './value-type';
import { isMissing, readField, withErrorsAsText } from './values/cells';

export type Topic = 'bills' | 'chapters' | 'meter' | 'preparing';

export interface Example {
  /** As in a formula, with dates as text and null for a skipped argument. */
  readonly arguments: readonly Input[];
  /** The result or, of a table, one cell of it. */
  readonly result: string | number;
}

/** All that is known of a worksheet function. Excel's metadata, the pane's forms and the reference follow from it. */
export interface Declaration {
  readonly name: string;
  readonly topic: Topic;
  readonly help: Text;
  /** In order, with `opcje` where there are options. */
  readonly parameters: readonly Field<unknown>[];
  readonly options: readonly Field<unknown>[];
  /** `value` is one cell. The others are declared to Excel as ranges; `money` is 1×1 unless `wynik=tabela`. */
  readonly returns: 'value' | 'table' | 'money';
  /** Its own words for `etykiety=tak`; undefined where it lacks that option. */
  readonly labels?: Labels;
  readonly example: Example;
  /** Throws a TaryfaError in place of an Excel error. */
  evaluate(inputs: readonly Input[], language: Language): Result;
}

export interface Signature<Arguments extends Fields, Options extends Fields> {
  readonly name: string;
  readonly topic: Topic;
  readonly help: Text;
  readonly arguments: Arguments;
  readonly options?: Options;
  /** What `etykiety=tak` shows for this table's own codes; `false` for a table that is not for reading, and lacks the option. */
  readonly labels?: Labels | false;
  readonly example: Example;
}

type Body<Arguments extends Fields, Options extends Fields, Outcome> = {
  run(values: ValuesOf<Arguments>, options: ValuesOf<Options>): Outcome;
};

export type NoOptions = Record<never, Field<unknown>>;

const OPTIONS_HELP = text(
  'Opcje jako tekst "nazwa=wartość; …" albo zakres dwóch kolumn: nazwa i wartość',
  'Options as text, "name=value; …", or a range of two columns: name and value',
);

export function declareValue<Arguments extends Fields, Options extends Fields = NoOptions>(
  spec: Signature<Arguments, Options> & Body<Arguments, Options, Output>,
): Declaration {
  return declaration(spec, 'value', (values, options, language) => {
    const cell = toCell(spec.run(values, options), language);
    if (cell instanceof TaryfaError) throw cell;
    return cell;
  });
}

export function declareTable<Arguments extends Fields, Options extends Fields = NoOptions>(
  spec: Signature<Arguments, Options> & Body<Arguments, Options, Iterable<readonly Output[]>>,
  returns: 'table' | 'money' = 'table',
): Declaration {
  const { labels = {} } = spec;
  const options = (labels ? { ...spec.options, labelled: labelsOption } : spec.options) as Options;
  return declaration({ ...spec, options, labels }, returns, (values, given, language) => {
    const rows = Array.from(spec.run(values, given), (row) => row.map((output) => toCell(output, language)));
    return labels && given.labelled ? labelled(rows, labels, language) : rows;
  });
}

/** All that is missing is named at once; one alone comes with its help. */
function refuseMissing(missing: readonly Field<unknown>[], options: readonly Field<unknown>[]): void {
  const [first, second] = missing;
  if (!first) return;
  const names = missing.map(({ name }) => name);
  if (second) throw lacking(inputMessages.missingSeveral(names), ...names);
  const words = options.includes(first) ? inputMessages.missingOption : inputMessages.missing;
  throw lacking(words(first.name, first.help), first.name);
}

function declaration<Arguments extends Fields, Options extends Fields>(
  signature: Signature<Arguments, Options>,
  returns: Declaration['returns'],
  compute: (values: ValuesOf<Arguments>, options: ValuesOf<Options>, language: Language) => Result,
): Declaration {
  const { name, topic, help, example } = signature;
  const options = Object.values(signature.options ?? {});
  const declared = Object.values(signature.arguments);
  const reader = new OptionReader(
    signature.options ?? {},
    declared.flatMap((field) => (field.afterOptions ? [] : field.name)),
  );
  const optionsField = optional(
    'opcje',
    { kind: 'options', range: true, read: (input) => reader.read(input) },
    OPTIONS_HELP,
  );
  const parameters = [
    ...declared.filter((field) => !field.afterOptions),
    ...(options.length > 0 ? [optionsField] : []),
    ...declared.filter((field) => field.afterOptions),
  ];
  const places = Object.entries(signature.arguments).map(([key, field]) => ({
    key,
    field,
    index: parameters.indexOf(field),
  }));
  const optionsIndex = parameters.indexOf(optionsField);
  const requiredOptions = Object.entries(signature.options ?? {}).filter(([, field]) => field.required);
  const evaluate = (passed: readonly Input[], language: Language): Result => {
    const inputs = passed.map(withErrorsAsText);
    const values: Record<string, unknown> = {};
    const missing: Field<unknown>[] = [];
    for (const { key, field, index } of places) {
      if (field.required && isMissing(field, inputs[index])) missing.push(field);
      else values[key] = readField(field, inputs[index]);
    }
    const given = readField(optionsField, inputs[optionsIndex]) ?? {};
    for (const [key, field] of requiredOptions) if (given[key] === undefined) missing.push(field);
    refuseMissing(missing, options);
    return compute(values as ValuesOf<Arguments>, given as ValuesOf<Options>, language);
  };
  return { name, topic, help, parameters, options, returns, labels: signature.labels || undefined, example, evaluate };
}
