import { dateOf, type Day } from '../../basics/day';
import { checkMessages } from './words';
import { judge } from '../../tariff/conditions';
import { pickRow } from '../../tariff/lookup';
import type { Row, Tariff } from '../../tariff/model';
import { nationalRows } from '../../tariff/rate-source';
import { parseRateUnit } from '../../tariff/units';
import { inTariffPrices } from '../../tariff/vat';
import { STATUTORY_CODES } from '../../tariff/vocabulary';
import { halfDigit } from './derived-rates';
import { aboutValue, type Finding } from './finding';
import type { Probe } from './probes';

/** A statutory or quality rate in the table that differs from the national one of the same day. */
export function nationalFindings(probes: readonly Probe[]): Finding[] {
  const reported = new Set<string>();
  return probes.flatMap((probe) => {
    const { row, day, customer } = probe;
    if (!row?.price || day === undefined || !customer.tariff.rows.includes(row)) return [];
    const national = nationalRow(probe, row, day);
    const key = `${row.line} ${national?.line}`;
    if (!national?.number || reported.has(key)) return [];
    const net = national.number.times(parseRateUnit(national.unit)?.factor ?? 1);
    const rounded = probe.code === 'jakosciowa' || customer.tariff.gross;
    const gap = row.price.value.minus(inTariffPrices(net, national, customer.tariff, day));
    if (gap.abs().lte(rounded ? halfDigit(row) : 0)) return [];
    reported.add(key);
    const level = national.evidence === 'P' ? 'blad' : 'ostrzezenie';
    return aboutValue(row, level, 'krajowa', checkMessages.notNational(row, national, day));
  });
}

function nationalRow({ customer, code }: Probe, own: Row, day: Day): Row | undefined {
  const { tariff, facts } = customer;
  if (code === 'jakosciowa' && facts.odbiorca !== 'specjalny' && own.zone === '') {
    return pickRow(tariff.law.national.rules.get('jakosciowa_krajowa') ?? [], facts, day);
  }
  if (!STATUTORY_CODES.includes(code)) return undefined;
  const fits = (row: Row): boolean =>
    row.price?.basis === own.price?.basis && judge(row.conditions, facts, day) === true;
  return pickRow(nationalRows(customer, code), facts, day, fits);
}

/** Service credits rest on the average wage of the year before the tariff was approved. */
export function wageFindings(tariff: Tariff): Finding[] {
  const printed = tariff.sheet.rules.get('wynagrodzenie')?.at(-1);
  if (!printed?.number || tariff.approved === undefined) return [];
  const year = dateOf(tariff.approved).year - 1;
  const due = pickRow(tariff.law.national.rules.get('wynagrodzenie_krajowe') ?? [], { rok: year });
  const sound = due?.number ? due.number.eq(printed.number) : judge(printed.conditions, { rok: year }) !== false;
  return sound
    ? []
    : aboutValue(printed, 'ostrzezenie', 'wynagrodzenie', checkMessages.wage(printed.number, year, due?.number));
}
