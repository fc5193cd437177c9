import { groupsOf, leastBy, runsOf } from '../layout/lists';
import { around, centreOf, heightOf, middleOf, widthOf, type Word } from '../layout/page';
import { type Bitmap, turned } from './bitmap';
import type { Chain } from './chains';
import {
  type Checked,
  checkFigure,
  checkGroup,
  checkMark,
  looksLikeFigure,
  looksLikeGroup,
  type Sample,
} from './checks';
import { cuttingOf, type Reading, type Recognise } from './recognise';
import { rejoined, respelt } from './spelling';
import { type Glyph, glyphsOf, raisedAmong, type Type, typeOf } from './type';

/** A recognised word in pixels, with its ink. */
export interface InkedWord extends Word {
  readonly glyphs: readonly Glyph[];
}

export const FIRST_READING = { height: 36 };
const ILLEGIBLE = 75;
const CAPITAL_IN_SIZE = 0.7;

export const confidenceOf = (readings: readonly Reading[]): number =>
  readings.reduce((sum, reading) => sum + reading.confidence, 0) / Math.max(1, readings.length);

/** @param letter The usual height of a letter on the page. */
export async function readChain(
  chain: Chain,
  page: Bitmap,
  letter: number,
  recognise: Recognise,
): Promise<InkedWord[]> {
  if (chain.turned) return readTurned(chain, page, letter, recognise);
  if (chain.blobs.length === 1 && heightOf(chain) < 0.3 * letter) {
    const size = letter / CAPITAL_IN_SIZE;
    return [
      {
        ...around([chain]),
        top: middleOf(chain) - 0.53 * size,
        bottom: middleOf(chain) + 0.47 * size,
        size,
        text: '–',
        glyphs: [],
      },
    ];
  }
  const all = glyphsOf(chain.blobs);
  const type = typeOf(all, page);
  const size = Math.max(type.capital, 0.8 * letter) / CAPITAL_IN_SIZE;
  const line = { top: type.baseline - 0.8 * size, bottom: type.baseline + 0.2 * size, size };
  const words: InkedWord[] = [];
  const raised = raisedAmong(all, type);
  for (const run of runsOf(all, (glyph, last) => raised.has(glyph) === raised.has(last))) {
    const sample: Sample = { page, glyphs: run, type, recognise };
    if (raised.has(run[0]!)) {
      const [mark, host] = [await checkMark(sample), words.pop()];
      // A digit that lost its foot looks raised, but more digits follow it.
      const next = all[all.indexOf(run.at(-1)!) + 1];
      const isInside = !!next && next.left - run.at(-1)!.right < 0.4 * type.capital;
      const unsure = host?.unsure || ((mark.unsure || isInside) && /\d,\d/.test(host?.text ?? ''));
      words.push({
        ...line,
        left: (host ?? run[0]!).left,
        right: run.at(-1)!.right,
        text: (host?.text ?? '') + mark.text,
        unsure,
        glyphs: host?.glyphs ?? [],
      });
      continue;
    }
    const read = await recognise(
      cuttingOf(
        page,
        run.flatMap((glyph) => glyph.blobs),
      ),
      FIRST_READING,
    );
    const readings = rejoined(read);
    for (const [reading, glyphs] of withGlyphs(readings, run).flatMap((word) => atSpaces(word, type))) {
      const { left, right } = around(glyphs);
      words.push({ ...line, left, right, glyphs, ...(await checked(reading, { ...sample, glyphs }, readings.length)) });
    }
  }
  return spaced(words);
}

async function checked(reading: Reading, sample: Sample, wordsInChain: number): Promise<Checked> {
  const { text } = reading;
  if (looksLikeGroup(text, sample, wordsInChain === 1)) {
    const group = await checkGroup(reading, sample);
    if (!looksLikeFigure(group.text)) return group;
  }
  if (looksLikeFigure(text) || (wordsInChain <= 2 && /^\d\d?$/.test(text))) {
    const figure = await checkFigure(reading, sample);
    // Years, clauses and bands of use are no rates.
    if (/[,.]\d/.test(figure.text)) return figure;
    if (wordsInChain > 1 || Math.max(figure.text.length, sample.glyphs.length) < 3) return { text, unsure: false };
    return { text: figure.text.replace(/^0/, '0,'), unsure: true };
  }
  if (sample.glyphs.length === 1 && /^[kKxX×]+$/.test(text)) return { text: 'X', unsure: false };
  return {
    text: respelt(text),
    unsure: /\d,\d/.test(text) || (reading.confidence < ILLEGIBLE && text.length > 2 && respelt(text) === text),
  };
}

/** The recogniser's own edges of words are loose, so words are parted at the widest gap near each of them. */
function withGlyphs(readings: readonly Reading[], glyphs: readonly Glyph[]): [Reading, Glyph[]][] {
  const start = glyphs[0]!.left;
  const reach = heightOf(around(glyphs));
  const cuts = readings.slice(1).map((reading, index) => {
    const [from, to] = [start + readings[index]!.right, start + reading.left];
    const gaps = glyphs.slice(1).map((glyph, at) => ({ left: glyphs[at]!.right, right: glyph.left }));
    const off = (x: number): number => Math.max(0, Math.min(from, to) - x, x - Math.max(from, to));
    const gap = leastBy(gaps, (each) => off(centreOf(each)) / 4 - Math.min(widthOf(each), reach));
    return gap ? centreOf(gap) : Infinity;
  });
  const indexOf = (glyph: Glyph): number => cuts.filter((cut) => cut < centreOf(glyph)).length;
  const groups = readings.length === 0 ? [] : groupsOf(glyphs, indexOf);
  return groups.map((group, at) => {
    const own = readings.slice(
      at === 0 ? 0 : indexOf(groups[at - 1]![0]!) + 1,
      at === groups.length - 1 ? undefined : indexOf(group[0]!) + 1,
    );
    return [{ ...own[0]!, text: own.map((reading) => reading.text).join('') }, group];
  });
}

/** Finds the spaces that the recogniser passed over. A 1 has as much room around it, so digits are not parted. */
function atSpaces([reading, glyphs]: [Reading, Glyph[]], { capital }: Type): [Reading, Glyph[]][] {
  const { text } = reading;
  const season = /^[ABC]\d\d(?=[A-Z]{4})/.exec(text);
  if (text.length !== glyphs.length && !season) return [[reading, glyphs]];
  const isSpace = (at: number): boolean =>
    season
      ? at === 3
      : glyphs[at]!.left - glyphs[at - 1]!.right > 0.3 * capital &&
        /^(\p{L}\p{L}|\p{Ll}[02-9]|[02-9]\p{Ll})$/u.test(text.slice(at - 1, at + 1));
  return runsOf([...glyphs.keys()], (at) => !isSpace(at)).map((run) => [
    { ...reading, text: text.slice(run[0], run.at(-1) === glyphs.length - 1 ? undefined : run.at(-1)! + 1) },
    run.map((at) => glyphs[at]!),
  ]);
}

/** Words that were read apart must not be taken for touching runs of glyphs. */
function spaced(words: readonly InkedWord[]): InkedWord[] {
  return words.map((word, index) => ({
    ...word,
    right: Math.max(word.left + 1, Math.min(word.right, (words[index + 1]?.left ?? Infinity) - 0.15 * word.size)),
  }));
}

async function readTurned(chain: Chain, page: Bitmap, letter: number, recognise: Recognise): Promise<InkedWord[]> {
  const cutting = cuttingOf(page, chain.blobs);
  const [up, down] = [
    await recognise(turned(cutting, true), FIRST_READING),
    await recognise(turned(cutting, false), FIRST_READING),
  ];
  const readsUp = chain.blobs.length < 4 || confidenceOf(up) + 2 >= confidenceOf(down);
  const text = (readsUp ? up : down).map((reading) => reading.text).join(' ');
  const size = 1.25 * Math.max(widthOf(chain), letter);
  const across = { left: centreOf(chain) - size / 2, right: centreOf(chain) + size / 2 };
  return text === ''
    ? []
    : [{ ...around([chain]), ...across, size, text, turned: readsUp ? 'up' : 'down', glyphs: [] }];
}
