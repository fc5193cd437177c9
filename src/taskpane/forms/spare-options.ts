import { rateZones } from '../../engine/tariff/groups';
import type { Group } from '../../engine/tariff/model';
import { abolition } from '../../engine/tariff/rate-source';
import { RATE_CODES } from '../../engine/tariff/vocabulary';
import type { Field } from '../../functions/value-type';
import { applies } from './applies';
import { type Form, groupOf, type Question, questionsOf, tariffOf } from './form';
import { AS_TABLE, LABELLED } from './outcome';
import { periodOf } from './period';

const ZONED = ['cena_energii', 'indukcyjna', 'pojemnosciowa', 'energia_skompensowana'];

function zonesOf(group: Group | undefined): string[] {
  return group && group.zones.length > 1 ? group.zones.map(({ code }) => code) : [];
}

function membersOf(name: string, form: Form): string[] {
  const group = groupOf(form);
  if (name === 'energia_jakosciowa') return zonesOf(group.quality);
  if (ZONED.includes(name)) return zonesOf(group);
  if (name !== 'stawka' && name !== 'zmiana') return [];
  const from = periodOf(form)?.from ?? -Infinity;
  const charged = RATE_CODES.filter((code) => !abolition(tariffOf(form), code, from));
  return charged.flatMap((code) => {
    const zones = code === 'energia' ? [] : rateZones(group, code).filter(Boolean);
    return [code, ...(zones.length > 1 ? zones.map((zone) => `${code}.${zone}`) : [])];
  });
}

function keysOf({ name, keyOf }: Field<unknown>, form: Form): string[] {
  const members = keyOf ? membersOf(name, form).map((member) => `${name}.${member}`) : [];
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
