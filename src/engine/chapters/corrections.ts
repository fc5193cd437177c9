import type { Day } from '../basics/day';
import type { Decimal } from '../basics/decimal';
import type { Text } from '../basics/text';
import type { Line } from '../tariff/line';
import { requireFigure, requireRule, type Subject } from '../tariff/lookup';
import { excessMessages, excessTopics } from './excess-words';

/** What changes the readings behind reactive energy and exceeded power, or lifts their charges. */
export interface Corrections {
  readonly losses?: Decimal;
  /** Adds or subtracts the tariff's flat losses. */
  readonly transformer?: 'dodaj' | 'odejmij';
  /** It all follows from an order of the operator. */
  readonly ordered?: boolean;
}

/** Lines, with what concerns them all. */
export interface Settlement {
  readonly lines: Line[];
  readonly notes: Text[];
}

/** The given share, else the tariff's flat one where the transformer is named. */
export function lossShare(
  subject: Subject,
  code: 'straty_czynne' | 'straty_bierne',
  given: Decimal | undefined,
  { transformer }: Corrections,
  day?: Day,
): Decimal | undefined {
  if (given || !transformer) return given;
  const flat = requireFigure(
    subject,
    code,
    excessTopics.losses,
    day,
    code === 'straty_czynne' ? 'straty' : code,
  ).number;
  return transformer === 'dodaj' ? flat : flat.neg();
}

export function exemption(subject: Subject, code: string, day?: Day): Settlement {
  const { clause } = requireRule(subject, code, excessTopics.exemption, day);
  return { lines: [], notes: [excessMessages.exempt(clause)] };
}
