import type { OPS } from 'pdfjs-dist';
import type { PDFOperatorList } from 'pdfjs-dist/types/src/display/api';
import { around, type Box, heightOf, overlapAcross, overlapDown, widthOf } from '../layout/page';
import { apply, type Matrix, multiply } from './matrix';

/** What a page shows beside its text. */
export interface Drawing {
  readonly rules: readonly Box[];
  readonly pictures: readonly Box[];
  /** The text is not painted: another program recognised it in a scan. */
  readonly hiddenText: boolean;
}

/** In points. */
const THICKEST_RULE = 3.2;
const HALF_PAGE = (595 * 842) / 2;
const MOST_RULES = 20_000;
const INVISIBLE = 3;
const WHITE = '#ffffff';

/** How many numbers follow each step of a path: move, line, curve, quadratic curve, close. */
const NUMBERS = [2, 2, 6, 4, 0];

const isThin = (box: Box): boolean => Math.min(widthOf(box), heightOf(box)) <= THICKEST_RULE;

/** The corners of each part of a path. A curve ends one part and starts another. */
function outlinesOf(path: ArrayLike<number>, matrix: Matrix): Box[][] {
  const outlines: Box[][] = [];
  for (let at = 0; at < path.length; at += 1 + (NUMBERS[path[at]!] ?? 0)) {
    const [step, outline] = [path[at]!, outlines.at(-1)];
    const end = at + NUMBERS[step]!;
    const point = step === 4 ? outline?.[0] : apply(matrix, path[end - 1]!, path[end]!);
    if (point && outline && (step === 1 || step === 4)) outline.push(point);
    else if (point) outlines.push([point]);
  }
  return outlines.filter((outline) => outline.length > 1);
}

export function drawingOf({ fnArray, argsArray }: PDFOperatorList, ops: typeof OPS, view: Matrix): Drawing {
  const strokes = [
    ops.stroke,
    ops.closeStroke,
    ops.fillStroke,
    ops.eoFillStroke,
    ops.closeFillStroke,
    ops.closeEOFillStroke,
  ];
  const images = [
    ops.paintImageXObject,
    ops.paintInlineImageXObject,
    ops.paintImageMaskXObject,
    ops.paintSolidColorImageMask,
  ];
  const [rules, pictures, fills]: [Box[], Box[], { box: Box; colour: string }[]] = [[], [], []];
  let state = { matrix: view, colour: '#000000', hidden: false, clip: undefined as Box | undefined };
  const saved: (typeof state)[] = [];
  let hiddenRuns = 0;

  fnArray.forEach((op, index) => {
    const args = argsArray[index] as unknown[];
    const transform = (inner: unknown): Matrix => multiply(state.matrix, Array.from(inner as Matrix) as Matrix);
    if (op === ops.save || op === ops.paintFormXObjectBegin) saved.push(state);
    if (op === ops.restore || op === ops.paintFormXObjectEnd) state = saved.pop() ?? state;
    else if (op === ops.transform) state = { ...state, matrix: transform(args) };
    else if (op === ops.paintFormXObjectBegin && args[0]) state = { ...state, matrix: transform(args[0]) };
    else if (op === ops.setFillRGBColor) state = { ...state, colour: String(args[0]) };
    else if (op === ops.setTextRenderingMode) state = { ...state, hidden: args[0] === INVISIBLE };
    else if (op === ops.showText) hiddenRuns += state.hidden ? 1 : -1;
    else if (op === ops.shadingFill && state.clip) fills.push({ box: state.clip, colour: 'gradient' });
    else if (images.includes(op)) {
      const box = around([apply(state.matrix, 0, 0), apply(state.matrix, 1, 1)]);
      (isThin(box) ? rules : pictures).push(box);
      // A scan may also be painted over its text.
      if (widthOf(box) * heightOf(box) > HALF_PAGE) hiddenRuns = Math.abs(hiddenRuns);
    } else if (op === ops.constructPath) {
      const outlines = outlinesOf((args[1] as ArrayLike<number>[])[0] ?? [], state.matrix);
      if (args[0] === ops.endPath) state = { ...state, clip: around(outlines.flat()) };
      else
        for (const outline of outlines) {
          // A border is also painted as the space between two rectangles.
          const isBorder = outlines.length === 2 && isHollow(around(outlines[0]!), around(outlines[1]!));
          if (!isBorder && !strokes.includes(args[0] as number))
            fills.push({ box: around(outline), colour: state.colour });
          else
            rules.push(
              ...outline
                .slice(1)
                .map((point, side) => around([outline[side]!, point]))
                .filter(isThin),
            );
        }
    }
  });

  // The shading of a cell is painted in strips, some as thin as a rule.
  const shades = new Set(
    fills.filter(({ box, colour }) => !isThin(box) && colour !== '#000000').map((fill) => fill.colour),
  );
  const shaded = fills.filter(({ box, colour }) => !isThin(box) && colour !== WHITE);
  const shows = (box: Box): boolean =>
    shaded.some(
      (fill) =>
        Math.min(overlapAcross(fill.box, box), overlapDown(fill.box, box)) > -0.2 &&
        Math.max(overlapAcross(fill.box, box), overlapDown(fill.box, box)) > THICKEST_RULE,
    );
  const isRule = ({ box, colour }: (typeof fills)[number]): boolean =>
    isThin(box) &&
    (!shades.has(colour) || Math.min(widthOf(box), heightOf(box)) < 1.1) &&
    (colour !== WHITE || shows(box));
  const all = rules.concat(fills.filter(isRule).map((fill) => fill.box));
  return { rules: all.length > MOST_RULES ? [] : all, pictures, hiddenText: hiddenRuns > 5 };
}

function isHollow(a: Box, b: Box): boolean {
  return (
    !isThin(a) &&
    (['left', 'top', 'right', 'bottom'] as const).every((side) => Math.abs(a[side] - b[side]) <= THICKEST_RULE)
  );
}
