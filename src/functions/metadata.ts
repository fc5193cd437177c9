// functions.json, in the form that Microsoft's generator, custom-functions-metadata, writes.
import type { Language, Text } from '../engine/basics/text';
import type { Declaration } from './declaration';
import { HELP_PAGES } from './site';
import type { Field } from './value-type';

type Dimensionality = 'scalar' | 'matrix';

export interface ParameterMetadata {
  readonly name: string;
  readonly description: string;
  readonly type: 'any' | 'string';
  readonly dimensionality: Dimensionality;
  readonly optional?: true;
  readonly customEnumId?: string;
}

export interface FunctionMetadata {
  readonly id: string;
  readonly name: string;
  readonly description: string;
  readonly helpUrl: string;
  readonly parameters: readonly ParameterMetadata[];
  readonly result: { readonly dimensionality: Dimensionality };
  readonly options: { readonly requiresAddress: true };
}

interface EnumMetadata {
  readonly id: string;
  readonly type: 'string';
  readonly values: readonly { readonly name: string; readonly stringValue: string; readonly tooltip: string }[];
}

export interface Metadata {
  /** Without it, one cell that shows an error fails the whole call, with no word of which. */
  readonly allowErrorForDataTypeAny: true;
  readonly functions: readonly FunctionMetadata[];
  readonly enums: readonly EnumMetadata[];
}

/** @param siteUrl Where the site is hosted, with its closing slash. */
export function metadataOf(declarations: readonly Declaration[], language: Language, siteUrl: string): Metadata {
  const enums: EnumMetadata[] = [];
  const line = (help: Text): string => help[language].replace(/\s+/g, ' ');

  function parameterOf(owner: string, field: Field<unknown>, optional: boolean): ParameterMetadata {
    const { choices, range } = field.type;
    // `any`, so that "12 000 kWh" reaches the function: Excel itself would refuse it for a number.
    const parameter: ParameterMetadata = {
      name: field.name,
      description: line(field.help),
      type: 'any',
      dimensionality: range ? 'matrix' : 'scalar',
      ...(optional && { optional }),
    };
    if (!choices || range) return parameter;
    const id = `${owner}_${field.name.toUpperCase()}`;
    enums.push({ id, type: 'string', values: choices.map((name) => ({ name, stringValue: name, tooltip: '' })) });
    return { ...parameter, type: 'string', customEnumId: id };
  }

  const functions = declarations.map(({ name, help, parameters, returns }): FunctionMetadata => ({
    id: name,
    name,
    description: line(help),
    helpUrl: `${siteUrl}${HELP_PAGES[language]}#${name}`,
    parameters: parameters.map((field, index) => parameterOf(name, field, mayBeOmitted(parameters, index))),
    result: { dimensionality: returns === 'value' ? 'scalar' : 'matrix' },
    // The address lets the pane show the message of the error in a selected cell.
    options: { requiresAddress: true },
  }));
  return { allowErrorForDataTypeAny: true, functions, enums };
}

/** Excel lets no required argument follow an optional one. */
export function mayBeOmitted(parameters: readonly Field<unknown>[], index: number): boolean {
  return parameters.slice(index).every((field) => !field.required && !field.positional);
}
