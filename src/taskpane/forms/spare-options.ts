import { rateZones } from '../../engine/tariff/groups';
import type { Group } from '../../engine/tariff/model';
import { RATE_CODES } from '../../engine/tariff/vocabulary';
import type { Field } from '../../functions/value-type';
import { applies } from './applies';
import { type Form, groupOf, type Question, questionsOf } from './form';
import { AS_TABLE, LABELLED } from './outcome';

const ZONED = ['cena_energii', 'indukcyjna', 'pojemnosciowa', 'energia_skompensowana'];

function zonesOf(group: Group | undefined): string[] {
  return group && group.zones.length > 1 ? group.zones.map(({ code }) => code) : [];
}

function membersOf(name: string, group: Group): string[] {
  if (name === 'energia_jakosciowa') return zonesOf(group.quality);
  if (ZONED.includes(name)) return zonesOf(group);
  if (name !== 'stawka' && name !== 'zmiana') return [];
  return RATE_CODES.flatMap((code) => {
    const zones = code === 'energia' ? [] : rateZones(group, code).filter(Boolean);
    return [code, ...(zones.length > 1 ? zones.map((zone) => `${code}.${zone}`) : [])];
  });
}

function keysOf({ name, keyOf }: Field<unknown>, form: Form): string[] {
  const members = keyOf ? membersOf(name, groupOf(form)).map((member) => `${name}.${member}`) : [];
  return name === 'stawka' ? members : [name, ...members];
}

/** The options that the form could still be given, and that can matter to it. The pane itself sets how a table is shown. */
export function spareOptions(form: Form): Question[] {
  const { declaration } = form;
  const isLines = declaration.options.some(
    ({ name, type }) => name === AS_TABLE[0] && type.choices?.includes(AS_TABLE[1]),
  );
  const taken = new Set([LABELLED[0], ...(isLines ? [AS_TABLE[0]] : []), ...questionsOf(form).map(({ key }) => key)]);
  return declaration.options
    .filter(({ name }) => applies(name, form))
    .flatMap((field) => keysOf(field, form).map((key) => ({ key, field, owner: declaration.name, isOption: true })))
    .filter(({ key }) => !taken.has(key));
}
