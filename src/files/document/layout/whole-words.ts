import { levelsOf, linesOf, textOf } from './lines';
import { clustersOf, leastBy, runsOf } from './lists';
import { around, type Box, centreOf, heightOf, middleOf, overlapAcross, overlapDown, widthOf, type Word } from './page';

const TOUCHING = 0.13;
const PLAIN = '0123456789()';
const RAISED = '⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾';
const MARK = /^[\d(),*]{1,6}$|^[a-z]\)$/;

export function superscript(mark: string): string {
  if (/[a-z]/.test(mark)) return ` ${mark}`;
  return [...mark].map((sign) => RAISED[PLAIN.indexOf(sign)] ?? sign.replace(',', ' ')).join('');
}

/** Joins runs of glyphs into words, hangs footnote marks on them, and sets turned text upright. */
export function wholeWords(pieces: readonly Word[], rules: readonly Box[]): Word[] {
  const walls = rules.filter((rule) => heightOf(rule) > widthOf(rule));
  const parted = (a: Box, b: Box): boolean =>
    walls.some((wall) => (wall.left - centreOf(a)) * (wall.left - centreOf(b)) < 0 && overlapDown(wall, a) > 2);
  const level = pieces.filter((piece) => !piece.turned);
  const turned = pieces.filter((piece) => piece.turned);
  const headers = clustersOf(
    turned,
    (a, b) => overlapAcross(a, b) > -0.5 * a.size && overlapDown(a, b) > -0.7 * a.size && !parted(a, b),
  );
  return [...joined(withMarks(joined(level, parted), parted), parted), ...headers.map(upright)];
}

function joined(pieces: readonly Word[], parted: (a: Box, b: Box) => boolean): Word[] {
  return levelsOf(pieces).flatMap((level) => {
    // Bold type is sometimes made by printing twice.
    const once = runsOf(level, (piece, last) => piece.text === last.text && piece.left - last.left < 0.1 * piece.size);
    const words = runsOf(
      once.map(([piece]) => piece!),
      (piece, last) =>
        piece.left - last.right < TOUCHING * piece.size &&
        Math.abs(piece.bottom - last.bottom) < 0.15 * piece.size &&
        Math.abs(piece.size - last.size) < 0.15 * piece.size &&
        !(/[⁰¹²³⁴-⁹⁾]$/.test(last.text) && /^[\p{L}\d]/u.test(piece.text)) &&
        !parted(last, piece),
    );
    return words.map((run) => ({
      ...run[0]!,
      ...around(run),
      text: run
        .map((piece) => piece.text)
        .join('')
        .replace(/^([^(]*[⁰¹²³⁴-⁹])\)$/, (all, start: string) => (/^[a-z]/.test(all) ? all : `${start}⁾`)),
      unsure: run.some((piece) => piece.unsure),
    }));
  });
}

function withMarks(words: Word[], parted: (a: Box, b: Box) => boolean): Word[] {
  const result = new Set(words);
  for (const mark of words.filter((word) => MARK.test(word.text))) {
    if (!result.has(mark)) continue;
    const hosts = [...result].filter((host) => {
      const rise = (host.bottom - mark.bottom) / host.size;
      const isSmall = mark.size < 0.87 * host.size;
      const gap = -overlapAcross(host, mark) / host.size;
      return (
        rise > 0.18 &&
        rise < 0.8 &&
        gap > -0.3 &&
        gap < (isSmall ? (host.left > mark.left ? 1.5 : 0.7) : TOUCHING) &&
        !parted(host, mark)
      );
    });
    const host = leastBy(
      hosts,
      (each) => (each.left < mark.left ? 0 : each.left - mark.left + each.size) + each.bottom - mark.bottom,
    );
    if (!host) continue;
    const text = superscript(mark.text);
    result.delete(mark);
    if (host.left > mark.left) result.add({ ...host, left: mark.left, right: mark.right, text: text.trim() });
    else if (result.delete(host)) result.add({ ...host, right: mark.right, text: host.text + text });
  }
  return [...result];
}

/** A turned header becomes one word in the middle of its place. */
function upright(pieces: readonly Word[]): Word {
  const level = pieces.map(({ left, top, right, bottom, turned, ...piece }) =>
    turned === 'up'
      ? { ...piece, left: -bottom, right: -top, top: left, bottom: right }
      : { ...piece, left: top, right: bottom, top: -right, bottom: -left },
  );
  const box = around(pieces);
  const { size } = pieces[0]!;
  const text = textOf(linesOf(wholeWords(level, [])));
  return { ...box, top: middleOf(box) - size / 2, bottom: middleOf(box) + size / 2, size, text };
}
