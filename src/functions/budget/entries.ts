import type { Entry } from '../../engine/analysis/budget/budget';
import { covers } from '../../engine/analysis/budget/site-row';
import type { Grid } from '../../engine/basics/cell';
import { dayOf } from '../../engine/basics/day';
import type { Decimal } from '../../engine/basics/decimal';
import { invalid, TaryfaError } from '../../engine/basics/errors';
import { keyOf } from '../../engine/basics/spelling';
import { type Text, text } from '../../engine/basics/text';
import { parseNumber } from '../../engine/basics/typed-number';
import type { Tariff } from '../../engine/tariff/model';
import { findBundled } from '../../tariffs/bundled';
import { amountOption } from '../money';
import { portfolioOptions, readPortfolio, type TableSpec } from '../portfolio/read-table';
import { optional } from '../value-type';
import { oneCell } from '../values/cells';
import { choice, share } from '../values/scalars';
import { budgetInputMessages } from './words';

const anyChange = share({ min: -1, max: 10 });

/** A bare 3 is far likelier to mean 3%, or 3 MWh, than 300%. */
const volumeChange: typeof anyChange = {
  ...anyChange,
  read(input, name): Decimal {
    const cell = oneCell(input, name);
    if (parseNumber(cell)?.abs().gte(1)) throw invalid(budgetInputMessages.bareVolume(cell), name);
    return anyChange.read(input, name);
  },
};

/** With a unit of energy, a column so headed holds the use itself. */
const VOLUME_IN_KWH = /^wolumen(?=.*[kMG]Wh)/i;
const HEADER_ROWS = 10;

/** Each is an option of the formula, and may be a column. */
export const rowOptions = {
  ...portfolioOptions,
  amount: { ...amountOption, help: text('brutto dolicza VAT; domyślnie netto', 'brutto adds VAT; net by default') },
  volume: optional('wolumen', volumeChange, text('Zmiana zużycia, np. 3%', 'The change in use, such as 3%')),
  qualitySplit: optional(
    'podzial_jakosciowej',
    choice(['godziny']),
    text(
      'godziny: szacuje energię w strefach stawki jakościowej z liczby ich godzin, gdy tabela jej nie podaje',
      'godziny: estimates the energy in the zones of the quality rate from their hours, where the table lacks it',
    ),
  ),
};

export interface Sites {
  readonly entries: readonly Entry[];
  /** In the order in which the rows first use them. */
  readonly tariffs: readonly Tariff[];
  readonly notes: readonly Text[];
}

export function readSites(table: Grid, spec: Omit<TableSpec<typeof rowOptions>, 'fields'>): Sites {
  const retitled = table.map((cells, row) =>
    row < HEADER_ROWS
      ? cells.map((cell) => (typeof cell === 'string' ? cell.replace(VOLUME_IN_KWH, 'Zużycie') : cell))
      : cells,
  );
  const { columns, rows } = readPortfolio(retitled, { ...spec, fields: rowOptions });
  const entries: Entry[] = [];
  const tariffs = new Set<Tariff>();
  const leftOut: number[] = [];
  const notes = new Map(columns.remarks.map((note) => [note.pl, note]));
  for (const row of rows) {
    const { line, site, bill } = row;
    if (row.leftOut) leftOut.push(line);
    if (!bill) continue;
    entries.push({ line, site, row: bill });
    if (bill instanceof TaryfaError) continue;
    tariffs.add(bill.request.tariff);
    for (const note of bill.notes) notes.set(note.pl, note);
  }
  if (entries.length === 0) throw invalid(budgetInputMessages.noRows, 'tabela');
  const skipped = leftOut.length > 0 ? [budgetInputMessages.leftOut(leftOut)] : [];
  return { entries, tariffs: [...tariffs], notes: [...skipped, ...notes.values()] };
}

/** Each new tariff by the one that it replaces: the only one in the table, or the one in the same place of `replaced`. */
export function successorsOf(
  used: readonly Tariff[],
  fresh: readonly (Tariff | undefined)[],
  replaced: readonly string[] | undefined,
): Map<Tariff, Tariff> {
  const pairs = fresh.flatMap((successor, place) => {
    if (!successor || used.length === 0) return [];
    const name = replaced?.[place];
    const only = !replaced && place === 0 && used.length === 1 ? used[0] : undefined;
    const old = only ?? used.find((each) => name && (keyOf(each.id) === keyOf(name) || each === findBundled(name)));
    if (!old) throw invalid(budgetInputMessages.whichReplaced(used.map(({ id }) => id)), 'zastepuje');
    return [[old, successor] as const];
  });
  return new Map(pairs);
}

/** A tariff for the budget's year, given for rows that all name an older one, can only be meant to replace it. */
export function isMeantToReplace(usual: Tariff, used: readonly Tariff[], year: number): boolean {
  const end = { from: dayOf(year, 12, 31), to: dayOf(year, 12, 31) };
  return used.length === 1 && covers(usual, end) && !used.some((tariff) => covers(tariff, end));
}
