import { Button, makeStyles } from '@fluentui/react-components';
import { Dismiss16Regular } from '@fluentui/react-icons';
import { type ReactElement, type ReactNode, useRef } from 'react';
import type { TaryfaError } from '../../engine/basics/errors';
import type { Text } from '../../engine/basics/text';
import { Message } from '../controls/message';
import { PickMenu } from '../controls/pick-menu';
import { usePane } from '../context/pane-context';
import { formWords } from '../words/form';
import { culpritOf } from './culprit';
import { type Answer, type Form, isPeriodEnd, type Question, questionsOf } from './form';
import { labelOf } from './labels';
import { MonthStepper } from './month-stepper';
import { QuestionField, type Remark } from './question-field';
import { spareOptions } from './spare-options';
import type { FormState } from './use-form-state';

const useStyles = makeStyles({
  grid: { display: 'grid', gridTemplateColumns: 'repeat(2, minmax(0, 1fr))', gap: '8px' },
  buttons: { display: 'flex', flexWrap: 'wrap', gap: '8px', ':empty': { display: 'none' } },
});

interface Props {
  readonly form: Form;
  readonly state: FormState;
  readonly error?: TaryfaError;
  /** Questions that the screen answers elsewhere. */
  readonly hidden?: readonly string[];
  readonly hints?: Readonly<Record<string, Text>>;
  /** Whether the user may add options. */
  readonly extensible?: boolean;
  /** More buttons, beside the one that adds an option. */
  readonly children?: ReactNode;
}

/** A form's controls. An error is shown at the control that mends it, which is added if the form lacks it. */
export function FormFields({
  form,
  state,
  error,
  hidden = [],
  hints,
  extensible = true,
  children,
}: Props): ReactElement {
  const { say, choice } = usePane();
  const styles = useStyles();
  const grid = useRef<HTMLDivElement>(null);
  const buttons = useRef<HTMLDivElement>(null);
  const found = culpritOf(form, error);
  const culprit = found && !hidden.includes(found.question.key) ? found : undefined;
  const questions = [...questionsOf(form), ...(culprit?.missing ? [culprit.question] : [])];
  const spare = extensible ? spareOptions(form).filter(({ key }) => !hidden.includes(key)) : [];

  function remarkOn({ key }: Question): Remark | undefined {
    if (!error || culprit?.question.key !== key) return undefined;
    if (!culprit.blank) return { state: 'error', text: error.text };
    // A field that the form showed from the start is only waiting its turn.
    return culprit.missing || state.added.includes(key) ? { state: 'warning', text: error.text } : undefined;
  }

  function answer(question: Question, given: Answer): void {
    if (culprit?.missing && question === culprit.question) state.add(question.key);
    // Once one end of the period is typed, the other no longer follows the tariff's default.
    if (isPeriodEnd(question))
      for (const end of questions.filter(isPeriodEnd)) state.answer(end.key, form.answers[end.key] ?? '');
    state.answer(question.key, given);
  }

  function actionsFor(question: Question): ReactNode {
    if (question.key === 'do' && !question.isOption) return <MonthStepper form={form} state={state} />;
    const label = say(formWords.remove(labelOf(question)));
    const remove = (): void => {
      state.remove(question.key);
      buttons.current?.querySelector('button')?.focus();
    };
    return (
      state.added.includes(question.key) && (
        <Button appearance="subtle" size="small" icon={<Dismiss16Regular />} aria-label={label} onClick={remove} />
      )
    );
  }

  function add(key: string): void {
    state.add(key);
    // After the menu has given the focus back to its button.
    setTimeout(
      () =>
        grid.current?.querySelector<HTMLElement>(`[data-question="${CSS.escape(key)}"] :is(input, select)`)?.focus(),
      50,
    );
  }

  return (
    <>
      <div ref={grid} className={styles.grid}>
        {questions
          .filter(({ key }) => !hidden.includes(key))
          .map((question) => (
            <QuestionField
              key={question.key}
              question={question}
              form={question === culprit?.question && culprit.missing ? { ...form, answers: {} } : form}
              remark={remarkOn(question)}
              hint={hints?.[question.key]}
              onAnswer={(given) => answer(question, given)}
              actions={actionsFor(question)}
            />
          ))}
      </div>
      {error && !culprit && !(choice.problem && error.needs === 'taryfa') && (
        <Message intent="error">{say(error.text)}</Message>
      )}
      <div ref={buttons} className={styles.buttons}>
        <PickMenu
          label={say(formWords.addOption)}
          items={spare.map((option) => [option.key, say(labelOf(option))])}
          onPick={add}
        />
        {children}
      </div>
    </>
  );
}
