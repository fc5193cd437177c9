import type { Box } from '../layout/page';

export type Matrix = [number, number, number, number, number, number];

/** `inner` is applied first. */
export function multiply([a, b, c, d, e, f]: Matrix, inner: Matrix): Matrix {
  const [g, h, i, j, k, l] = inner;
  return [a * g + c * h, b * g + d * h, a * i + c * j, b * i + d * j, a * k + c * l + e, b * k + d * l + f];
}

/** The point, as a box of no size. */
export function apply([a, b, c, d, e, f]: Matrix, x: number, y: number): Box {
  const [left, top] = [a * x + c * y + e, b * x + d * y + f];
  return { left, top, right: left, bottom: top };
}
