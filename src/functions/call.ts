import { invalid } from '../engine/basics/errors';
import { inputMessages } from './words';
import type { Language } from '../engine/basics/text';
import { keyOf, closest } from '../engine/basics/spelling';
import { declarations } from './catalogue';
import type { Declaration } from './declaration';
import type { Result } from './output';
import type { Input } from './value-type';

export function findDeclaration(name: string): Declaration {
  const key = keyOf(name).replace(/^=?taryfa\./, '');
  const found = declarations.find((declaration) => keyOf(declaration.name) === key);
  if (found) return found;
  const names = declarations.map((declaration) => declaration.name);
  throw invalid(inputMessages.unknownFunction(name, closest(key, names)));
}

/** Calls a worksheet function as a formula would. A 1×1 result is its cell; an Excel error is a thrown TaryfaError. */
export function call(name: string, inputs: readonly Input[], language: Language = 'pl'): Result {
  const declaration = findDeclaration(name);
  const { parameters } = declaration;
  if (inputs.length > parameters.length) {
    throw invalid(
      inputMessages.tooManyArguments(
        declaration.name,
        parameters.map((parameter) => parameter.name),
      ),
    );
  }
  const result = declaration.evaluate(inputs, language);
  const only = Array.isArray(result) && result.length === 1 && result[0]?.length === 1 ? result[0][0] : undefined;
  if (only instanceof Error) throw only;
  return only ?? result;
}
