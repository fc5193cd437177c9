/** In points, from the top left corner of the page as it is read: upright and straight. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** Its box is as high as its type, whatever its letters. */
export interface Word extends Box {
  readonly text: string;
  readonly size: number;
  /** The way it reads, when it is turned on its side. */
  readonly turned?: 'up' | 'down' | undefined;
  readonly unsure?: boolean | undefined;
}

/** What a PDF and a scan both come down to. */
export interface Page {
  readonly number: number;
  readonly height: number;
  readonly words: readonly Word[];
  /** Thin level and upright lines. */
  readonly rules: readonly Box[];
  /** A rule of a scan may have faded away. */
  readonly scanned: boolean;
}

export const widthOf = (box: Pick<Box, 'left' | 'right'>): number => box.right - box.left;
export const heightOf = (box: Box): number => box.bottom - box.top;
export const centreOf = (box: Pick<Box, 'left' | 'right'>): number => (box.left + box.right) / 2;
export const middleOf = (box: Pick<Box, 'top' | 'bottom'>): number => (box.top + box.bottom) / 2;

/** Negative for the gap between boxes that do not overlap. */
export const overlapAcross = (a: Pick<Box, 'left' | 'right'>, b: Pick<Box, 'left' | 'right'>): number =>
  Math.min(a.right, b.right) - Math.max(a.left, b.left);
export const overlapDown = (a: Box, b: Box): number => Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);

export function around(boxes: readonly Box[]): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const box of boxes) {
    left = Math.min(left, box.left);
    top = Math.min(top, box.top);
    right = Math.max(right, box.right);
    bottom = Math.max(bottom, box.bottom);
  }
  return { left, top, right, bottom };
}

export function holds(outer: Box, inner: Box): boolean {
  const [x, y] = [centreOf(inner), middleOf(inner)];
  return x > outer.left && x < outer.right && y > outer.top && y < outer.bottom;
}
