import type { Grid } from '../../basics/cell';
import { testsFact } from '../../tariff/conditions';
import { QUALITY, type RateCode, STATUTORY_CODES } from '../../tariff/vocabulary';
import { combined, type Meaning, meaningOf, NO_MEANING, qualifies } from '../labels/meaning';
import type { Entry } from './entries';
import { type Figure, tokensOf } from './figures';
import { hasFigures, type Line } from './line';
import { layoutDoubts } from './words';

/** How many characters after a component's name a figure may still be its rate. */
const REACH = 700;
const UNIT_REACH = 24;
const OPENS_WITH_UNIT = /^[\s*]*(z|2[lt1]?\/|PLN)/;

/** The rates that running text gives: a figure, its unit, and the component last named before it. */
export function sentenceEntries(grid: Grid, lines: readonly Line[]): Entry[] {
  const entries: Entry[] = [];
  let topic = NO_MEANING;
  let distance = 0;
  let turns: RateCode[] = [];
  /** The words since the last figure. */
  let lead = '';
  const pass = (words: string): void => {
    lead = `${lead} ${words}`.slice(-REACH);
    distance += words.trim().length;
    if (distance > REACH) topic = NO_MEANING;
  };
  const filled = lines.filter(({ words }) => words !== '');
  for (const [index, line] of filled.entries()) {
    const { row, column } = line;
    if (hasFigures(line)) [topic, lead] = [NO_MEANING, ''];
    if (hasFigures(line) || column === undefined) {
      for (const label of hasFigures(line) ? [] : line.labels) pass(label.words);
      continue;
    }
    const text = String(grid[row]![column]);
    let passed = 0;
    for (const token of tokensOf(text)) {
      const after = `${text.slice(token.to)} ${filled[index + 1]?.words ?? ''}`;
      const units =
        token.free && OPENS_WITH_UNIT.test(after) ? meaningOf(after.trim().slice(0, UNIT_REACH)).units.slice(0, 1) : [];
      if (units.length === 0) continue;
      pass(text.slice(passed, token.from));
      const named = lastNamed(lead);
      if (named) [topic, distance] = [named.meaning, named.distance];
      const aside = /^[^;.(]{0,20}(\([^)]*\)?|(?:dla|przy|w strefie) [^;,]*)/.exec(text.slice(token.to))?.[1] ?? '';
      const item = meaningOf((named?.words ?? lead).split(';').at(-1)!);
      const trailing =
        item.conditions.length === 0 &&
        (item.zones.length === 0 || topic.codes.at(-1) === 'mocowa') &&
        !/\d,\d/.test(aside);
      // `Stawki A i B wynoszą odpowiednio …` gives one figure to each, in order.
      if (named && /odpowiednio/.test(lead)) turns = [...topic.codes];
      else if (named) turns = [];
      const own = turns.length > 0 ? { ...topic, codes: turns.splice(0, 1) } : topic;
      const said = combined(item, trailing ? meaningOf(aside) : undefined, { ...NO_MEANING, units });
      // A further quality rate that names no zone may be for one whose name was not understood.
      const vague = !named && own.codes.at(-1) === QUALITY && !qualifies(said);
      const entry = entryOf({ ...token, row, column }, own, said);
      entries.push(vague ? { ...entry, doubts: [layoutDoubts.row] } : entry);
      passed = trailing && aside ? text.indexOf(aside, token.to) + aside.length : token.to;
      lead = '';
    }
    pass(text.slice(passed));
  }
  return entries;
}

/** The last clause that names a component, and the words from there on. */
function lastNamed(lead: string): { meaning: Meaning; words: string; distance: number } | undefined {
  const clauses = lead.split(/(?=[.:;]\s+\p{Lu}|\s(?:We wszystkich|Staw(?:ka|ki|kę) ))/u);
  for (let index = clauses.length - 1; index >= 0; index--) {
    const meaning = meaningOf(clauses[index]!);
    const words = clauses.slice(index).join('');
    if (meaning.codes.length > 0) return { meaning, words, distance: words.length };
  }
  return undefined;
}

function entryOf(figure: Figure, topic: Meaning, item: Meaning): Entry {
  const code: RateCode | undefined = topic.codes.at(-1);
  const national = STATUTORY_CODES.includes(code ?? '');
  const groups = national ? [] : item.groups.length > 0 ? item.groups : topic.groups;
  const known = code && code !== 'energia' && !item.foreign && (national || code === 'jakosciowa' || groups.length > 0);
  const banded = testsFact(item, 'zuzycie_roczne') && item.units[0]?.basis === 'month';
  const meaning = {
    ...item,
    codes: known ? [code] : [],
    groups,
    zones: national ? [] : item.zones,
    conditions: item.conditions.filter(({ fact }) => (fact === 'zuzycie_roczne' ? banded : !national)),
    year: item.year ?? topic.year,
    strange: [],
    mark: undefined,
  };
  return { figure, meaning, units: [], doubts: topic.codes.length > 1 ? [layoutDoubts.component] : [] };
}
