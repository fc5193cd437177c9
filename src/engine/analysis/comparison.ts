import type { Statement } from '../tariff/line';
import { netTotal } from '../tariff/totals';
import { orError, TaryfaError, unavailable } from '../basics/errors';
import { decisionMessages } from './decision-words';
import { type Decimal, sum } from '../basics/decimal';
import { GroupMeter } from '../profile/group-meter';
import type { HourlyMeter } from '../profile/hourly-meter';
import { billProfile } from '../profile/monthly-bills';
import type { ProfileOptions } from '../profile/profile-options';
import { clocksInTariff } from '../profile/zone-labels';
import { tariffAsOn } from '../tariff/as-on';
import type { Group, Tariff } from '../tariff/model';
import { type Applicant, openGroups } from '../tariff/open-groups';
import { checkScenario, withIdleNote } from '../tariff/scenario';
import { type Text, verbatim } from '../basics/text';

export type ComparisonOptions = Omit<ProfileOptions, 'zonesFrom'> & Omit<Applicant, 'power'>;

export interface Offer {
  readonly tariff: Tariff;
  /** Undefined where the tariff has no group for this customer. */
  readonly group?: Group;
  /** The net total, or why there is none. */
  readonly net: Decimal | TaryfaError;
  readonly notes: readonly Text[];
}

/** Every open group of every tariff, the cheapest first. Those that cannot be billed come last. */
export function compareGroups(
  meter: HourlyMeter,
  tariffs: readonly Tariff[],
  power: Decimal,
  options: ComparisonOptions,
): Offer[] {
  const applicant = { ...options, power: power.toNumber() };
  const held = tariffs.map((tariff) => orError(() => tariffAsOn(tariff, options.asOn)));
  const fitsLabels = (tariff: Tariff | TaryfaError): boolean =>
    !(tariff instanceof TaryfaError) && clocksInTariff(meter, tariff, options.freeDays).length > 0;
  const offers = held.flatMap((tariff, place): Offer[] => {
    if (tariff instanceof TaryfaError) return [{ tariff: tariffs[place]!, net: tariff, notes: [tariff.text] }];
    // The data's zone labels are one operator's, and no fault under the others.
    const isForeign = held.length > 1 && meter.profile.zones && !fitsLabels(tariff) && held.some(fitsLabels);
    const own: ProfileOptions = isForeign ? { ...options, zonesFrom: 'taryfa' } : options;
    const groups = openGroups(tariff, applicant);
    if (groups.length > 0) return groups.map((group) => offerOf(meter, tariff, group, power, own));
    const net = unavailable(decisionMessages.noOpenGroup(tariff.id), 'napiecie');
    return [{ tariff, net, notes: [net.text] }];
  });
  const failure = commonFailure(offers);
  if (failure) throw failure;
  offers.sort(({ net: first }, { net: second }) => {
    if (first instanceof TaryfaError) return second instanceof TaryfaError ? 0 : 1;
    return second instanceof TaryfaError ? -1 : first.cmp(second);
  });
  const [first, ...others] = withCommonNotesOnce(offers);
  if (!first) return [];
  const isPriced = options.energyPrices !== undefined || options.components?.includes('energia');
  return [isPriced ? first : { ...first, notes: [...first.notes, decisionMessages.distributionAlone] }, ...others];
}

/** What holds for every billed group is said in the first row only, so that each group's own notes stand out. */
function withCommonNotesOnce(offers: Offer[]): Offer[] {
  const [first, ...others] = offers.filter(({ net }) => !(net instanceof TaryfaError));
  const holds = (notes: readonly Text[], note: Text): boolean => notes.some(({ en }) => en === note.en);
  const common = first?.notes.filter((note) => others.every(({ notes }) => holds(notes, note))) ?? [];
  if (others.length === 0 || common.length === 0) return offers;
  return offers.map((offer) => {
    const own = offer.notes.filter((note) => !holds(common, note));
    return { ...offer, notes: offer === first ? [...own, decisionMessages.forAllGroups, ...common] : own };
  });
}

function offerOf(meter: HourlyMeter, tariff: Tariff, group: Group, power: Decimal, options: ProfileOptions): Offer {
  const remarks = group.remark === '' ? [] : [verbatim(group.remark)];
  try {
    checkScenario(options, tariff);
    const statement = billProfile(new GroupMeter(meter, tariff, group, options), power);
    return {
      tariff,
      group,
      net: netTotal(statement),
      notes: [...remarks, ...excessNotes(statement), ...withIdleNote(options, statement).notes],
    };
  } catch (error) {
    if (!(error instanceof TaryfaError)) throw error;
    return { tariff, group, net: error, notes: [error.text, ...remarks] };
  }
}

function excessNotes(statement: Statement): Text[] {
  const amounts = statement.lines.filter(({ code }) => code === 'przekroczenie').map(({ amount }) => amount);
  return amounts.length > 0 ? [decisionMessages.includesExcess(sum(amounts))] : [];
}

/** One cause that stops every group lies in the formula, so it is the formula's error. A lone group keeps its row. */
function commonFailure(offers: readonly Offer[]): TaryfaError | undefined {
  const [{ net: cause, group } = {}, ...others] = offers;
  if (!(cause instanceof TaryfaError)) return undefined;
  if (others.length === 0) return group && cause.needs?.startsWith('stawka.') ? undefined : cause;
  const causes = offers.flatMap(({ net }) => (net instanceof TaryfaError ? net : []));
  if (causes.length < offers.length) return undefined;
  const alike = (one: TaryfaError): number => causes.filter(({ message }) => message === one.message).length;
  const [commonest = cause] = [...causes].sort((first, second) => alike(second) - alike(first));
  // Groups that all lack one input may each lack others besides.
  const lackedByAll = (name: string): boolean =>
    !name.startsWith('stawka.') && causes.every(({ missing }) => missing.includes(name));
  return alike(commonest) === causes.length || commonest.missing.some(lackedByAll) ? commonest : undefined;
}
