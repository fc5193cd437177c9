import { Button } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { totalLabels } from '../../engine/tariff/line-words';
import type { Language, Text } from '../../engine/basics/text';
import { ResultBar } from '../controls/result-bar';
import { useTask } from '../controls/use-task';
import { type Pane, usePane } from '../context/pane-context';
import { calculationLayout } from '../layouts/calculation';
import { insertAtSelection, type Insertion, insertOnNewSheet } from '../layouts/insert';
import { insertWords } from '../words/common';
import { formWords } from '../forms/words/form';
import { zloty } from '../words/format';
import { a1 } from '../workbook/address';
import { statusOf } from '../forms/culprit';
import { areasOf } from '../forms/entries';
import { type Form, tariffOf } from '../forms/form';
import { amountOf, isBill, type Outcome, rowsOf, tableOf } from '../forms/outcome';
import { cellText } from './result-view';

function headline(form: Form, { value, error }: Outcome, language: Language): [label: Text, value?: string] {
  if (error) return [statusOf(form, error)];
  const table = tableOf(value);
  if (isBill(value)) {
    const asked = form.options.includes('kwota') && form.answers.kwota;
    const gross = asked ? asked === 'brutto' : tariffOf(form).gross;
    return [
      gross ? totalLabels.gross : totalLabels.net,
      zloty(amountOf(rowsOf(value), gross ? 'brutto' : 'netto'))[language],
    ];
  }
  return table.flat().length === 1 ? [formWords.result, cellText(table[0]?.[0], language)] : [formWords.table];
}

function insertHere(pane: Pane, insertion: Insertion): Promise<string | undefined> {
  const replies = [
    ['new sheet', insertWords.onNewSheet],
    ['replace', insertWords.replace],
  ] as const;
  return insertAtSelection(pane, insertion, (area) =>
    pane.ask({ title: insertWords.filledTitle, body: insertWords.filled(a1(area)), replies }),
  );
}

interface Props {
  readonly form: Form;
  readonly outcome: Outcome;
  /** Heads the inserted block. */
  readonly title: Text;
  readonly sheetName: Text;
}

export function InsertBar({ form, outcome, title, sheetName }: Props): ReactElement {
  const pane = usePane();
  const task = useTask();
  const { say, language } = pane;
  const [label, value] = headline(form, outcome, language);
  const result = outcome.value;

  const insertBy = (insert: typeof insertHere) => (): void =>
    task.run(async () => {
      if (result === undefined) return undefined;
      const layout: Insertion['layout'] = (place) => calculationLayout(place, title, form, result);
      const sheet = await insert(pane, { name: sheetName, reads: areasOf(form), layout });
      return sheet === undefined ? undefined : insertWords.inserted(sheet);
    });

  const idle = result === undefined || task.busy;
  return (
    <ResultBar label={say(label)} value={value}>
      <Button
        appearance="primary"
        disabledFocusable={idle}
        title={say(insertWords.insertHere)}
        onClick={insertBy(insertHere)}
      >
        {say(insertWords.insert)}
      </Button>
      <Button disabledFocusable={idle} onClick={insertBy(insertOnNewSheet)}>
        {say(insertWords.onNewSheet)}
      </Button>
    </ResultBar>
  );
}
