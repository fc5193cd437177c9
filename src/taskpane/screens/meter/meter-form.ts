import { parseDate } from '../../../engine/basics/typed-date';
import { AS_ON } from '../../../engine/tariff/as-on';
import { type Day, daysIn, type Period } from '../../../engine/basics/day';
import { periodOf, type Profile } from '../../../engine/meter/profile';
import type { Group, Tariff } from '../../../engine/tariff/model';
import { withComma } from '../../../engine/basics/text';
import { findDeclaration } from '../../../functions/call';
import { readingOptions } from '../../../functions/declarations/meter-options';
import type { Choice } from '../../choice/choice';
import { today } from '../../choice/defaults';
import { dottedDate } from '../../words/format';
import { type Form, groupOf, tariffOf, typedText } from '../../forms/form';
import type { Filled } from '../../forms/use-form-state';
import { neededInputs } from '../bill/bill-form';
import { type CleanProfile, peakOf } from './clean-profile';

/** What the profile itself answers. */
const FROM_PROFILE = ['energia_mocowa', 'energia_jakosciowa', 'wsp_mocowy', 'godziny', 'syrena'];

/** They have defaults and move only the subscription, so they wait among the options. */
const MINOR = ['okres', 'odczyt'];

/** Not offered here: the data has been cleaned already, all amounts are net, and the rates of two years are never mixed. */
export const SETTLED = [
  'taryfa',
  'profil',
  'kwota',
  'vat',
  'strefy',
  'poza_okresem',
  ...Object.values(readingOptions).map(({ name }) => name),
];

/** Terms of the contract that change the amount when the data has such a series, and that are easily forgotten. */
function raisedByData({ others }: Profile, { voltage }: Group): string[] {
  const reactive = (others.inductive || others.capacitive) && voltage === 'nN';
  return [...(others.fed ? ['prosument'] : []), ...(reactive ? ['bierna'] : [])];
}

export function isOutside({ validity }: Tariff, { from, to }: Period): boolean {
  return from < validity.from || to > validity.to;
}

/** The day whose rates price the data, where the form has one. */
export function pricingDayOf({ answers, options }: Form): Day | undefined {
  return options.includes(AS_ON) ? parseDate(typedText(answers[AS_ON])) : undefined;
}

/** Data from outside the tariff's period is priced as on today, or on the tariff's day that is nearest to it. */
function withPricingDay(form: Form, period: Period, added: readonly string[], now: Day): Form {
  const tariff = tariffOf(form);
  if (!isOutside(tariff, period)) return { ...form, options: added.filter((name) => name === AS_ON) };
  const day = Math.max(tariff.validity.from, Math.min(now, tariff.validity.to));
  return { ...form, answers: { ...form.answers, [AS_ON]: form.answers[AS_ON] ?? dottedDate(day) }, options: [AS_ON] };
}

/** The bills of a profile, with the fields that its group needs. */
export function meterForm(
  choice: Choice,
  groupName: string,
  clean: CleanProfile,
  { answers, added }: Filled,
  now = today(),
): Form {
  const { profile, grid } = clean;
  const period = periodOf(profile);
  const declaration = findDeclaration('RACHUNEK_PROFIL');
  const undated: Form = {
    declaration,
    choice,
    answers: { ...answers, grupa: groupName, profil: { grid } },
    options: [],
    skipped: [],
  };
  const bare = withPricingDay(undated, period, added, now);
  const group = groupOf(bare);
  const day = pricingDayOf(bare);
  const needed = neededInputs(bare, day === undefined ? period : { from: day, to: day }).filter(
    (name) => ![...FROM_PROFILE, ...MINOR].includes(name.split('.')[0]!),
  );
  const isYear = daysIn(period) === 365 || daysIn(period) === 366;
  const suggested = {
    // A bill that does not depend on the power still needs one to find the open groups.
    moc: needed.includes('moc') ? '' : String(Math.max(1, Math.ceil(peakOf(profile)))),
    zuzycie_roczne: isYear ? withComma(profile.drawn.total()) : '',
  };
  const known = { napiecie: group.voltage ?? answers.napiecie ?? 'nN', cel: group.purpose };
  return {
    ...bare,
    answers: { ...suggested, ...bare.answers, ...known },
    options: [...bare.options, ...needed, 'napiecie', ...raisedByData(profile, group), ...added],
  };
}

/** The same answers, put to another function. It takes those of the options that it knows. */
export function askedOf(name: string, form: Form, answers: Form['answers'] = {}): Form {
  return {
    ...form,
    declaration: findDeclaration(name),
    answers: { ...form.answers, taryfy: form.answers.taryfa, ...answers },
    options: [...form.options, 'zabezpieczenie', 'cel'],
  };
}
