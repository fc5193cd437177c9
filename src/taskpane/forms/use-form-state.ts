import { useMemo, useState } from 'react';
import type { Answer, Answers } from './form';

export interface Filled {
  readonly answers: Answers;
  /** The fields that the user has brought onto the form, beside those that it shows by itself. */
  readonly added: readonly string[];
}

export interface FormState extends Filled {
  answer(key: string, answer: Answer): void;
  add(key: string): void;
  remove(key: string): void;
  reset(filled?: Filled): void;
}

const BLANK: Filled = { answers: {}, added: [] };

export function useFormState(initial: Filled = BLANK): FormState {
  const [filled, setFilled] = useState(initial);
  return useMemo(
    () => ({
      ...filled,
      answer: (key, answer) => setFilled((now) => ({ ...now, answers: { ...now.answers, [key]: answer } })),
      add: (key) => setFilled((now) => ({ ...now, added: [...new Set([...now.added, key])] })),
      remove: (key) =>
        setFilled(({ answers, added }) => ({
          answers: { ...answers, [key]: undefined },
          added: added.filter((other) => other !== key),
        })),
      reset: (next = BLANK) => setFilled(next),
    }),
    [filled],
  );
}
