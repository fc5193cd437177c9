import { distance } from 'fastest-levenshtein';
import { sortedBy } from '../layout/lists';

const UNITS = [
  'zł/kWh',
  'zł/MWh',
  'zł/kW/m-c',
  'zł/MW/m-c',
  'zł/m-c',
  'zł/kW',
  'zł/MW',
  'zł/Mvarh',
  'zł/kvarh',
  'zł/miesiąc',
  'zł/kW/miesiąc',
  'zł/MW/miesiąc',
  'zł/m',
];
const RUN_ON = /(?<=\p{L}{3})(?=stawk[ai]|sieciow|opłaty|zmienny|stały|wysokości|jakościow|abonament|taryfow)/giu;

/** Mends the words that a recogniser has no dictionary for. A unit is mended only where one alone is near. */
export function respelt(text: string): string {
  const [, open = '', body = '', close = ''] =
    /^([[(|Il]?)(z.{2,14}?)([\])|jJ]?[,.;:]?)$/i.exec(text.replace('Ww', 'W')) ?? [];
  const gapTo = (unit: string): number =>
    distance(body.toLowerCase(), unit.toLowerCase()) + (unit.length === body.length ? 0 : 0.25);
  const [best, next] = sortedBy(UNITS, gapTo);
  const isUnit =
    /[/-]|w[hn]$/i.test(body) && gapTo(best!) < (body.length > 5 ? 2.5 : 1.5) && gapTo(best!) < gapTo(next!);
  return isUnit ? open.replace(/[|Il]/, '[') + best! + close.replace(/[|jJ]/, ']') : text.replace(RUN_ON, ' ');
}

/** Whether two words are a figure that lost its comma, or a unit that lost its slash; and if so, the whole. */
export function rejoined(first: string, second: string): string | undefined {
  if (/^\d{1,3}$/.test(first) && (first === '0' ? /^\d{2,5}$/ : /^\d\d$/).test(second)) return `${first},${second}`;
  return /^[[(]z[łtl]$/.test(first) && /^[kM]W/i.test(second) ? `${first}/${second}` : undefined;
}
