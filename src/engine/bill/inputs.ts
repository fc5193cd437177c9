import type { Period } from '../basics/day';
import type { Decimal } from '../basics/decimal';
import { orError, TaryfaError } from '../basics/errors';
import { isCalendarFact } from '../tariff/conditions';
import { customerOf, withLeastPower } from '../tariff/customer';
import { ruleHolds, ruleRows } from '../tariff/lookup';
import type { Group, Row, Tariff } from '../tariff/model';
import { QUALITY_ENERGY, qualityStretches } from '../tariff/quality-zones';
import { abolition, nationalRows, rateRows } from '../tariff/rate-source';
import { NONE, RATE_CODES } from '../tariff/vocabulary';

/** The option or argument behind a fact, where the names differ. */
const ASKED_AS: Readonly<Record<string, string>> = { zuzycie: 'zuzycie_bazowe', ceny: 'limit_pozostaly' };

/**
 * The arguments and options, beside dates and energy, that this group's bill depends on, for a form to show.
 * Which capacity input is needed can depend on the power, so ask again when it changes. Under `stan_na`, pass `tariffAsOn`.
 */
export function billInputs(tariff: Tariff, group: Group, period: Period, power?: Decimal): string[] {
  const customer = customerOf(tariff, group, {}, { power });
  const inForce = (row: Row): boolean => row.from <= period.to && row.to >= period.from;
  const charged = RATE_CODES.filter((code) => code !== 'mocowa' && !abolition(tariff, code, period.from));
  const rates = charged.flatMap((code) => rateRows(customer, code).filter(inForce));
  const rules = ['grupa_bazowa', 'moc_domyslna'].flatMap((code) => ruleRows(customer, code));
  const facts = [...rates, ...rules].flatMap((row) => row.conditions.map(({ fact }) => fact));
  const inputs = facts.filter((fact) => !isCalendarFact(fact) && fact !== 'cel').map((fact) => ASKED_AS[fact] ?? fact);
  if (rates.some((row) => row.price?.basis === 'kW')) inputs.unshift('moc');
  if (group.purpose === 'bez_licznika')
    inputs.push('godziny', ...(ruleRows(customer, 'syrena').length > 0 ? ['syrena'] : []));
  const capacityRows = [...rateRows(customer, 'mocowa'), ...nationalRows(customer, 'mocowa')];
  if (!capacityRows.some((row) => row.word === NONE && row.from <= period.from && row.to >= period.to)) {
    const surelyHolds = (rule: string): boolean => orError(() => ruleHolds(customer, rule, period.to)) === true;
    const banded = surelyHolds('mocowa_ryczalt');
    inputs.push(banded ? 'zuzycie_roczne' : 'energia_mocowa');
    if (!banded && surelyHolds('wsp_mocowy')) inputs.push('wsp_mocowy');
  }
  const stretches = orError(() => qualityStretches(withLeastPower(customer), period));
  const zones = stretches instanceof TaryfaError ? [] : stretches.flatMap((stretch) => stretch.zones);
  inputs.push(...zones.map((zone) => `${QUALITY_ENERGY}.${zone}`));
  // Special customers are supplied at 110 kV or more.
  const settled = [...(group.voltage ? ['napiecie'] : []), ...(group.voltage === 'WN' ? [] : ['odbiorca'])];
  return [...new Set(inputs)].filter((name) => !settled.includes(name));
}
