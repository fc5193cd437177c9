import { groupsOf, leastBy, median, sortedBy } from '../layout/lists';
import { around, type Box, centreOf, heightOf, middleOf, overlapAcross, overlapDown, widthOf } from '../layout/page';
import { transposed } from './bitmap';
import type { Blob } from './blobs';

/** Letters in a row, with their commas and accents: what is recognised in one go. */
export interface Chain extends Box {
  readonly blobs: readonly Blob[];
  readonly turned: boolean;
}

const extent = (box: Box): number => Math.max(widthOf(box), heightOf(box));

/** For each letter, the next one on its line and the gap to it. */
function followers(letters: readonly Box[], walls: readonly Box[]): ({ next: number; gap: number } | undefined)[] {
  const order = sortedBy([...letters.keys()], (index) => letters[index]!.left);
  const found: ({ next: number; gap: number } | undefined)[] = letters.map(() => undefined);
  order.forEach((index, rank) => {
    const letter = letters[index]!;
    for (let at = rank + 1; at < order.length; at++) {
      const other = letters[order[at]!]!;
      const gap = other.left - letter.right;
      if (gap > 1.6 * heightOf(letter)) break;
      const [low, high] = [Math.min(heightOf(letter), heightOf(other)), Math.max(heightOf(letter), heightOf(other))];
      if (overlapDown(letter, other) < 0.45 * low || high > 2.6 * low || gap > 1.15 * high) continue;
      const isWalled = walls.some(
        (wall) => wall.left > centreOf(letter) && wall.left < centreOf(other) && overlapDown(wall, letter) > 0,
      );
      if (!isWalled) found[index] = { next: order[at]!, gap };
      break;
    }
  });
  return found;
}

/** The letters of each chain, and for each letter how close its nearest neighbour in the chain stands. */
function linked(letters: readonly Box[], walls: readonly Box[]): { chains: number[][]; gaps: number[] } {
  const links = followers(letters, walls);
  const gaps = links.map((link) => link?.gap ?? Infinity);
  links.forEach((link) => link && (gaps[link.next] = Math.min(gaps[link.next]!, link.gap)));
  const endOf = (index: number): number => {
    while (links[index]) index = links[index]!.next;
    return index;
  };
  return { chains: groupsOf([...letters.keys()], endOf), gaps };
}

/** The share of letters whose nearest neighbour is above or below them: most, on a page that lies on its side. */
export function turnedShare(letters: readonly Box[]): number {
  const [across, down] = [linked(letters, []).gaps, linked(letters.map(transposed), []).gaps];
  return down.filter((gap, index) => gap < across[index]!).length / Math.max(1, letters.length);
}

/** @param letter The usual height of a letter. */
export function chainsOf(blobs: readonly Blob[], rules: readonly Box[], letter: number): Chain[] {
  const walls = rules.filter((rule) => widthOf(rule) === 0);
  const floors = rules.filter((rule) => heightOf(rule) === 0).map(transposed);
  const inked = blobs.filter(
    (blob) => blob.area > (letter / 11) ** 2 && Math.min(widthOf(blob), heightOf(blob)) < 5 * letter,
  );

  const lying = inked.filter((blob) => widthOf(blob) > 0.45 * letter);
  const [across, down] = [linked(inked, walls), linked(lying.map(transposed), floors)];
  const gapAcross = new Map(inked.map((blob, index) => [blob, across.gaps[index]!]));
  const standing = down.chains
    .filter(
      (chain) => chain.length >= 4 && median(chain.map((index) => down.gaps[index]! / widthOf(lying[index]!))) < 0.3,
    )
    .filter(
      (chain) =>
        chain.filter((index) => down.gaps[index]! < gapAcross.get(lying[index]!)!).length >= 0.7 * chain.length,
    )
    .map((chain) => chain.map((index) => lying[index]!));
  // The end of a word that a narrow cell broke off is too short to show its direction.
  const long = standing.map(around);
  const isBeside = (some: Blob[]): boolean =>
    long.some(
      (box) =>
        overlapDown(box, around(some)) > 0 &&
        overlapAcross(box, around(some)) > -0.8 * letter &&
        !walls.some(
          (wall) => (wall.left - centreOf(box)) * (wall.left - centreOf(some[0]!)) < 0 && overlapDown(wall, box) > 0,
        ),
    );
  standing.push(
    ...down.chains
      .filter((chain) => chain.length < 4)
      .map((chain) => chain.map((index) => lying[index]!))
      .filter(isBeside),
  );
  const taken = new Set(standing.flat());
  const level = inked.filter(
    (blob) => !taken.has(blob) && heightOf(blob) > 0.45 * letter && heightOf(blob) < 5 * letter,
  );
  const rows = linked(level, walls).chains.map((chain) => chain.map((index) => level[index]!));
  // A comma or a footnote mark may be as tall as a small letter.
  const isSign = (row: Blob[]): boolean =>
    row.length <= 2 &&
    level.some(
      (other) =>
        heightOf(other) > 1.5 * heightOf(row[0]!) &&
        overlapDown(other, row[0]!) > 0 &&
        overlapAcross(other, around(row)) > -0.45 * letter,
    );
  const chains = [
    ...standing.map((some) => ({ ...around(some), blobs: some, turned: true })),
    ...joinedAtSigns(
      rows.filter((row) => !isSign(row)),
      inked,
      walls,
    ).map((some) => ({ ...around(some), blobs: some, turned: false })),
  ];

  const chained = new Set(chains.flatMap((chain) => chain.blobs));
  const dashes: Chain[] = [];
  for (const sign of inked.filter((blob) => !chained.has(blob) && extent(blob) < 2.5 * letter)) {
    const isDash = widthOf(sign) > 1.8 * heightOf(sign) && widthOf(sign) > 0.3 * letter;
    const reach = (chain: Chain): number => {
      const [box, own] = chain.turned ? [transposed(chain), transposed(sign)] : [chain, sign];
      const [aside, off] = [-overlapAcross(box, own), -overlapDown(box, own)];
      const isWalled = walls.some(
        (wall) => (wall.left - centreOf(sign)) * (wall.left - centreOf(chain)) < 0 && overlapDown(wall, sign) > 0,
      );
      return aside > (isDash || heightOf(sign) > 0.45 * letter ? 0.9 : 0.45) * letter || off > 0.25 * letter || isWalled
        ? Infinity
        : Math.abs(middleOf(box) - middleOf(own)) + Math.max(0, aside);
    };
    const near = chains.filter((chain) => overlapDown(chain, sign) > -letter && overlapAcross(chain, sign) > -letter);
    const host = leastBy(near, reach);
    if (host && reach(host) < Infinity) host.blobs.push(sign);
    // A dash is kept as a bullet only: an empty cell says as much, and a scrap of a rule looks the same.
    else if (
      isDash &&
      chains.some(
        (chain) =>
          chain.blobs.length > 3 &&
          overlapDown(chain, sign) > 0 &&
          chain.left > sign.left &&
          chain.left - sign.right < 3 * letter,
      )
    )
      dashes.push({ ...sign, blobs: [sign], turned: false });
  }
  return [
    ...chains.map((chain) => ({ ...chain, ...around(chain.blobs), blobs: sortedBy(chain.blobs, (blob) => blob.left) })),
    ...dashes,
  ];
}

/** A comma or a hyphen between two rows of letters makes them one, as in `1,1` and `m-c`. */
function joinedAtSigns(rows: Blob[][], blobs: readonly Blob[], walls: readonly Box[]): Blob[][] {
  const joined: { box: Box; blobs: Blob[] }[] = [];
  for (const row of sortedBy(rows, (each) => around(each).left)) {
    const box = around(row);
    const height = heightOf(box);
    const before = joined.find(({ box: other }) => {
      const between = { ...box, left: other.right, right: box.left, bottom: box.bottom + 0.2 * height };
      if (overlapDown(other, box) < 0.6 * Math.min(height, heightOf(other)) || widthOf(between) > 1.7 * height)
        return false;
      const isInside = (inner: Box): boolean =>
        centreOf(inner) > between.left && centreOf(inner) < between.right && overlapDown(inner, between) > 0;
      return !walls.some(isInside) && (widthOf(between) < 0.6 * height || blobs.some(isInside));
    });
    if (before) Object.assign(before, { box: around([before.box, box]), blobs: [...before.blobs, ...row] });
    else joined.push({ box, blobs: row });
  }
  return joined.map((each) => each.blobs);
}
