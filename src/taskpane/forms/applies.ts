import type { Period } from '../../engine/basics/day';
import { ruleRows } from '../../engine/tariff/lookup';
import type { Group, Row, Tariff } from '../../engine/tariff/model';
import { abolition } from '../../engine/tariff/rate-source';
import { type Form, groupOf, tariffOf } from './form';
import { periodOf } from './period';

interface Case {
  readonly tariff: Tariff;
  readonly group: Group;
  readonly period: Period;
}

type Test = (known: Case) => boolean;

const inForce = ({ from, to }: Row, period: Period): boolean => from <= period.to && to >= period.from;

const hasRule =
  (code: string): Test =>
  (known) =>
    [...ruleRows({ ...known, facts: {} }, code), ...(known.tariff.law.national.rules.get(code) ?? [])].some((row) =>
      inForce(row, known.period),
    );

/** Whether a rate of the group turns on this fact. A group with a base group has that one's rates too. */
const turnsOn =
  (fact: string): Test =>
  ({ tariff, group, period }) => {
    const { rates, rules } = group.sheet;
    const rows = rules.has('grupa_bazowa')
      ? tariff.rows.filter(({ kind }) => kind === 'stawka' || kind === 'regula')
      : [...rates.values(), rules.get('moc_domyslna') ?? []].flat();
    return rows.some((row) => inForce(row, period) && row.conditions.some((condition) => condition.fact === fact));
  };

const unmetered: Test = ({ group }) => group.purpose === 'bez_licznika';
const metered: Test = (known) => !unmetered(known);
const business: Test = (known) => known.group.purpose !== 'dom' && metered(known);
const zoned: Test = ({ group }) => group.zones.length > 1;

const REACTIVE = 'indukcyjna pojemnosciowa bierna tgfi0 crk k tgfi_miejsca nadwyzka straty_bierne na_polecenie';
const POWER = 'moc_maks nadwyzki_mocy kontrola_mocy zmniejszenie_mocy';
const INDUSTRY = 'straty transformator intensywnosc udzial_oze wsp_mocowy godziny_mocowe';
const METER = 'liczniki pelne_kwh prosument energia_skompensowana klaster_energia klaster_udzial';

const TESTS: readonly (readonly [names: string, test: Test])[] = [
  ['godziny syrena', unmetered],
  [`${REACTIVE} ${POWER} ${INDUSTRY} kontrola`, business],
  [METER, metered],
  ['zaokraglenie kontrola zegar dni_wolne strefy', zoned],
  ['napiecie', ({ group }) => group.voltage === undefined],
  ['odbiorca', ({ group }) => (group.voltage ?? 'WN') === 'WN' && group.purpose !== 'dom'],
  ['przedplata', hasRule('przedplata')],
  ['przedplata koniec_umowy', ({ tariff, period }) => !abolition(tariff, 'abonamentowa', period.from)],
  ['fazy', turnsOn('fazy')],
  ['pomiar', turnsOn('pomiar')],
  ['odczyt', turnsOn('odczyt')],
  ['sm', turnsOn('sm')],
  ['zuzycie zuzycie_bazowe', turnsOn('zuzycie')],
  ['ceny limit_pozostaly', turnsOn('ceny')],
];

/** Whether an option can matter to the form's group. Where the form has no group, all can. */
export function applies(name: string, form: Form): boolean {
  if (!form.declaration.parameters.some(({ type, required }) => type.kind === 'group' && required)) return true;
  const tariff = tariffOf(form);
  const known = { tariff, group: groupOf(form), period: periodOf(form) ?? tariff.validity };
  return TESTS.every(([names, test]) => !names.split(' ').includes(name) || test(known));
}
