import { Button } from '@fluentui/react-components';
import { ChevronLeft16Regular, ChevronRight16Regular } from '@fluentui/react-icons';
import type { ReactElement } from 'react';
import { monthAround } from '../../engine/basics/day';
import type { Text } from '../../engine/basics/text';
import { usePane } from '../context/pane-context';
import { formWords } from './words/form';
import type { Form } from './form';
import { periodAnswers, periodOf } from './period';
import type { FormState } from './use-form-state';

/** Moves the form's period to the calendar month before or after it. */
export function MonthStepper({ form, state }: { form: Form; state: FormState }): ReactElement {
  const { say } = usePane();
  const period = periodOf(form);
  const step = (icon: ReactElement, label: Text, day?: number): ReactElement => (
    <Button
      appearance="subtle"
      size="small"
      icon={icon}
      aria-label={say(label)}
      title={say(label)}
      disabledFocusable={day === undefined}
      onClick={() => Object.entries(periodAnswers(monthAround(day!))).forEach(([key, date]) => state.answer(key, date))}
    />
  );
  return (
    <>
      {step(<ChevronLeft16Regular />, formWords.previousMonth, period && monthAround(period.from).from - 1)}
      {step(<ChevronRight16Regular />, formWords.nextMonth, period && monthAround(period.to).to + 1)}
    </>
  );
}
