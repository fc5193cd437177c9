// Quick looks at a page, which recognise a few of its words only.
import { sortedBy } from '../layout/lists';
import { heightOf, widthOf } from '../layout/page';
import { turned } from './bitmap';
import type { Chain } from './chains';
import { confidenceOf, FIRST_READING } from './read-chain';
import { cuttingOf, type Recognise } from './recognise';
import type { Survey } from './survey';
import { glyphsOf } from './type';

const MOST_TRIED = 16;

function spreadOver<Item>(items: readonly Item[], most: number): Item[] {
  return items.filter(
    (_, index) => Math.floor((index * most) / items.length) > Math.floor(((index - 1) * most) / items.length),
  );
}

export async function isUpsideDown({ page, chains }: Survey, recognise: Recognise): Promise<boolean> {
  const lines = sortedBy(
    chains.filter((chain) => !chain.turned),
    (chain) => -Math.min(chain.blobs.length, 20),
  ).slice(0, 4);
  let lead = 0;
  for (const { blobs } of lines) {
    const cutting = cuttingOf(page, blobs.slice(0, 20));
    const upright = confidenceOf(await recognise(cutting, FIRST_READING));
    if (upright > 97) return false;
    lead += confidenceOf(await recognise(turned(turned(cutting, true), true), FIRST_READING)) - upright;
  }
  return lead > 0;
}

/** Short, and of signs that are all as high as capitals. */
function mayBeFigure(chain: Chain): boolean {
  if (chain.turned || widthOf(chain) < 1.4 * heightOf(chain) || widthOf(chain) > 16 * heightOf(chain)) return false;
  const glyphs = glyphsOf(chain.blobs).slice(0, 6);
  return (
    glyphs.filter((glyph) => heightOf(glyph) > 0.75 * Math.max(...glyphs.map(heightOf))).length >= 0.6 * glyphs.length
  );
}

/** Whether figures with a decimal comma stand alone on the page, as they do in a table. */
export async function showsFigures({ page, chains }: Survey, recognise: Recognise): Promise<boolean> {
  const candidates = sortedBy(chains.filter(mayBeFigure), (chain) => chain.left);
  // Numbers of clauses keep to the left margin.
  const inner = candidates.filter((chain) => chain.left > 0.25 * page.width);
  let found = 0;
  for (const chain of inner.length < 2 ? [] : spreadOver(inner, MOST_TRIED)) {
    const [first, second] = await recognise(cuttingOf(page, chain.blobs), FIRST_READING);
    if (/^\d[\d ]*[,.]\d\d(?!\.)/.test(`${first?.text} ${second?.text}`) && ++found === 2) return true;
  }
  return false;
}
