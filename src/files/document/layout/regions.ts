import { hasFigure, isGroup, isNoRate, isUnit, isValue, startsFootnote } from './kinds';
import type { Line } from './lines';
import { median } from './lists';
import { middleOf } from './page';
import { gapBefore, phrasesOf } from './phrases';

const HEADER_WORDS = /^(l\.? ?p\.?$|wyszczeg|grup[ay]\b|jedn(\.|ostk)|symbol)/i;
const CAPTION = /^(\d+(\.\d+)+\.?|Tabela|Tab\.) /;

/** The figures of a line that stand in columns, and not in a sentence. */
export function valuesOf(line: Line): Line[] {
  const phrases = phrasesOf(line);
  const values = phrases.filter(
    ({ text }, index) => isValue(text) && (hasFigure(text) || isNoRate(text)) && (index > 0 || text.includes(',')),
  );
  const isApart = (value: Line): boolean => {
    const last = phrases[phrases.indexOf(value) - 1];
    return !last || isValue(last.text) || isUnit(last.text) || gapBefore(value, last) > 0.75;
  };
  if (phrases.length === 1 && /z[łl]/.test(line.text)) return [];
  const isLast = values.length > 0 && (isValue(phrases.at(-1)!.text) || isUnit(phrases.at(-1)!.text));
  return isLast || values.length > 1 ? values.filter(isApart) : [];
}

export const isPriced = (line: Line): boolean => valuesOf(line).length > 0;

function startsHeader(line: Line): boolean {
  const phrases = phrasesOf(line);
  return (
    !isPriced(line) &&
    phrases.some(({ text }, index) => HEADER_WORDS.test(text) || (isGroup(text) && (index > 0 || phrases.length > 1)))
  );
}

/** The runs of lines that are tables without walls: lines with figures in columns, and the header above them. */
export function regionsOf(lines: readonly Line[]): Line[][] {
  const regions: Line[][] = [];
  const step = (index: number): number => (middleOf(lines[index]!) - middleOf(lines[index - 1]!)) / lines[index]!.size;
  for (let free = 0, seed = 0; seed < lines.length; seed++) {
    if (!isPriced(lines[seed]!)) continue;
    let firstValue = valuesOf(lines[seed]!)[0]!.left;
    const isProse = (line: Line): boolean => {
      const [first, second] = phrasesOf(line);
      const words = second && /^[\d.]+$/.test(first!.text) ? second : first!;
      const crosses = words.left < firstValue - 6 * line.size && words.right > firstValue + 3 * line.size;
      return CAPTION.test(line.text) ? phrasesOf(line).length < 3 : crosses && words.words.length > 5;
    };

    let last = seed;
    for (let next = seed + 1; next < lines.length && next - last < 7; next++) {
      const line = lines[next]!;
      const usual = median(lines.slice(seed + 1, last + 1).map((_, index) => step(seed + 1 + index)));
      if (step(next) > (isPriced(line) ? 4 : Math.max(2.6, 1.4 * (usual || 2.2)))) break;
      if (isPriced(line)) [last, firstValue] = [next, Math.min(firstValue, valuesOf(line)[0]!.left)];
      else if (startsHeader(line) || isProse(line) || /^[⁰¹²³⁴-⁹*]/.test(line.text)) break;
    }
    // The rest of the last label.
    const isTail = (line?: Line): boolean =>
      !!line &&
      step(last + 1) < 1.4 &&
      line.right < firstValue &&
      !startsFootnote(line.text) &&
      !/^\p{Lu}\p{Ll}/u.test(line.text);
    while (isTail(lines[last + 1])) last++;

    let first = seed;
    for (let above = seed - 1; above >= free && step(above + 1) < 5 && seed - above < 14; above--) {
      const line = lines[above]!;
      if (isProse(line) || startsFootnote(line.text)) break;
      const isHeader = phrasesOf(line).length > 1 || line.left > firstValue - 4 * line.size || startsHeader(line);
      if (first < seed && step(above + 1) > 3.2 && lines.slice(first, seed).some(startsHeader)) break;
      if (isHeader || (first === above + 1 && !lines.slice(first, seed).some(startsHeader))) first = above;
    }
    // A single row may have run over to the top of the page.
    if (last > first || (seed < 2 && phrasesOf(lines[seed]!).length > 1)) regions.push(lines.slice(first, last + 1));
    [seed, free] = [last, last + 1];
  }
  return regions;
}
