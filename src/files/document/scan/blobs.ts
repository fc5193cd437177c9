import type { Box } from '../layout/page';
import type { Bitmap } from './bitmap';

/** Pixels that touch each other: a letter, a comma, a rule or a speck. */
export interface Blob extends Box {
  readonly area: number;
}

type Growing = { -readonly [Side in keyof Blob]: number } & { into?: Growing };

function rootOf(blob: Growing): Growing {
  let root = blob;
  while (root.into) root = root.into;
  if (root !== blob) blob.into = root;
  return root;
}

function absorb(blob: Growing, other: Growing): void {
  blob.left = Math.min(blob.left, other.left);
  blob.top = Math.min(blob.top, other.top);
  blob.right = Math.max(blob.right, other.right);
  blob.bottom = Math.max(blob.bottom, other.bottom);
  blob.area += other.area;
  other.into = blob;
}

/** The blobs of the pixels that are darker than the threshold. */
export function blobsOf({ width, height, data }: Bitmap, threshold: number): Blob[] {
  const all: Growing[] = [];
  let above: { from: number; to: number; blob: Growing }[] = [];
  for (let y = 0; y < height; y++) {
    const runs: typeof above = [];
    for (let x = 0, row = y * width, next = 0; x < width; x++) {
      if (data[row + x]! >= threshold) continue;
      const from = x;
      while (x < width && data[row + x]! < threshold) x++;
      let blob: Growing = { left: from, top: y, right: x, bottom: y + 1, area: x - from, into: undefined };
      const fresh = blob;
      while (next < above.length && above[next]!.to < from) next++;
      for (let at = next; at < above.length && above[at]!.from <= x; at++) {
        const other = rootOf(above[at]!.blob);
        if (other !== blob) absorb(other, blob);
        blob = other;
      }
      if (blob === fresh) all.push(blob);
      runs.push({ from, to: x, blob });
    }
    above = runs;
  }
  return all.filter((blob) => !blob.into);
}
