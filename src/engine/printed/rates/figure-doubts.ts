import { unbelievable } from '../../tariff/believable';
import { STATUTORY_CODES } from '../../tariff/vocabulary';
import { isCharging } from '../labels/group-names';
import { layoutDoubts } from '../layout/words';
import { type Claim, doubt, gathered, isSure, priceOf } from './claim';
import { doubtWords } from './words';

/** Above these, in zł/kWh, zł/kW/month or zł/month, a figure is more likely misread than true. */
const GREATEST: Readonly<Record<string, number>> = {
  'sieciowa_zmienna kWh': 1.5,
  'sieciowa_stala kW': 80,
  'sieciowa_stala month': 99,
  'jakosciowa kWh': 0.25,
  'abonamentowa month': 99,
  'przejsciowa kW': 6,
  'przejsciowa month': 10,
  'oze kWh': 0.03,
  'kogeneracyjna kWh': 0.03,
  'mocowa kWh': 0.9,
  'mocowa month': 99,
};
const GREATEST_ABOVE_LOW_VOLTAGE = 0.6;

/**
 * The doubts that a figure earns by its digits and its size.
 * @param trimmed Whether the text comes from a spreadsheet, which drops trailing zeros.
 */
export function doubtFigures(claims: readonly Claim[], trimmed: boolean): void {
  const figures = claims.filter(({ figure }) => figure.value);
  for (const peers of gathered(figures, ({ code, unit }) => code + unit.name)) {
    // A tariff may print a component to places of its own, but then it does so throughout.
    const shown = new Set(peers.map(({ figure }) => figure.places ?? figure.value!.decimalPlaces()));
    const ownPlaces = shown.size === 1 && new Set(peers.map(({ figure }) => figure.printed)).size > 2;
    for (const claim of peers) {
      const { figure, unit, doubts } = claim;
      const places = figure.places ?? figure.value!.decimalPlaces();
      const mayBeShort = trimmed || figure.places === undefined || figure.value!.isZero();
      const odd = places > unit.places || (places < unit.places && !mayBeShort);
      if (figure.unsure) doubts.push(doubtWords.unsure);
      if (odd && !(ownPlaces && places > 1)) doubts.push(doubtWords.places(unit.places));
      else if (!isUsualSize(claim, places)) doubts.push(doubtWords.size(unit.name));
    }
  }
}

function isUsualSize(claim: Claim, places: number): boolean {
  const { code, group, zone, unit } = claim;
  const price = priceOf(claim)!;
  if (price.isZero()) return STATUTORY_CODES.includes(code) || code === 'abonamentowa' || code === 'przejsciowa';
  if (unbelievable(code, unit.basis, price)) return false;
  // Subscriptions at high voltage pass 100 zł; one with grosze has not lost its comma.
  if (code === 'abonamentowa' && places > 0 && !/^[CG]/.test(group)) return true;
  if (code !== 'sieciowa_zmienna') return price.lte(GREATEST[`${code} ${unit.basis}`] ?? Infinity);
  const greatest = /^[AB]/.test(group) ? GREATEST_ABOVE_LOW_VOLTAGE : GREATEST[`${code} kWh`]!;
  return zone === 's4' || price.lte(isCharging(group) ? 2 * greatest : greatest);
}

/** Where several figures of a row do not suit their columns, the row is out of step, and the rest may suit by chance. */
export function doubtShiftedRows(claims: readonly Claim[], partlyRead: readonly number[]): void {
  for (const inRow of gathered(claims, ({ figure }) => figure.row)) {
    const unsuited = inRow.filter(
      (claim) =>
        !isSure(claim) &&
        claim.figure.value &&
        !isUsualSize(claim, claim.figure.places ?? 2) &&
        claim.figure.places !== 0,
    );
    const swapped = inRow.filter(
      (claim) => !isSure(claim) && Math.abs((claim.figure.places || claim.unit.places) - claim.unit.places) === 2,
    );
    const misfits = new Set([...unsuited, ...swapped].map(({ figure }) => figure.printed));
    if (misfits.size > 1 || partlyRead.includes(inRow[0]!.figure.row)) doubt(inRow.filter(isSure), layoutDoubts.column);
  }
}

/** What a rate that has lost its comma, or gained a digit, probably was. */
export function suggestionFor({ figure: { printed, places }, unit, doubts }: Claim): string | undefined {
  if (doubts.length === 0 || places === undefined) return undefined;
  if (places === unit.places + 1) return printed.slice(0, -1);
  const lostComma = places === 0 && /^\d+$/.test(printed) && printed.length > unit.places;
  return lostComma ? `${printed.slice(0, -unit.places)},${printed.slice(-unit.places)}` : undefined;
}
