import type { Day } from '../basics/day';
import type { Decimal } from '../basics/decimal';
import { unknownFigure } from '../basics/errors';
import type { Text } from '../basics/text';
import { testsFact } from '../tariff/conditions';
import type { Customer } from '../tariff/customer';
import { findFigure } from '../tariff/lookup';
import { rateRows } from '../tariff/rate-source';
import { QUALITY } from '../tariff/vocabulary';
import { qualityMessages } from './quality-words';

/**
 * The share of the quality rate that a special customer pays, where the table gives that in place of a rate of its own (§ 55).
 * Until the rate had zones, such a customer drew at 110 kV or more (energa-2026 2.15).
 */
export function specialRate(customer: Customer, day: Day | undefined): { share: Decimal; notes: Text[] } | undefined {
  const { facts, scenario, group, tariff } = customer;
  if (facts.odbiorca !== 'specjalny' || scenario.rates?.has(QUALITY)) return undefined;
  const rule = findFigure(customer, 'udzial_jakosciowej', day);
  if (rule) return { share: rule.number, notes: [qualityMessages.special(rule.number, rule.clause)] };
  const priced = rateRows(customer, QUALITY).some((row) => testsFact(row, 'odbiorca'));
  if (priced || (facts.napiecie !== 'WN' && !group.quality)) return undefined;
  throw unknownFigure(qualityMessages.noSpecialRate(tariff.id), `stawka.${QUALITY}`);
}
