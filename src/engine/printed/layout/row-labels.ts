import { ZONED_CODES } from '../../tariff/vocabulary';

import { combined, type Meaning, NO_MEANING, qualifies } from '../labels/meaning';
import type { Label, Line } from './line';
import { isUnitAlone } from './stacked-figures';

export interface RowMeaning {
  readonly meaning: Meaning;
  readonly unsure?: boolean;
  /** Whether it has no words of its own, and takes a group, a zone or a variant from the row above. */
  readonly borrowed?: boolean;
}

const BULLET = /^([-–—•·]|[a-z][)}])/;

/** What the labels at the left say, row after row: a row takes what it leaves unsaid from the headings above it. */
export class RowLabels {
  /** The last label that named a component. */
  private section: Meaning | undefined;
  /** A label without figures inside the section, such as a season or a group. */
  private subsection: Meaning | undefined;
  private groupHeading: Meaning | undefined;
  private sectionHasFigures = false;
  /** Whether the section's own row gave its one rate, so that the rows below need not belong to it. */
  private sectionIsClosed = false;
  private previous: readonly Label[] = [];

  heading({ slots }: Line, labels: readonly Label[]): void {
    const [first] = labels;
    if (!first) return;
    const meaning = combined(...labels.map((label) => label.meaning));
    if (meaning.codes.length === 1 || meaning.foreign) this.open(meaning, false);
    else if (this.sectionHasFigures && isUnreadHeading(first, meaning)) this.open(NO_MEANING, false);
    else if (meaning.groups.length > 0) this.groupHeading = { ...meaning, strange: [] };
    else if (slots.length === 0 && (!BULLET.test(first.words) || first.words.endsWith(':'))) {
      if (qualifies(meaning) && labels.length === 1) this.subsection = meaning;
      else if (this.section && !this.sectionHasFigures)
        this.section = combined(this.section, { ...NO_MEANING, units: meaning.units });
    }
    this.previous = labels;
  }

  row(line: Line, labels: readonly Label[]): RowMeaning {
    // A blank cell continues the one above it, as a merged cell does.
    const start = labels[0]?.from ?? Infinity;
    const continues = ({ to, meaning }: Label): boolean =>
      to <= start && (!labels[0]?.meaning.codes[0] || meaning.groups.length > 0);
    const carried = line.spacing === 'cells' ? this.previous.filter(continues) : [];
    this.previous = [...carried, ...labels];
    const own = combined(...this.previous.map(({ meaning }) => meaning));
    const borrowed =
      labels.every(isUnitAlone) &&
      own.groups.length + own.zones.length + own.conditions.length > 0 &&
      carried.length > 0;
    if (own.groups.length > 0) this.groupHeading = undefined;
    if (own.codes.length > 0 || own.foreign) {
      const repeats = own.codes[0] === this.section?.codes[0] && !this.sectionIsClosed;
      const meaning = combined(this.groupHeading, repeats ? this.within(own) : own);
      if (!repeats)
        this.open({ ...NO_MEANING, codes: own.codes, units: own.units, foreign: own.foreign }, !qualifies(own));
      this.sectionHasFigures = true;
      return { meaning, borrowed };
    }
    const wordless = this.previous.every(isUnitAlone);
    // Below a component's one rate, an item that is not understood is an exception to it.
    const bulleted = BULLET.test(labels[0]?.words ?? '') && !this.sectionIsClosed;
    const belongs =
      qualifies(own) || wordless || !this.sectionHasFigures || bulleted || /stref|godzin/i.test(line.words);
    this.sectionHasFigures = true;
    if (!belongs) return { meaning: combined(this.groupHeading, own) };
    const meaning = combined(this.groupHeading, this.within(own));
    const zoned = [...ZONED_CODES, 'jakosciowa'].includes(meaning.codes[0] ?? '');
    // In text, a component's name may stand halfway down its zones, below the first of them.
    const adrift = own.zones.length > 0 && zoned && this.sectionIsClosed && line.spacing !== 'cells';
    const garbled =
      !wordless &&
      !qualifies(own) &&
      !own.namesZone &&
      (own.strange.length > 0 || !labels.some(({ words }) => /\p{L}{4}/u.test(words)));
    return { meaning, unsure: adrift || garbled, borrowed };
  }

  private within(own: Meaning): Meaning {
    const { subsection } = this;
    const isSibling =
      (subsection?.zones[0] && own.zones[0]) ??
      own.conditions.some(({ fact }) => subsection?.conditions.some((condition) => condition.fact === fact));
    return combined(this.section, isSibling ? undefined : subsection, own);
  }

  private open(section: Meaning, closed: boolean): void {
    this.section = section;
    this.subsection = undefined;
    this.sectionHasFigures = false;
    this.sectionIsClosed = closed;
  }
}

/** A heading that names no known charge still ends the one before it. */
function isUnreadHeading(first: Label, meaning: Meaning): boolean {
  return (
    !qualifies(meaning) &&
    !isUnitAlone(first) &&
    !BULLET.test(first.words) &&
    (meaning.strange.length > 0 || !/\p{L}{4}/u.test(first.words))
  );
}
