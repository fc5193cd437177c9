import { type Day, overlap } from '../basics/day';
import { type TaryfaError, unknownFigure } from '../basics/errors';
import { AS_ON } from './as-on';
import { writeConditions } from './conditions';
import type { Customer } from './customer';
import { evidenceNotes } from './lookup';
import type { Row } from './model';
import { isDoubtful, nationalRows, rateRows, rateSource } from './rate-source';
import { rateMessages } from './rate-words';
import type { NotedValue } from './scenario';
import type { Basis } from './units';
import { inTariffPrices } from './vat';
import { NONE, QUALITY, type RateCode, STATUTORY_CODES } from './vocabulary';
import { WHOLE_DAY } from './zone-names';

/** In zł/kWh, zł/kW/month or zł/month, net or gross as the tariff prints it. */
export interface Rate extends NotedValue {
  readonly basis: Basis;
  readonly clause: string;
}

/** The rate that the table and the law give, before any scenario. */
export function tariffRate(customer: Customer, code: RateCode, zone: string, day: Day | undefined): Rate | undefined {
  const { row, loan } = rateSource(customer, code, zone, day);
  if (row?.word === NONE) return undefined;
  if (!row?.price) throw missingRate(customer, code, zone, day, row);
  if (isDoubtful(row)) throw unknownFigure(rateMessages.doubtful(customer.group.name, row), `stawka.${code}`);
  const { basis } = row.price;
  const value = inTariffPrices(row.price.value, row, customer.tariff, day);
  const notes = evidenceNotes(row);
  if (row.evidence === '' && value.isZero() && !STATUTORY_CODES.includes(code)) notes.push(rateMessages.zeroRate);
  if (!loan) return { value, basis, clause: row.clause, notes };
  notes.push(rateMessages.borrowed(loan.share, loan.group));
  return { value: value.times(loan.share), basis, clause: loan.clause, notes };
}

function missingRate(customer: Customer, code: RateCode, zone: string, day: Day | undefined, row?: Row): TaryfaError {
  const option = `stawka.${code}`;
  const on = day === undefined ? day : (customer.tariff.asOn?.day ?? day);
  if (STATUTORY_CODES.includes(code)) {
    const instead = knownWithinTariff(customer, code) ? AS_ON : undefined;
    return unknownFigure(rateMessages.noNationalRate(code, on, instead !== undefined), option, {
      instead,
      reason: rateMessages.noNationalRates(on),
    });
  }
  const inForce = rateRows(customer, code).filter(({ from, to }) => day === undefined || (day >= from && day <= to));
  const variants = [...new Set(inForce.map(({ conditions }) => writeConditions(conditions)))].filter(Boolean);
  const { tariff, group } = customer;
  if (row) return unknownFigure(rateMessages.unknownRate(tariff.id, code, row.label), option);
  const member = zone === '' || (zone === WHOLE_DAY && code !== QUALITY) ? code : `${code}.${zone}`;
  return unknownFigure(
    rateMessages.noRate(tariff.id, group.name, member, on, variants),
    code === QUALITY ? `stawka.${member}` : option,
    { reason: rateMessages.noRates(tariff.id, group.name, on) },
  );
}

/** Whether some day of the tariff has the rate, so that prices as on that day would do. */
function knownWithinTariff(customer: Customer, code: RateCode): boolean {
  const { asOn, validity } = customer.tariff;
  const known = [...rateRows(customer, code), ...nationalRows(customer, code)].filter(({ price }) => price);
  return !asOn && known.some((row) => overlap(row, validity));
}
