import { daysIn } from '../../../engine/basics/day';
import { periodOf, type Profile } from '../../../engine/meter/profile';
import type { Group } from '../../../engine/tariff/model';
import { withComma } from '../../../engine/basics/text';
import { findDeclaration } from '../../../functions/call';
import { readingOptions } from '../../../functions/declarations/meter-options';
import type { Choice } from '../../choice/choice';
import { type Form, groupOf } from '../../forms/form';
import type { Filled } from '../../forms/use-form-state';
import { neededInputs } from '../bill/bill-form';
import { type CleanProfile, peakOf } from './clean-profile';

/** What the profile itself answers. */
const FROM_PROFILE = ['energia_mocowa', 'wsp_mocowy', 'godziny', 'syrena'];

/** Not offered here: the data has been cleaned already, and all amounts are net. */
export const SETTLED = [
  'taryfa',
  'profil',
  'kwota',
  'vat',
  'strefy',
  ...Object.values(readingOptions).map(({ name }) => name),
];

/** Terms of the contract that change the amount when the data has such a series, and that are easily forgotten. */
function raisedByData({ others }: Profile, { voltage }: Group): string[] {
  const reactive = (others.inductive || others.capacitive) && voltage === 'nN';
  return [...(others.fed ? ['prosument'] : []), ...(reactive ? ['bierna'] : [])];
}

/** The bills of a profile, with the fields that its group needs. */
export function meterForm(choice: Choice, groupName: string, clean: CleanProfile, { answers, added }: Filled): Form {
  const { profile, grid } = clean;
  const period = periodOf(profile);
  const declaration = findDeclaration('RACHUNEK_PROFIL');
  const bare: Form = {
    declaration,
    choice,
    answers: { ...answers, grupa: groupName, profil: { grid } },
    options: [],
    skipped: [],
  };
  const group = groupOf(bare);
  const needed = neededInputs(bare, period).filter((name) => !FROM_PROFILE.includes(name));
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
    options: [...needed, 'napiecie', ...raisedByData(profile, group), ...added],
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
