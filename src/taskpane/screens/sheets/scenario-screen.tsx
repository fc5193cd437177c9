import { Button, Link } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { type Language, text } from '../../../engine/basics/text';
import { today } from '../../choice/defaults';
import { type Figure, FigureList } from '../../controls/figure-list';
import { Note, Page, Section } from '../../controls/layout';
import { ResultBar } from '../../controls/result-bar';
import { TariffBar } from '../../controls/tariff-bar';
import { useTask } from '../../controls/use-task';
import { FormFields } from '../../forms/form-fields';
import { amountOf, difference, evaluate, isTotal, rowsOf, type TableRow } from '../../forms/outcome';
import { periodOf } from '../../forms/period';
import { changesForm, evaluateScenario, RATE_RISE } from '../../forms/scenario';
import { type Filled, useFormState } from '../../forms/use-form-state';
import { usePane } from '../../context/pane-context';
import { insertOnNewSheet } from '../../layouts/insert';
import { scenarioLayout } from '../../layouts/scenario';
import { insertWords, screenWords } from '../../words/common';
import { formWords } from '../../forms/words/form';
import { dottedPeriod, signedZloty, zloty } from '../../words/format';
import { billForm } from '../bill/bill-form';
import { sampleBill } from '../bill/sample';

const words = {
  lead: text(
    'Ten sam rachunek dwa razy: przed zmianą i po niej.',
    'The same bill twice: before a change and after it.',
  ),
  base: text('Rachunek wyjściowy', 'The bill to start from'),
  fromBill: text('Dane pochodzą z zakładki Faktury.', 'The figures come from the Invoices tab.'),
  fromSample: text('Dane są przykładowe.', 'The figures are a sample.'),
  editBase: text('Zmień dane', 'Edit the figures'),
  whatChanges: text('Co się zmienia', 'What changes'),
  samePower: text('Zostaw puste, jeśli moc się nie zmienia', 'Leave it blank if the power stays the same'),
  comparison: text('Porównanie', 'Comparison'),
  netDifference: text('Różnica netto', 'Net difference'),
  create: text('Utwórz arkusz', 'Create the sheet'),
};

function compared(base: readonly TableRow[], scenario: readonly TableRow[], language: Language): Figure[] {
  const rows = [...base, ...scenario].sort((first, second) => Number(isTotal(first)) - Number(isTotal(second)));
  return [...new Map(rows.map((row) => [String(row.kod), row]))].map(([code, row]) => {
    const [before, after] = [amountOf(base, code), amountOf(scenario, code)];
    return {
      label: String(row.pozycja),
      value: signedZloty(difference(after, before))[language],
      details: [`${zloty(before)[language]} → ${zloty(after)[language]}`],
      strong: isTotal(row) && code !== 'vat',
    };
  });
}

/** `bill` is what has been typed on the Bill screen. */
export function ScenarioScreen({ bill }: { bill: Filled }): ReactElement {
  const pane = usePane();
  const { choice, group, language, say, go } = pane;
  const task = useTask();
  const state = useFormState(RATE_RISE);
  const typed = billForm(choice, group.name, bill, today());
  const base = evaluate(typed, language).error ? sampleBill(choice, group.name, today()) : typed;
  const changes = changesForm(base, state);
  const outcomes = [evaluate(base, language), evaluateScenario(base, changes, language)];
  const [before, after] = outcomes.map(({ value }) => (value === undefined ? undefined : rowsOf(value)));

  const create = (): void =>
    task.run(async () => {
      const lines = [...(before ?? []), ...(after ?? [])];
      const sheet = await insertOnNewSheet(pane, {
        name: screenWords.scenario,
        layout: (place) => scenarioLayout(place, base, changes, lines),
      });
      return insertWords.inserted(sheet);
    });
  const gap = before && after && say(signedZloty(difference(amountOf(after, 'netto'), amountOf(before, 'netto'))));
  const footer = (
    <ResultBar label={say(gap ? words.netDifference : formWords.noResult)} value={gap}>
      <Button appearance="primary" disabledFocusable={!gap || task.busy} onClick={create}>
        {say(words.create)}
      </Button>
    </ResultBar>
  );

  return (
    <Page title={screenWords.scenario} lead={words.lead} footer={footer}>
      <TariffBar />
      <Note>
        {say(words.base)}: {group.name}, {dottedPeriod(periodOf(base)!)}.{' '}
        {say(base === typed ? words.fromBill : words.fromSample)}{' '}
        <Link inline onClick={() => go('bill')}>
          {say(words.editBase)}
        </Link>
      </Note>
      <Section title={words.whatChanges}>
        <FormFields
          form={changes}
          state={state}
          error={outcomes.find(({ error }) => error)?.error}
          hints={{ moc: words.samePower }}
          hidden={changes.skipped}
        />
      </Section>
      {before && after && (
        <Section title={words.comparison}>
          <FigureList label={say(words.comparison)} figures={compared(before, after, language)} />
        </Section>
      )}
    </Page>
  );
}
