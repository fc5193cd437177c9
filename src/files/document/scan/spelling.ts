import { distance } from 'fastest-levenshtein';
import { runsOf, sortedBy } from '../layout/lists';
import type { Reading } from './recognise';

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

/** Two words may be a figure that lost its comma, or a unit that lost its slash. */
export function rejoined(readings: readonly Reading[]): Reading[] {
  const [first, second] = readings;
  if (readings.length === 2 && /^(0 \d{2,5}|\d{1,3} \d\d)$/.test(`${first!.text} ${second!.text}`))
    return [{ ...first!, right: second!.right, text: `${first!.text},${second!.text}`, confidence: 0 }];
  const units = runsOf(readings, ({ text }, last) => /^[[(]?z[łtl]\/?$/.test(last.text) && /^\/?[kM]W/i.test(text));
  return units.map(([word, rest]) =>
    rest ? { ...word!, right: rest.right, text: `${word!.text}/${rest.text}`.replace(/\/+/, '/') } : word!,
  );
}
