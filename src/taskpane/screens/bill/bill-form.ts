import { billInputs } from '../../../engine/bill/inputs';
import type { Day, Period } from '../../../engine/basics/day';
import { parseDate } from '../../../engine/basics/typed-date';
import { AS_ON, tariffAsOn } from '../../../engine/tariff/as-on';
import { findGroup } from '../../../engine/tariff/groups';
import { findDeclaration } from '../../../functions/call';
import { contractedPower } from '../../../functions/values/scalars';
import type { Choice } from '../../choice/choice';
import { defaultMonth } from '../../choice/defaults';
import { argumentsOf, type Form, groupOf, tariffOf, typedText } from '../../forms/form';
import { attempt } from '../../forms/outcome';
import { periodAnswers, periodOf } from '../../forms/period';
import type { Filled } from '../../forms/use-form-state';

/** The arguments and options that the form's group needs in this period. */
export function neededInputs(form: Form, period: Period): string[] {
  const power = attempt(() => contractedPower.read(typedText(form.answers.moc), 'moc')).value;
  const inputs = (): string[] => {
    const tariff = tariffAsOn(tariffOf(form), parseDate(typedText(form.answers[AS_ON])));
    return billInputs(tariff, findGroup(tariff, groupOf(form).name), period, power);
  };
  const needed =
    attempt(inputs).value ?? attempt(() => billInputs(tariffOf(form), groupOf(form), period, power)).value ?? [];
  // The power decides how the capacity charge is taken, so that question waits for it.
  return needed.includes('moc') && !power ? needed.filter((name) => name !== 'energia_mocowa') : needed;
}

/** A bill with only the fields that its group needs, and those that the user has added. */
export function billForm(choice: Choice, group: string, { answers, added }: Filled, today: Day): Form {
  const declaration = findDeclaration('RACHUNEK');
  const bare: Form = { declaration, choice, answers: { ...answers, grupa: group }, options: [] };
  const month = defaultMonth(tariffOf(bare), today);
  const dated = { ...bare, answers: { ...periodAnswers(month), ...bare.answers } };
  const shown = [...neededInputs(dated, periodOf(dated) ?? month), ...added];
  const optional = argumentsOf(declaration).filter(({ required, positional }) => !required && !positional);
  return {
    ...dated,
    options: shown,
    skipped: optional.map(({ name }) => name).filter((name) => !shown.includes(name)),
  };
}
