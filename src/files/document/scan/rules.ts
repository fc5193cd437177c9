import { type Box, heightOf, overlapAcross, overlapDown, widthOf } from '../layout/page';
import { type Bitmap, blank, padded, transposed, WHITE } from './bitmap';
import { type Blob, blobsOf } from './blobs';

/** A thin rule is paler than the letters. */
const FAINT = 205;

/** Black where a pixel lies in an unbroken run of ink of that length. */
function longRuns({ width, height, data }: Bitmap, upright: boolean, shortest: number): Bitmap {
  const runs = blank(width, height, WHITE);
  const lengths = new Int32Array(upright ? width : 1);
  const stride = upright ? width : 1;
  for (let y = 0, at = 0; y < height; y++) {
    if (!upright) lengths[0] = 0;
    for (let x = 0; x < width; x++, at++) {
      const lane = upright ? x : 0;
      if (data[at]! >= FAINT) lengths[lane] = 0;
      else if (++lengths[lane]! > shortest) runs.data[at] = 0;
      else if (lengths[lane] === shortest)
        for (let back = 0; back < shortest; back++) runs.data[at - back * stride] = 0;
    }
  }
  return runs;
}

/** Finds the ruling and erases it, as a recogniser takes a wall for a 1. @param letter Its height in pixels. */
export function takeRules(page: Bitmap, letter: number): Box[] {
  const masks = [false, true].map((upright) => longRuns(page, upright, Math.round(1.4 * letter)));
  const isThin = (blob: Blob): boolean =>
    blob.area / widthOf(blob) < 0.65 * letter && widthOf(blob) > 5 * (blob.area / widthOf(blob));
  // Walls are looked at lying down, so that one test serves both.
  const [floors, walls] = [blobsOf(masks[0]!, 1).filter(isThin), blobsOf(masks[1]!, 1).map(transposed).filter(isThin)];
  const inLine = (a: Box, b: Box): boolean => overlapDown(a, b) > -2 && overlapAcross(a, b) > -0.7 * letter;
  const real = (own: Blob[], others: Blob[]): Blob[] => {
    const long = own.filter((rule) => widthOf(rule) > 4.5 * letter);
    const crossing = others.filter((rule) => widthOf(rule) > 3 * letter).map(transposed);
    const meets = (rule: Box, x: number): boolean =>
      crossing.some(
        (other) =>
          overlapAcross(other, { left: x, right: x }) > -0.15 * letter && overlapDown(other, rule) > -0.2 * letter,
      );
    return own.filter((rule) => {
      const ends = [rule.left, rule.right].filter((x) => meets(rule, x)).length;
      const isAligned = long.some((other) => overlapDown(rule, other) > 0);
      return (
        ends === 2 ||
        long.some((other) => inLine(rule, other)) ||
        (widthOf(rule) > 2.3 * letter && (ends === 1 || isAligned))
      );
    });
  };
  const rules = [real(floors, walls), real(walls, floors).map(transposed)];
  const fringe = Math.max(1, Math.round(letter / 14));
  rules.forEach((some, side) => some.forEach((rule) => erase(page, masks[side]!, rule, fringe)));
  return rules.flat().map((rule) => {
    const [x, y] = [(rule.left + rule.right) / 2, (rule.top + rule.bottom) / 2];
    return widthOf(rule) > heightOf(rule)
      ? { left: rule.left, right: rule.right, top: y, bottom: y }
      : { left: x, right: x, top: rule.top, bottom: rule.bottom };
  });
}

function erase(page: Bitmap, mask: Bitmap, rule: Box, fringe: number): void {
  for (let y = rule.top; y < rule.bottom; y++)
    for (let x = rule.left; x < rule.right; x++) {
      if (mask.data[y * page.width + x] !== 0) continue;
      const { left, top, right, bottom } = padded({ left: x, top: y, right: x + 1, bottom: y + 1 }, fringe, page);
      for (let row = top; row < bottom; row++) page.data.fill(WHITE, row * page.width + left, row * page.width + right);
    }
}
