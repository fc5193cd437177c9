import { type Day, isoDate } from '../../basics/day';
import { writeConditions } from '../conditions';
import { findGroup, namesGroup } from '../groups';
import type { Group, Row, Tariff } from '../model';
import { COLUMNS } from '../vocabulary';

/** The table that reads back as the same tariff; with a group, only what that group needs. */
export function writeTable(tariff: Tariff, group?: Group): (string | number)[][] {
  const rows = group ? rowsFor(tariff, group) : tariff.table;
  return [[...COLUMNS], ...rows.map(cellsOf)];
}

function rowsFor(tariff: Tariff, group: Group): Row[] {
  const bases = (group.sheet.rules.get('grupa_bazowa') ?? []).map((row) => findGroup(tariff, row.word));
  const kept = [...new Set([group, ...bases])];
  return tariff.table.flatMap((row) => {
    if (row.groups.length === 0) return [row];
    const groups = kept.filter((candidate) => namesGroup(row, candidate)).map(({ name }) => name);
    return groups.length === 0 ? [] : [{ ...row, groups }];
  });
}

function cellsOf(row: Row): (string | number)[] {
  const date = (day: Day): string => (Number.isFinite(day) ? isoDate(day) : '');
  return [
    row.kind,
    row.groups.join(', '),
    row.code,
    row.zone,
    writeConditions(row.conditions),
    row.number?.toNumber() ?? row.word,
    row.unit,
    date(row.from),
    date(row.to),
    row.clause,
    row.label,
    row.evidence,
  ];
}
