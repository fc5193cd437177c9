import { Button, Field, type FieldProps, makeStyles } from '@fluentui/react-components';
import { Dismiss16Regular } from '@fluentui/react-icons';
import type { ReactElement } from 'react';
import { type Language, type Text, text } from '../../engine/text';
import { parseNumber } from '../../engine/typed/number';
import { usePane } from '../frame/pane-context';
import { describeGroup } from '../screens/tariff/describe';
import { formWords } from '../words/form';
import { figure } from '../words/format';
import { CodePicker } from './code-picker';
import { isNumeric } from './entries';
import { type Form, groupOf, type Question, typedText } from './form';
import { choiceLabel, labelOf } from './labels';
import { QuestionControl, type QuestionProps } from './question-control';

/** A decimal mark that the user may have meant as a thousands separator. */
const AMBIGUOUS = { pl: /^[1-9]\d{0,2}\.\d{3}$/, en: /^[1-9]\d{0,2},\d{3}$/ };

const useStyles = makeStyles({
  root: { position: 'relative', gridColumn: '1 / -1', minWidth: 0 },
  half: { position: 'relative', minWidth: 0 },
  field: { gridTemplateColumns: 'minmax(0, 1fr)', '& > label': { paddingRight: '24px' } },
  remove: { position: 'absolute', top: 0, right: 0 },
});

export interface Remark {
  readonly state: FieldProps['validationState'];
  readonly text: Text;
}

interface Props extends QuestionProps {
  readonly remark?: Remark;
  readonly hint?: Text;
  readonly onRemove?: () => void;
}

const isPeriodEnd = ({ key }: Question): boolean => key === 'od' || key === 'do';

/** The help names codes, where the list shows their labels. */
function withLabels(help: string, { field }: Question, language: Language): string {
  const isCode = (word: string): boolean => word.length > 3 && field.type.choices?.includes(word) === true;
  return help.replace(/[\p{L}_]+/gu, (word) => (isCode(word) ? choiceLabel(field.name, word)[language] : word));
}

/** The declaration's help, except where it tells how to write a formula and the control says it all. */
function hintOf(question: Question, form: Form, language: Language): string | undefined {
  const { kind, range, choices } = question.field.type;
  const { help, required } = question.field;
  if (kind === 'group' && required) return describeGroup(groupOf(form), language);
  if (kind === 'tariff' || isPeriodEnd(question) || (kind === 'zones' && question.field.name === 'energia'))
    return undefined;
  if (question.field.keyOf) return (formWords.families.get(question.field.name) ?? formWords.pairsHint)[language];
  if (choices) return withLabels(help[language], question, language);
  const isList = range && kind !== 'table' && !question.isOption;
  return isList ? `${help[language]}. ${formWords.listHint[language]}` : help[language];
}

function ambiguity({ key, field }: Question, form: Form, language: Language): Remark | undefined {
  const typed = typedText(form.answers[key]);
  const value = isNumeric(field.type) && AMBIGUOUS[language].test(typed) ? parseNumber(typed) : undefined;
  return value && { state: 'warning', text: formWords.readAs(figure(value.toNumber())) };
}

export function QuestionField({ remark, hint, onRemove, ...control }: Props): ReactElement {
  const { say, language } = usePane();
  const styles = useStyles();
  const { question, form } = control;
  const label = labelOf(question);
  const shown = remark ?? ambiguity(question, form, language);
  const optional = !question.isOption && !question.field.required && !question.field.positional && !form.skipped;
  return (
    <div className={isPeriodEnd(question) ? styles.half : styles.root} data-question={question.key}>
      <Field
        className={styles.field}
        label={say(
          optional ? text(`${label.pl} ${formWords.optional.pl}`, `${label.en} ${formWords.optional.en}`) : label,
        )}
        hint={shown ? undefined : hint ? say(hint) : hintOf(question, form, language)}
        validationState={shown?.state}
        validationMessage={shown && say(shown.text)}
      >
        <QuestionControl {...control} />
      </Field>
      <CodePicker {...control} />
      {onRemove && (
        <Button
          className={styles.remove}
          appearance="subtle"
          size="small"
          icon={<Dismiss16Regular />}
          aria-label={say(formWords.remove(label))}
          onClick={onRemove}
        />
      )}
    </div>
  );
}
