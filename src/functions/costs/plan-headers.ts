import type { Cost, PlanRow, Volume } from '../../engine/analysis/costs/plan';
import { type Cell, tidy } from '../../engine/basics/cell';
import { invalid } from '../../engine/basics/errors';
import { closest, fold, keyOf } from '../../engine/basics/spelling';
import type { Text } from '../../engine/basics/text';
import { knownZoneLabel, zoneCodeOf } from '../../engine/tariff/zone-names';
import { planMessages } from './words';

const NAME_AND_UNIT =
  /^(.*?)(?: ?[[(]([^[\]()]*)[\])]|,?(?: w)? ((?:[kMG]Wh?|(?:tys\.? ?|mln )?(?:z[łl]|PLN)|%)(?:\/rok)?))?$/i;
const ZONED = /^(energia|waga)([ .:_-]+)(?:w )?(?:stref\w* )?(.+)$/;

/** Headers as people word them, in Polish and as an English pane writes them. */
const SPELLINGS: readonly (readonly [key: string, spelling: RegExp])[] = [
  ['pozycja', /^(nazwa|pozycja|wyszczegolnienie|item$)/],
  ['kwota', /^(wartosc|kwota(roczna|netto)|amount)$/],
  ['rodzaj', /^(rodzaj|typ|kind)(kosztu|kosztow)?$/],
  ['napiecie', /napieci|^voltage$/],
  ['klucz', /^(klucz|key$)/],
  ['grupy', /^((tylko)?grupy(taryfowe)?|(only)?groups)$/],
  ['grupa', /^(grupataryfowa|group)$/],
  ['liczniki', /^((liczba|ilosc)(licznikow|ukladow\w*)|meters)$/],
  ['moc', /^(mocumowna|power)$/],
  ['energia', /^(energia(czynna|roczna|razem|ogolem)|zuzycie)$/],
  ['udzialstalych', /^((limit|udzial|maks)\w*stalych|fixedsharecap)$/],
  ['fazy', /^(liczbafaz|phases)$/],
  ['uwagi', /^(lp\.?|opis|komentarz|notes|kosztwlasny|owncost)$/],
];

export function nameAndUnit(header: Cell): { name: string; unit: string } {
  const [, name = '', bracketed, bare = ''] = NAME_AND_UNIT.exec(tidy(header)) ?? [];
  return { name, unit: bracketed ?? bare };
}

/** One key for every spelling of a header, or of a cost's key that names it. A zone of the user's own follows a dot. */
export function columnKey(header: Cell): string {
  const name = fold(nameAndUnit(header).name)
    .replace(/^energy\b/, 'energia')
    .replace(/^weight\b/, 'waga');
  const [, head, joint, words = ''] = ZONED.exec(name) ?? [];
  const zone = zoneCodeOf(words.replace(/ej$/, 'a'));
  if (head && knownZoneLabel(zone)) return `${head}.${zone}`;
  if (joint === '.') return `${head}.${zoneCodeOf(words)}`;
  return SPELLINGS.find(([, spelling]) => spelling.test(keyOf(name)))?.[0] ?? keyOf(name);
}

/** A table's rows, and the headers of its filled columns that have no meaning of their own. */
export interface PlanTable<Item> {
  readonly items: readonly Item[];
  readonly others: readonly string[];
  /** The columns that it may have. */
  readonly known: readonly string[];
}

/** Names the columns that nothing reads. One that was likely meant to be read is refused, since the rates would be wrong. */
export function unusedColumns(volumes: PlanTable<Volume>, costs?: PlanTable<Cost>): Text[] {
  const keys = costs?.items.map(({ key }) => columnKey(key)) ?? [];
  const unused = (table: PlanRow['table'], { others, known }: PlanTable<unknown>, used: readonly string[]): string[] =>
    others.filter((header) => {
      const key = columnKey(header);
      if (used.includes(key)) return false;
      const meant = /^(energia|waga)/.exec(key)?.[0].concat('.STREFA') ?? closest(key, known);
      if (meant) throw invalid(planMessages.nearColumn(table, header, meant), table);
      return true;
    });
  const headers = [...(costs ? unused('koszty', costs, []) : []), ...unused('wolumeny', volumes, keys)];
  return headers.length > 0 ? [planMessages.unusedColumns(headers)] : [];
}
