import type { Worker } from 'tesseract.js';
import type { Box, Page } from './layout/page';
import type { Readers } from './readers';
import { greyOf } from './scan/bitmap';
import { isUpsideDown, showsFigures } from './scan/glance';
import { type InkedWord, readChain } from './scan/read-chain';
import { type Recognise, recogniserOn } from './scan/recognise';
import { withPoorPageDoubted, withShapesCompared } from './scan/shapes';
import { type Posture, postureOf, type Survey, surveyOf } from './scan/survey';
import { release, type Rendering, type Source } from './source';
import { straightened } from './straight';

const GLANCE_DPI = 150;

/** The height of a letter in pixels: of 10-point type at a glance, and of any type when it is read. */
const GLANCE_LETTER = 12;
const READING_LETTER = 22;

/** Reads the pages of a source as pictures, one at a time. */
export class Scanner {
  /** By how many degrees each page was turned, so that its picture can be made again. */
  readonly turns = new Map<number, number>();
  /** With letters measured in points. */
  private readonly postures = new Map<number, Posture | undefined>();
  private worker: Promise<Worker> | undefined;

  constructor(
    private readonly source: Source,
    private readonly readers: Readers,
    private readonly signal?: AbortSignal,
  ) {}

  private readonly recognise: Recognise = async (cutting, manner) => {
    this.signal?.throwIfAborted();
    return recogniserOn(await (this.worker ??= this.readers.recogniser()))(cutting, manner);
  };

  /** Finds how the page lies, at a low resolution, and whether it seems to hold a table of figures. */
  async glance(number: number): Promise<boolean> {
    const rendering = await this.source.render(number, GLANCE_DPI);
    const posture = postureOf(greyOf(rendering.canvas), GLANCE_LETTER);
    this.postures.set(number, undefined);
    if (!posture) return (release(rendering.canvas), false);
    let { turn } = posture;
    let level = await straightened(rendering, turn, this.readers);
    let survey = surveyOf(greyOf(level.canvas), posture.letter);
    if (await isUpsideDown(survey, this.recognise)) {
      turn += 180;
      level = await straightened(level, 180, this.readers);
      survey = surveyOf(greyOf(level.canvas), posture.letter);
    }
    release(level.canvas);
    this.postures.set(number, { turn, letter: posture.letter / level.scale });
    return showsFigures(survey, this.recognise);
  }

  /** Nothing for a page without text. */
  async read(number: number, onProgress: (done: number) => void): Promise<Page | undefined> {
    if (!this.postures.has(number)) await this.glance(number);
    const posture = this.postures.get(number);
    if (!posture) return undefined;
    const rendering = await this.source.render(number, (72 * READING_LETTER) / posture.letter);
    const { scale } = rendering;
    const letter = posture.letter * scale;
    const { page, rules, chains } = await this.survey(rendering, posture.turn, letter);
    const words: InkedWord[] = [];
    for (const [index, chain] of chains.entries()) {
      words.push(...(await readChain(chain, page, letter, this.recognise)));
      if (index % 20 === 0) onProgress(index / chains.length);
    }
    this.turns.set(number, posture.turn);
    const inPoints = ({ left, top, right, bottom }: Box): Box => ({
      left: left / scale,
      top: top / scale,
      right: right / scale,
      bottom: bottom / scale,
    });
    return {
      number,
      height: page.height / scale,
      words: withPoorPageDoubted(withShapesCompared(words, page)).map(({ glyphs, ...word }) => ({
        ...word,
        ...inPoints(word),
        size: word.size / scale,
      })),
      rules: rules.map(inPoints),
      scanned: true,
    };
  }

  private async survey(rendering: Rendering, turn: number, letter: number): Promise<Survey> {
    const { canvas } = await straightened(rendering, turn, this.readers);
    const grey = greyOf(canvas);
    release(canvas);
    return surveyOf(grey, letter);
  }

  async close(): Promise<void> {
    await this.worker?.then(
      (worker) => worker.terminate(),
      () => undefined,
    );
  }
}
