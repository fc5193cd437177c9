import type { Language } from '../../engine/basics/text';
import type { Result } from '../../functions/output';
import { CHOSEN, entriesOf, type Entry, inputsOf, optionRows } from './entries';
import { argumentsOf, type Form } from './form';
import { attempt, type Outcome } from './outcome';
import type { Filled } from './use-form-state';
import type { Value } from '../workbook/workbook';

export const RATE_RISE: Filled = { answers: { zmiana: '8' }, added: ['zmiana'] };

/** What a scenario may change: the tariff, the power where the bill has one, and any option. */
export function changesForm(base: Form, { answers, added }: Filled): Form {
  const kept = ['taryfa', ...(base.skipped?.includes('moc') ? [] : ['moc'])];
  const names = argumentsOf(base.declaration).map(({ name }) => name);
  return { ...base, answers, options: added, skipped: names.filter((name) => !kept.includes(name)) };
}

export function changedArguments(changes: Form): Entry[] {
  return entriesOf(changes).filter(({ isOption, given }) => !isOption && given !== '' && given !== CHOSEN);
}

export function evaluateScenario(base: Form, changes: Form, language: Language): Outcome<Result> {
  const { declaration } = base;
  const inputs = inputsOf(base, optionRows(entriesOf(changes)));
  for (const { field, given } of changedArguments(changes))
    inputs[declaration.parameters.indexOf(field)] = typeof given === 'object' ? given.grid : (given as Value);
  return attempt(() => declaration.evaluate(inputs, language));
}
