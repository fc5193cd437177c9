// One reading is never trusted with a figure, a group or a footnote mark: each is read again, cut out another way.
import { groupsOf, leastBy } from '../layout/lists';
import { around, heightOf, widthOf } from '../layout/page';
import { superscript } from '../layout/whole-words';
import type { Bitmap } from './bitmap';
import { cuttingOf, type Manner, type Reading, type Recognise, spacedCuttingOf } from './recognise';
import { fitsInk, type Glyph, type Type } from './type';

export interface Checked {
  readonly text: string;
  readonly unsure: boolean;
}

/** A word as it is printed. */
export interface Sample {
  readonly page: Bitmap;
  readonly glyphs: readonly Glyph[];
  readonly type: Type;
  readonly recognise: Recognise;
}

type Vote = Pick<Reading, 'text' | 'confidence'>;

const CONFIDENT = 93;
const GROUP = /^[ABCG]\d\d[a-z]{0,7}$/;

async function again({ page, glyphs, recognise }: Sample, spaced: boolean, manner: Manner): Promise<Vote> {
  const pieces = glyphs.map((glyph) => glyph.blobs);
  const words = await recognise(spaced ? spacedCuttingOf(page, pieces) : cuttingOf(page, pieces.flat()), manner);
  return {
    text: words.map((word) => word.text).join(''),
    confidence: Math.min(100, ...words.map((word) => word.confidence)),
  };
}

const asDigits = (text: string): string => text.replace(/[OoQD]/g, '0').replace(/[lI|!\]]/g, '1');

export const looksLikeFigure = (text: string): boolean =>
  /^[\dOoDlI|]+[,.][\dOolISBA|]{2,}[,.;]?$|^\d{3,}$/.test(text) && /\d/.test(text) && !/^\d+\.\d+\.$/.test(text);

export async function checkFigure(first: Vote, sample: Sample): Promise<Checked> {
  const [, stop = ''] = /([,.;])$/.exec(first.text) ?? [];
  const tidy = (vote: Vote): Vote => ({
    ...vote,
    text: asDigits(vote.text)
      .replace(/[,.;]+$/, '')
      .replace(/[.,]{2,}/, ','),
  });
  const fits = ({ text }: Vote): boolean => /^\d+([,.]\d+)?$/.test(text) && fitsInk(text, sample.glyphs, sample.type);
  const votes = [tidy(first), tidy(await again(sample, true, { height: 44 }))];
  const digitsOf = ({ text }: Vote): string => text.replace('.', ',');
  const agree = (some: Vote[]): boolean =>
    some.length >= 2 &&
    some.every((vote) => digitsOf(vote) === digitsOf(some[0]!)) &&
    some.some((vote) => vote.confidence >= CONFIDENT);
  if (!agree(votes.filter(fits)))
    votes.push(tidy(await again(sample, false, { height: 28, stretch: 1.25, signs: '0123456789,.' })));
  const fitting = votes.filter(fits);
  const best = leastBy(
    fitting.length > 0 ? fitting : votes,
    (vote) => -vote.confidence - 100 * votes.filter((other) => other.text === vote.text).length,
  )!;
  const text = votes.find((vote) => vote.text === digitsOf(best))?.text ?? best.text;
  return { text: (text || first.text) + stop, unsure: !agree(fitting) };
}

function asGroup(text: string): string {
  const [, letter = '', digits = '', rest = ''] = /^([ABCG86])\1?(.{2})(.*)$/i.exec(text.replace(/[,;.]$/, '')) ?? [];
  const suffix = rest
    .toLowerCase()
    .replace(/0/g, 'o')
    .replace(/5/g, 's')
    .replace(/^[il1]+(?=.)/, '');
  return (
    letter.toUpperCase().replace('8', 'B').replace('6', 'G') +
    asDigits(digits.replace(/i/g, '1').replace(/z/gi, '2')) +
    suffix
  );
}

export function looksLikeGroup(text: string, { glyphs, type }: Sample, standsAlone: boolean): boolean {
  if (/^[ABCG][1lIi|z2]{2,3}(em|as)$/i.test(text) || (standsAlone && /^[ABCG][1lIi|z2]{2,3}[a-z]?$/i.test(text)))
    return true;
  // Two ones side by side are read as H, u, t or nothing.
  const startsTall = glyphs.length > 1 && glyphs.slice(0, 2).every((glyph) => heightOf(glyph) > 0.85 * type.capital);
  if (/^[ABCGc]\S{0,3}$/.test(text) && standsAlone && startsTall && widthOf(around(glyphs)) > 1.8 * type.capital)
    return true;
  return (
    glyphs.length <= 10 &&
    /^([ABCGc]{1,2}[\dlI|i]([\dlI|iZ]\S{0,8})?|[86][12][1-4][a-z]{0,2})[,;]?$/.test(text) &&
    (/\d/.test(text) || /^.[lI|i]{2}.{0,2}$/.test(text))
  );
}

export async function checkGroup(first: Vote, sample: Sample): Promise<Checked> {
  const [, stop = ''] = /([,;])$/.exec(first.text) ?? [];
  const signs = 'ABCG01234abcdefghkmnoprstuwyz';
  const votes = [first, await again(sample, true, { height: 40 })];
  const names = (): string[] =>
    votes
      .map((vote) => asGroup(vote.text))
      .filter((name) => GROUP.test(name) && name.length >= sample.glyphs.length - stop.length);
  if (names().length < 2 || names()[0] !== names()[1])
    votes.push(
      await again(sample, true, { height: 30, stretch: 1.2, signs }),
      await again(sample, false, { height: 48, stretch: 1.5, signs }),
    );
  const [best = [], next = []] = groupsOf(names(), (name) => name).sort((a, b) => b.length - a.length);
  if (best.length === 0 || (/^\d+$/.test(first.text) && !/^[A-Z]/.test(votes[1]!.text)))
    return { text: first.text, unsure: /^[A-Z]/i.test(first.text) };
  return {
    text: best[0]! + stop,
    unsure: best.length < 2 * next.length + 1 || (best.length < 2 && best[0]!.length !== sample.glyphs.length),
  };
}

export async function checkMark(sample: Sample): Promise<Checked> {
  const signs = '0123456789)*';
  const votes = [
    await again(sample, true, { height: 36, signs }),
    await again(sample, false, { height: 26, stretch: 1.2, signs }),
  ];
  const last = sample.glyphs.at(-1)!;
  // Alone, a small bracket is read as anything thin.
  const hasBracket = sample.glyphs.length === 2 && heightOf(last) > 1.05 * heightOf(sample.glyphs[0]!);
  if (hasBracket)
    votes.push(
      await again({ ...sample, glyphs: sample.glyphs.slice(0, 1) }, false, { height: 32, signs: '123456789' }),
    );
  const marks = votes
    .map(({ text }) => (hasBracket ? text.replace(/^(\d).?$/, '$1)') : text))
    .filter((text) => /^(\d{1,2}\)?|\*+\)?)$/.test(text));
  const [best = [], next = []] = groupsOf(marks, (mark) => mark).sort((a, b) => b.length - a.length);
  return { text: superscript(best[0] ?? '*'), unsure: best.length < 2 || best.length === next.length };
}
