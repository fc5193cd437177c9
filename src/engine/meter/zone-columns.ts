import { Channel } from './channel';
import { rivalUnits } from './fault-words';
import * as fault from './series-fault-words';
import { isCumulative } from './registers';
import { RANK } from './vocabulary';

/** A sum may be rounded otherwise than its parts. */
const SUM_TOLERANCE = 0.01;
/** So are transformers named, which all draw at once. */
const BARE_NUMBER = /\b[TS] ?\d/i;

/** The channels, with the zones of each series, and their sum where it is given, made into one. */
export function withZonesJoined(channels: readonly Channel[]): Channel[] {
  const names = new Set(channels.filter(({ source }) => source.zone).map(({ source }) => source.meaning.name));
  const joined = [...names].map((name) => {
    const all = channels.filter(({ source }) => source.meaning.name === name);
    const [zones, whole] = [all.filter(({ source }) => source.zone), all.find(({ source }) => !source.zone)];
    return againstSum(join(zones), whole);
  });
  return [...joined, ...channels.filter(({ source }) => !names.has(source.meaning.name))];
}

function join(zones: readonly Channel[]): Channel {
  const [first, ...others] = zones as [Channel, ...Channel[]];
  const odd = others.find(({ source }) => source.unit !== first.source.unit);
  if (odd) throw rivalUnits(odd.rows[0]!);
  for (const zone of zones) zone.parser.checkMarks();
  const description = zones.map(({ source }) => source.description).join(' + ');
  const joined = new Channel({ ...first.source, description, zone: undefined }, first.length);
  const counting = zones.some((zone) => zone.source.meaning.saysRegister || isCumulative(zone));
  const filled = zones.filter(({ values, length }) => values.subarray(0, length).some(Number.isFinite));
  const before = first.stamps[0]! <= first.stamps[first.length - 1]! ? -1 : 1;
  const knownAt = (index: number): Channel[] => filled.filter(({ values }) => !Number.isNaN(values[index]));
  // Outside its hours a zone's use is blank, or 0 in every row; its register keeps its state.
  const fullRows = first.values.subarray(0, first.length).filter((_, index) => knownAt(index).length === filled.length);
  const blankIsLost = fullRows.length * 2 > first.length;
  const zoneOfRow = new Map<number, string>();
  let shared = 0;
  for (let index = 0; index < first.length; index++) {
    const known = knownAt(index);
    const total = known.reduce((sum, { values }) => sum + values[index]!, 0);
    const isMissing =
      known.length === 0 || (known.length < filled.length && (counting || (blankIsLost && total === 0)));
    joined.push(first.stamps[index]!, isMissing ? NaN : total, first.rows[index]!, first.tags[index]!);
    const drawing = known.filter(({ values }) => values[index]! > (counting ? values[index + before]! : 0));
    if (drawing.length > 0) zoneOfRow.set(first.rows[index]!, drawing.map(({ source }) => source.zone).join(' + '));
    if (drawing.length > 1) shared++;
  }
  if (shared * 2 > zoneOfRow.size && BARE_NUMBER.test(first.source.label)) throw fault.zonesAtOnce(description);
  joined.zoneOfRow = zoneOfRow;
  return joined;
}

/** A sum that disagrees with the zones is a fault, unless its header is clearer than theirs: then it is read alone. */
function againstSum(zones: Channel, whole: Channel | undefined): Channel {
  if (!whole || whole.source.unit !== zones.source.unit || isCumulative(whole) !== isCumulative(zones)) return zones;
  let [total, apart, worst, worstGap] = [0, 0, 0, 0];
  for (let index = 0; index < zones.length; index++) {
    const sum = whole.values[index]!;
    if (Number.isNaN(zones.values[index])) zones.values[index] = sum;
    const gap = Math.abs(zones.values[index]! - sum);
    if (Number.isNaN(gap)) continue;
    total += sum;
    apart += zones.values[index]! - sum;
    if (gap > worstGap) [worst, worstGap] = [index, gap];
  }
  const isClearer = whole.source.meaning.rank >= RANK.energy && whole.source.meaning.rank > zones.source.meaning.rank;
  if (Math.abs(apart) <= total * SUM_TOLERANCE) return zones;
  if (isClearer) return whole;
  throw fault.zonesAgainstSum(zones.rows[worst]!);
}
