import { RATE_CODES } from '../../engine/tariff/vocabulary';
import type { Field } from '../../functions/value-type';
import { type Form, groupOf, type Question, questionsOf } from './form';
import { AS_TABLE } from './outcome';

function keysOf({ name }: Field<unknown>, form: Form): string[] {
  if (name !== 'stawka' && name !== 'zmiana') return [name];
  const { zones } = groupOf(form);
  const zoned = zones.length > 1 ? zones.map(({ code }) => `sieciowa_zmienna.${code}`) : [];
  const members = [...RATE_CODES, ...zoned].map((member) => `${name}.${member}`);
  return name === 'zmiana' ? [name, ...members] : members;
}

/** The options that the form could still be given. The pane always shows the lines, so `wynik` is not among them. */
export function spareOptions(form: Form): Question[] {
  const taken = new Set([AS_TABLE[0], ...questionsOf(form).map(({ key }) => key)]);
  return form.declaration.options
    .flatMap((field) =>
      keysOf(field, form).map((key) => ({ key, field, owner: form.declaration.name, isOption: true })),
    )
    .filter(({ key }) => !taken.has(key));
}
