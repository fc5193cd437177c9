import { Field, type FieldProps, makeStyles } from '@fluentui/react-components';
import type { ReactElement, ReactNode } from 'react';
import type { Language, Text } from '../../engine/basics/text';
import { parseNumber } from '../../engine/basics/typed-number';
import { usePane } from '../context/pane-context';
import { formWords } from './words/form';
import { figure } from '../words/format';
import { CodePicker } from './code-picker';
import { isNumeric } from './entries';
import { type Form, isPeriodEnd, type Question, typedText } from './form';
import { hintOf } from './hint';
import { labelOf } from './labels';
import { QuestionControl, type QuestionProps } from './question-control';

/** A decimal mark that the user may have meant as a thousands separator. */
const AMBIGUOUS = { pl: /^[1-9]\d{0,2}\.\d{3}$/, en: /^[1-9]\d{0,2},\d{3}$/ };

const useStyles = makeStyles({
  root: { position: 'relative', gridColumn: '1 / -1', minWidth: 0 },
  half: { position: 'relative', minWidth: 0 },
  field: { gridTemplateColumns: 'minmax(0, 1fr)', '& > label': { paddingRight: '24px' } },
  actions: { position: 'absolute', top: 0, right: 0 },
});

export interface Remark {
  readonly state: FieldProps['validationState'];
  readonly text: Text;
}

interface Props extends QuestionProps {
  readonly remark?: Remark;
  readonly hint?: Text;
  /** Small buttons at the end of the label's line. */
  readonly actions?: ReactNode;
}

function ambiguity({ key, field }: Question, form: Form, language: Language): Remark | undefined {
  const typed = typedText(form.answers[key]);
  const value = isNumeric(field.type) && AMBIGUOUS[language].test(typed) ? parseNumber(typed) : undefined;
  return value && { state: 'warning', text: formWords.readAs(figure(value.toNumber())) };
}

export function QuestionField({ remark, hint, actions, ...control }: Props): ReactElement {
  const { say, language } = usePane();
  const styles = useStyles();
  const { question, form } = control;
  const label = labelOf(question);
  const shown = remark ?? ambiguity(question, form, language);
  const help = hint ? say(hint) : hintOf(question, form, language);
  return (
    <div className={isPeriodEnd(question) ? styles.half : styles.root} data-question={question.key}>
      <Field
        className={styles.field}
        label={say(label)}
        hint={shown ? undefined : help}
        validationState={shown?.state}
        validationMessage={shown && say(shown.text)}
      >
        <QuestionControl {...control} />
      </Field>
      <CodePicker {...control} />
      {actions && <div className={styles.actions}>{actions}</div>}
    </div>
  );
}
