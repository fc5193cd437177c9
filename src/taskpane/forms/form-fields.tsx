import { Button, makeStyles } from '@fluentui/react-components';
import { Add16Regular, Dismiss16Regular } from '@fluentui/react-icons';
import { Fragment, type ReactElement, type ReactNode, useRef, useState } from 'react';
import type { TaryfaError } from '../../engine/basics/errors';
import type { Text } from '../../engine/basics/text';
import { AS_ON } from '../../engine/tariff/as-on';
import { usePane } from '../context/pane-context';
import { Message } from '../controls/message';
import { culpritsOf, inFormWords, isOutsideTariff } from './culprit';
import { type Answer, type Form, isPeriodEnd, type Question, questionsOf } from './form';
import { labelOf } from './labels';
import { MissingInputs } from './missing-inputs';
import { MonthStepper } from './month-stepper';
import { OptionPicker } from './option-picker';
import { QuestionField, type Remark } from './question-field';
import { spareOptions } from './spare-options';
import type { FormState } from './use-form-state';
import { usePeriodAnswer } from './use-period-answer';
import { useQuestionFocus } from './use-question-focus';
import { formWords } from './words/form';

const useStyles = makeStyles({
  grid: { display: 'grid', gridTemplateColumns: 'repeat(2, minmax(0, 1fr))', gap: '8px' },
  whole: { gridColumn: '1 / -1' },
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

/** A form's controls. An error is shown at the control that mends it; those that the form lacks are added together. */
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
  const { grid, focusOn } = useQuestionFocus();
  const adder = useRef<HTMLButtonElement>(null);
  const [picking, setPicking] = useState(false);
  const answerPeriod = usePeriodAnswer(form, state);

  const isShown = ({ key }: Question): boolean => !hidden.includes(key);
  const outside = error !== undefined && isOutsideTariff(error);
  const culprits = outside ? [] : culpritsOf(form, error).filter(({ question }) => isShown(question));
  const lacking = culprits.filter(({ missing }) => missing).map(({ question }) => question);
  const questions = [...questionsOf(form).filter(isShown), ...lacking];
  const spare = extensible ? spareOptions(form).filter(isShown) : [];
  // A field that the form showed from the start is only waiting its turn.
  const asked = culprits.filter(
    ({ question, blank, missing }) => blank && (missing || state.added.includes(question.key)),
  );
  const firstAsked = questions.find(({ key }) => asked.some(({ question }) => question.key === key));
  const periodEnd = outside ? questions.filter(isPeriodEnd).at(-1) : undefined;

  function remarkOn({ key }: Question): Remark | undefined {
    const wrong = culprits.some(({ question, blank }) => question.key === key && !blank);
    return error && wrong ? { state: 'error', text: inFormWords(error.text, form) } : undefined;
  }

  function answer(question: Question, given: Answer): void {
    if (lacking.includes(question)) for (const { key } of lacking) state.add(key);
    if (isPeriodEnd(question)) answerPeriod(question.key, String(given));
    else state.answer(question.key, given);
  }

  function add(key: string, given?: string): void {
    state.add(key);
    if (given) state.answer(key, given);
    setPicking(false);
    focusOn(key);
  }

  function actionsFor(question: Question): ReactNode {
    if (question.key === 'do' && !question.isOption) return <MonthStepper form={form} state={state} />;
    const label = say(formWords.remove(labelOf(question)));
    const remove = (): void => {
      state.remove(question.key);
      adder.current?.focus();
    };
    return (
      state.added.includes(question.key) && (
        <Button appearance="subtle" size="small" icon={<Dismiss16Regular />} aria-label={label} onClick={remove} />
      )
    );
  }

  const why = error && (
    <div className={styles.whole}>
      <MissingInputs form={form} error={error} onAsOn={(day) => add(AS_ON, day)} />
    </div>
  );
  const unplaced = error && !outside && culprits.length === 0 && !(choice.problem && error.needs === 'taryfa');
  return (
    <>
      <div ref={grid} className={styles.grid}>
        {questions.map((question) => (
          <Fragment key={question.key}>
            {question === firstAsked && why}
            <QuestionField
              question={question}
              form={lacking.includes(question) ? { ...form, answers: { ...form.answers, [question.key]: '' } } : form}
              remark={remarkOn(question)}
              hint={hints?.[question.key]}
              onAnswer={(given) => answer(question, given)}
              actions={actionsFor(question)}
            />
            {question === periodEnd && why}
          </Fragment>
        ))}
        {outside && !periodEnd && why}
      </div>
      {unplaced && <Message intent="error">{say(inFormWords(error.text, form))}</Message>}
      <div className={styles.buttons}>
        {spare.length > 0 && (
          <Button
            ref={adder}
            size="small"
            icon={<Add16Regular />}
            aria-expanded={picking}
            onClick={() => setPicking(!picking)}
          >
            {say(formWords.addOption)}
          </Button>
        )}
        {children}
      </div>
      {picking && (
        <OptionPicker
          options={spare}
          onPick={({ key, field }) => add(key, field.type.kind === 'flag' ? 'tak' : undefined)}
          onClose={() => {
            setPicking(false);
            adder.current?.focus();
          }}
        />
      )}
    </>
  );
}
