import { Input, makeStyles, Select } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { Text } from '../../engine/basics/text';
import { tariffName } from '../choice/choice';
import { usePane } from '../context/pane-context';
import { TariffSelect } from '../controls/tariff-select';
import { formWords } from './words/form';
import { meansChosen } from './entries';
import { type Answer, type Form, groupOf, type Question, tariffOf } from './form';
import { choiceLabel, labelOf } from './labels';
import { RangeControl } from './range-control';
import { GroupSelect } from './tariff-controls';

const useStyles = makeStyles({ input: { minWidth: 0 } });

export interface QuestionProps {
  readonly question: Question;
  readonly form: Form;
  onAnswer(answer: Answer): void;
}

function placeholderOf({ field, isOption }: Question, form: Form): Text | undefined {
  const { kind } = field.type;
  // A date is typed: the browser's own date box follows the browser's language, and may put the month first.
  if (kind === 'date') return formWords.dateShape;
  if (kind === 'tariffs') return formWords.chosenTariff(tariffName(form.choice));
  if (kind === 'table') return formWords.selectFirst;
  // A form that skips arguments shows only those that are needed.
  return isOption || field.required || field.positional || form.skipped ? undefined : formWords.ifItApplies;
}

/** The control that suits the kind of value. */
export function QuestionControl({ question, form, onAnswer }: QuestionProps): ReactElement {
  const { say, language } = usePane();
  const styles = useStyles();
  const { key, field, zone, isOption } = question;
  const { kind, unit, range, choices } = field.type;
  const answer = form.answers[key] ?? '';
  const typed = typeof answer === 'string' ? answer : '';
  const placeholder = placeholderOf(question, form)?.[language];

  if (kind === 'tariff') {
    const blank = meansChosen(field) ? formWords.chosenTariff(tariffName(form.choice)) : formWords.notGiven;
    return <TariffSelect blank={blank} value={typed} onChange={onAnswer} />;
  }
  if (kind === 'group') {
    const value = typed || field.required ? groupOf(form).name : '';
    return <GroupSelect tariff={tariffOf(form)} optional={!field.required} value={value} onChange={onAnswer} />;
  }
  const codes = key === 'strefa' ? groupOf(form).zones.map(({ code }) => code) : choices;
  if (codes && !range) {
    return (
      <Select value={typed} onChange={(_, { value }) => onAnswer(value)}>
        <option value="">{say(formWords.notGiven)}</option>
        {[...new Set([...codes, typed])].filter(Boolean).map((code) => (
          <option key={code} value={code}>
            {say(choiceLabel(field.name, code))}
          </option>
        ))}
      </Select>
    );
  }
  if (range && !isOption && !zone && !(kind === 'zones' && key === 'energia') && kind !== 'tariffs') {
    return (
      <RangeControl
        label={labelOf(question)}
        answer={answer}
        typable={kind !== 'table' || key === 'czas'}
        unit={unit}
        placeholder={placeholder}
        onAnswer={onAnswer}
      />
    );
  }
  return (
    <Input
      className={styles.input}
      autoComplete="off"
      placeholder={placeholder}
      value={typed}
      contentAfter={unit}
      onChange={(_, { value }) => onAnswer(value)}
    />
  );
}
