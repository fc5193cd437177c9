import { Decimal } from '../../basics/decimal';
import { parseConditions } from '../../tariff/conditions';
import { hasBaseUse, isCharging } from '../labels/group-names';
import { markOf, type Meaning, meaningOf } from '../labels/meaning';
import type { Line } from '../layout/line';
import { footnoteOf } from '../layout/line-kinds';
import { acquit, type Claim, doubt, gathered, priceOf, rateKey, samePrice } from './claim';
import { doubtWords } from './words';

const LITTLE_USE = parseConditions('sm<=0,1');
const MORE_USE = parseConditions('sm>0,1');
/** In rows. */
const FARTHEST_PARTNER = 12;
const BEYOND_BASE = parseConditions('zuzycie=ponad_baze');

/** Tells apart the figures that share a label: by their footnotes, or as the two rates of an `em` group or G12as. */
export function tellApart(claims: readonly Claim[], lines: readonly Line[]): void {
  const footnotes = lines.flatMap((line) => {
    const note = footnoteOf(line);
    return note ? { row: line.row, mark: markOf(note.mark), words: note.words } : [];
  });
  const noteOf = ({ mark, figure }: Claim): Meaning | undefined => {
    const note = mark && footnotes.find((each) => each.row > figure.row && each.mark === mark);
    return note ? meaningOf(note.words) : undefined;
  };
  for (const claim of claims) if (comesInPairs(claim)) unglue(claim);
  for (const alike of gathered(claims, (claim) => `${rateKey(claim)}${claim.gross}`)) {
    const distinct = alike.filter((claim, index) => alike.findIndex((other) => samePrice(claim, other)) === index);
    if (distinct.length === 2 && comesInPairs(distinct[0]!)) splitPair(alike, distinct);
    else if (distinct.length > 1) for (const claim of alike) applyNote(claim, noteOf(claim));
    else
      doubt(
        alike.filter((claim) => limits(noteOf(claim))),
        doubtWords.footnote,
      );
  }
}

function limits(note: Meaning | undefined): boolean {
  return (note?.from ?? note?.to ?? note?.units[0]) !== undefined;
}

function comesInPairs({ group, code, conditions }: Claim): boolean {
  if (conditions.some(({ fact }) => fact === 'sm' || fact === 'zuzycie')) return false;
  return isCharging(group) ? code.startsWith('sieciowa') : hasBaseUse(group) && code === 'sieciowa_zmienna';
}

/** In plain text a footnote mark becomes one more digit: `0,27791` is 0,2779 with note 1. */
function unglue(claim: Claim): void {
  const { figure, unit } = claim;
  if (figure.places !== unit.places + 1 || figure.mark || !/[1-6]$/.test(figure.printed)) return;
  const value = figure.value?.toDecimalPlaces(unit.places, Decimal.ROUND_DOWN);
  claim.figure = { ...figure, value, places: unit.places, printed: figure.printed.slice(0, -1) };
  claim.mark = figure.printed.slice(-1);
  claim.doubts.push(doubtWords.gluedMark);
}

function applyNote(claim: Claim, note: Meaning | undefined): void {
  const fresh = note?.conditions.filter(
    ({ fact, values }) =>
      fact !== 'dzien' && values[0] !== 'bazowe' && !claim.conditions.some((own) => own.fact === fact),
  );
  Object.assign(claim, {
    conditions: [...claim.conditions, ...(fresh ?? [])],
    from: note?.from ?? claim.from,
    to: note?.to ?? claim.to,
  });
}

/** Tariffs print first the rate for little use of the power, or for the base use. Their sizes must bear that out. */
function splitPair(alike: readonly Claim[], distinct: readonly Claim[]): void {
  const marked = distinct.every(({ mark }) => mark);
  const [first, second] = (
    marked ? [...distinct].sort((left, right) => left.mark!.localeCompare(right.mark!)) : distinct
  ) as [Claim, Claim];
  // Successive digits after both figures are their marks beyond doubt.
  if (Number(second.mark) - Number(first.mark) === 1) acquit(alike, doubtWords.gluedMark);
  const falls = priceOf(first)?.gt(priceOf(second) ?? 0);
  if (
    falls !== (first.code === 'sieciowa_zmienna') ||
    Math.abs(first.figure.row - second.figure.row) > FARTHEST_PARTNER
  )
    doubt(alike, doubtWords.variant);
  const [earlier, later] = isCharging(first.group) ? [LITTLE_USE, MORE_USE] : [[], BEYOND_BASE];
  for (const claim of alike) claim.conditions = [...claim.conditions, ...(samePrice(claim, first) ? earlier : later)];
}
