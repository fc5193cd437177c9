import type { Period } from '../../basics/day';
import { invalid } from '../../basics/errors';
import { parseDate } from '../../basics/typed-date';
import { buildGroups } from '../groups';
import { rowFault } from '../lookup';
import type { Law, Row, Tariff } from '../model';
import { sheetOf } from '../sheet';
import { tableMessages } from '../table-words';

interface Version extends Period {
  readonly rows: readonly Row[];
}

/** Several versions, one under another, make one tariff whose rows carry the dates of their version. */
export function buildTariff(table: readonly Row[], law: Law): Tariff {
  const versions = splitVersions(table);
  const latest = versions.at(-1)?.rows ?? [];
  const rows = versions.length === 1 ? table : versions.flatMap((_, index) => datedRows(versions, index));
  const gross = heading(latest, 'ceny') === 'brutto';
  if (versions.some((version) => (heading(version.rows, 'ceny') === 'brutto') !== gross)) {
    throw invalid(tableMessages.mixedPrices, 'taryfa');
  }
  return {
    id: heading(latest, 'id') || 'wlasna',
    operator: heading(latest, 'operator'),
    decision: heading(latest, 'decyzja'),
    approved: parseDate(heading(latest, 'zatwierdzono')),
    source: heading(latest, 'zrodlo'),
    remark: heading(latest, 'uwaga'),
    validity: { from: versions[0]?.from ?? -Infinity, to: versions.at(-1)?.to ?? Infinity },
    versions: versions.length,
    gross,
    inherits: heading(latest, 'reguly_domyslne') !== 'nie',
    table,
    rows,
    groups: buildGroups(rows),
    sheet: sheetOf(rows.filter((row) => row.groups.length === 0)),
    law,
  };
}

function heading(rows: readonly Row[], code: string): string {
  return rows.find((row) => row.kind === 'taryfa' && row.code === code)?.word ?? '';
}

/** A heading row that is met again starts the next version. */
function splitVersions(table: readonly Row[]): Version[] {
  let current: Row[] = [];
  const parts = [current];
  for (const row of table) {
    const repeated = row.kind === 'taryfa' && current.some(({ kind, code }) => kind === 'taryfa' && code === row.code);
    if (repeated) parts.push((current = []));
    current.push(row);
  }
  const versions = parts.map((rows) => ({
    rows,
    from: parseDate(heading(rows, 'poczatek')) ?? -Infinity,
    to: parseDate(heading(rows, 'koniec')) ?? Infinity,
  }));
  const twin = versions.find((version, index) => versions.slice(0, index).some(({ from }) => from === version.from));
  if (twin) throw rowFault(twin.rows[0] ?? { line: 0 }, tableMessages.undatedVersion);
  return versions.sort((earlier, later) => earlier.from - later.from);
}

/** A version ends the day before the next starts. The outer ends stay open for `poza_okresem`. */
function datedRows(versions: readonly Version[], index: number): Row[] {
  const [version, next] = [versions[index], versions[index + 1]];
  if (!version) return [];
  const from = index === 0 ? -Infinity : version.from;
  const to = next ? Math.min(version.to, next.from - 1) : Infinity;
  return version.rows
    .map((row) => ({ ...row, from: Math.max(row.from, from), to: Math.min(row.to, to) }))
    .filter((row) => row.from <= row.to);
}
