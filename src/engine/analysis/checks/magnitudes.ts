import { unbelievable } from '../../tariff/believable';
import type { Row, Tariff } from '../../tariff/model';
import { usualBasis } from '../../tariff/rates';
import { aboutValue, type Finding } from './finding';
import type { Probe } from './probes';
import { checkMessages } from './words';

export function pricedRows(tariff: Tariff): Row[] {
  return tariff.table.filter((row) => row.price && !row.price.value.isZero());
}

export function sizeOf(row: Row): number {
  return row.price?.value.toNumber() ?? 0;
}

export function unitFindings(tariff: Tariff): Finding[] {
  return pricedRows(tariff).flatMap((row) => {
    const side = row.price && unbelievable(row.code, row.price.basis, row.price.value);
    return side ? aboutValue(row, 'blad', 'jednostka', checkMessages.wrongUnit(row, side === 'high')) : [];
  });
}

/** A rate by the month where the group pays by the kW, or the reverse. */
export function basisFindings(probes: readonly Probe[]): Finding[] {
  return probes.flatMap(({ customer: { group }, code, row }): Finding[] => {
    const usual = usualBasis(group, code);
    if (!row?.price || row.price.value.isZero() || code === 'mocowa' || row.price.basis === usual) return [];
    const text = checkMessages.unusualBasis(row, usual);
    return [{ level: 'ostrzezenie', code: 'jednostka', group: group.name, line: row.line, column: 'jednostka', text }];
  });
}
