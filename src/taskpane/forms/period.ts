import { dateOf, type Day, dayOf, monthAround, type Period } from '../../engine/basics/day';
import { parseDate } from '../../engine/basics/typed-date';
import { dottedDate } from '../words/format';
import { type Answer, type Form, typedText } from './form';

export function periodAnswers({ from, to }: Period): { od: string; do: string } {
  return { od: dottedDate(from), do: dottedDate(to) };
}

export function periodOf({ answers }: Form): Period | undefined {
  const [from, to] = [answers.od, answers.do].map((answer) => parseDate(typedText(answer)));
  return from !== undefined && to !== undefined && from <= to ? { from, to } : undefined;
}

/** Only a date with its whole year, so that one half typed moves nothing. */
export function typedDay(answer: Answer | undefined): Day | undefined {
  const typed = typedText(answer);
  return /\d{4}/.test(typed) && /\D/.test(typed) ? parseDate(typed) : undefined;
}

const monthNumber = (day: Day): number => dateOf(day).year * 12 + dateOf(day).month - 1;

/** The end of a period whose start has moved: as many months further on, and never before the start. */
export function followingEnd(oldStart: Day | undefined, start: Day, end: Day): Day {
  const months = oldStart !== undefined && oldStart <= end ? monthNumber(start) - monthNumber(oldStart) : 0;
  const target = monthNumber(end) + months;
  const month = monthAround(dayOf(Math.floor(target / 12), (target % 12) + 1, 1));
  const moved = end === monthAround(end).to ? month.to : Math.min(month.from + dateOf(end).day - 1, month.to);
  return moved < start ? monthAround(start).to : moved;
}
