import type { Period } from '../../engine/basics/day';
import { parseDate } from '../../engine/basics/typed-date';
import { dottedDate } from '../words/format';
import { type Form, typedText } from './form';

export function periodAnswers({ from, to }: Period): { od: string; do: string } {
  return { od: dottedDate(from), do: dottedDate(to) };
}

export function periodOf({ answers }: Form): Period | undefined {
  const [from, to] = [answers.od, answers.do].map((answer) => parseDate(typedText(answer)));
  return from !== undefined && to !== undefined && from <= to ? { from, to } : undefined;
}
