import { Button, Link } from '@fluentui/react-components';
import { type ReactElement, useDeferredValue, useMemo } from 'react';
import { text, verbatim } from '../../../engine/basics/text';
import type { Declaration } from '../../../functions/declaration';
import { defaultMonth, today } from '../../choice/defaults';
import { Page } from '../../controls/layout';
import { exampleOf } from '../../forms/example';
import { type Answers, type Form, tariffOf } from '../../forms/form';
import { FormFields } from '../../forms/form-fields';
import { InsertBar } from '../../results/insert-bar';
import { evaluate } from '../../forms/outcome';
import { periodAnswers } from '../../forms/period';
import { ResultView } from '../../results/result-view';
import { useFormState } from '../../forms/use-form-state';
import { usePane } from '../../context/pane-context';
import { formWords } from '../../forms/words/form';

const REFERENCE = text('Opis funkcji', 'Reference');

interface Props {
  readonly declaration: Declaration;
  /** On show from the start. */
  readonly option?: string;
  onBack(): void;
}

/** Of a series such as `wlasna1`, `wlasna2`, each is shown once the one before it is given. */
function notYetDue({ parameters }: Declaration, answers: Answers): string[] | undefined {
  const names = parameters.map(({ name }) => name);
  const waiting = names.filter((name, index) => /[2-9]$/.test(name) && !answers[name] && !answers[names[index - 1]!]);
  return waiting.length > 0 ? waiting : undefined;
}

/** The form of any function, made from its declaration. */
export function FunctionForm({ declaration, option, onBack }: Props): ReactElement {
  const { choice, group, language, say, helpUrl } = usePane();
  const state = useFormState({ answers: {}, added: option ? [option] : [] });
  const { answers, added } = state;
  const { name, help, parameters } = declaration;

  const form = useMemo((): Form => {
    const bare = { declaration, choice, answers, options: added };
    const defaults = { ...periodAnswers(defaultMonth(tariffOf(bare), today())), grupa: group.name };
    const due = Object.entries(defaults).filter(([key]) =>
      parameters.some((field) => field.name === key && field.required),
    );
    return { ...bare, answers: { ...Object.fromEntries(due), ...answers }, skipped: notYetDue(declaration, answers) };
  }, [declaration, parameters, choice, group, answers, added]);
  // A year of readings takes a moment, and typing should not wait for it.
  const settled = useDeferredValue(form);
  const outcome = useMemo(() => evaluate(settled, language), [settled, language]);
  const untouched = Object.keys(answers).length === 0;

  return (
    <Page
      title={verbatim(name)}
      lead={help}
      onBack={onBack}
      focusTitle
      footer={<InsertBar form={settled} outcome={outcome} title={help} sheetName={verbatim(name)} />}
    >
      <FormFields form={form} state={state} error={outcome.error}>
        {parameters.length > 0 && (
          <Button size="small" onClick={() => state.reset(untouched ? exampleOf(declaration, choice) : undefined)}>
            {say(untouched ? formWords.example : formWords.clear)}
          </Button>
        )}
      </FormFields>
      {outcome.value !== undefined && <ResultView result={outcome.value} labels={declaration.labels} />}
      <Link href={`${helpUrl}#${name}`} target="_blank" rel="noopener">
        {say(REFERENCE)}
      </Link>
    </Page>
  );
}
