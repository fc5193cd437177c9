import { useRef } from 'react';
import type { Day } from '../../engine/basics/day';
import { dottedDate } from '../words/format';
import { type Form, typedText } from './form';
import { followingEnd, typedDay } from './period';
import type { FormState } from './use-form-state';

/** Takes what is typed as `od` or `do`. The end of the period follows its start. */
export function usePeriodAnswer(form: Form, state: FormState): (key: string, typed: string) => void {
  // While a date is being typed there is none, so the last whole one is kept.
  const start = useRef<Day>();
  const endTypedFirst = useRef(false);
  start.current = typedDay(form.answers.od) ?? start.current;

  return (key, typed) => {
    const [from, to] = [typedDay(typed), typedDay(form.answers.do)];
    const moves = key === 'od' && from !== undefined && to !== undefined;
    const end = moves
      ? dottedDate(followingEnd(endTypedFirst.current ? undefined : start.current, from, to))
      : undefined;
    if (key === 'do' && state.answers.od === undefined) endTypedFirst.current = true;
    else if (moves) endTypedFirst.current = false;
    // Once one end is typed, the other no longer follows the tariff's default.
    state.answer('od', typedText(form.answers.od));
    state.answer('do', end ?? typedText(form.answers.do));
    state.answer(key, typed);
  };
}
