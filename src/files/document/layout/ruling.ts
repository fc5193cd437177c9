import { clustersOf, runsOf, sortedBy } from './lists';
import { around, type Box, centreOf, heightOf, middleOf, widthOf } from './page';

/** A rule lies `at` one coordinate and runs along the other. */
export interface Stroke {
  readonly at: number;
  readonly from: number;
  readonly to: number;
}

/** The rules of one table. */
export interface Frame extends Box {
  readonly floors: readonly Stroke[];
  readonly walls: readonly Stroke[];
}

/** In points: the two lines of a double border are one rule. */
const SNAP = 3.5;
const SHORTEST = 6;

function merged(strokes: readonly Stroke[], snap: number): Stroke[] {
  const inLine = runsOf(
    sortedBy(strokes, (stroke) => stroke.at),
    (stroke, last, [first]) => stroke.at - last.at <= snap && stroke.at - first!.at <= 2 * snap,
  );
  return inLine.flatMap((line) => {
    const at = (line[0]!.at + line.at(-1)!.at) / 2;
    const whole: Stroke[] = [];
    for (const { from, to } of sortedBy(line, (stroke) => stroke.from)) {
      const last = whole.at(-1);
      if (last && from - last.to <= SNAP) whole[whole.length - 1] = { ...last, to: Math.max(last.to, to) };
      else whole.push({ at, from, to });
    }
    return whole.filter((stroke) => stroke.to - stroke.from >= SHORTEST);
  });
}

/** The dots of a dotted line are joined first, or those of the lines across would draw it aside. */
const wholeRules = (strokes: readonly Stroke[]): Stroke[] => merged(merged(strokes, 0.2), SNAP);

export function floorsOf(rules: readonly Box[]): Stroke[] {
  const level = rules.filter((rule) => widthOf(rule) >= heightOf(rule));
  return wholeRules(level.map((rule) => ({ at: middleOf(rule), from: rule.left, to: rule.right })));
}

function wallsOf(rules: readonly Box[]): Stroke[] {
  const upright = rules.filter((rule) => widthOf(rule) <= heightOf(rule));
  return wholeRules(upright.map((rule) => ({ at: centreOf(rule), from: rule.top, to: rule.bottom })));
}

export const reaches = (stroke: Stroke, at: number, slack = SNAP): boolean =>
  at >= stroke.from - slack && at <= stroke.to + slack;

/** Rules that cross each other. An underline touches no wall, and so is in no frame. */
export function framesOf(rules: readonly Box[]): Frame[] {
  const [floors, walls] = [floorsOf(rules), new Set(wallsOf(rules))];
  const cross = (a: Stroke, b: Stroke): boolean =>
    walls.has(a) !== walls.has(b) && reaches(a, b.at) && reaches(b, a.at);
  return clustersOf([...floors, ...walls], cross)
    .filter((strokes) => strokes.length >= 3)
    .map((strokes) => {
      const boxes = strokes.map((stroke) =>
        walls.has(stroke)
          ? { left: stroke.at, right: stroke.at, top: stroke.from, bottom: stroke.to }
          : { left: stroke.from, right: stroke.to, top: stroke.at, bottom: stroke.at },
      );
      const box = around(boxes);
      // A wall that merged cells interrupt may touch no other rule.
      const isInside = ({ at, from, to }: Stroke): boolean =>
        at > box.left && at < box.right && from > box.top && to < box.bottom;
      return {
        ...box,
        floors: strokes.filter((stroke) => !walls.has(stroke)),
        walls: [...walls].filter(
          (wall) => strokes.includes(wall) || (isInside(wall) && !floors.some((floor) => cross(wall, floor))),
        ),
      };
    });
}

/** Where the rules lie, in order, with the two edges whether or not they are ruled. */
export function edgesOf(strokes: readonly Stroke[], first: number, last: number): number[] {
  const inner = strokes.map((stroke) => stroke.at).filter((at) => at > first + SNAP && at < last - SNAP);
  return [first, ...sortedBy([...new Set(inner)], (at) => at), last];
}
