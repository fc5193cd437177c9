import { Button } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { today } from '../../choice/defaults';
import { Page } from '../../controls/layout';
import { TariffBar } from '../../controls/tariff-bar';
import { questionsOf } from '../../forms/form';
import { FormFields } from '../../forms/form-fields';
import { InsertBar } from '../../results/insert-bar';
import { evaluate } from '../../forms/outcome';
import { ResultView } from '../../results/result-view';
import type { FormState } from '../../forms/use-form-state';
import { useSharedGroup } from '../../forms/use-shared-group';
import { usePane } from '../../context/pane-context';
import { screenWords } from '../../words/common';
import { formWords } from '../../forms/words/form';
import { billForm } from './bill-form';
import { InvoiceCheck } from './invoice-check';
import { sampleBill } from './sample';
import { billWords } from './words';

export function BillScreen({ state }: { state: FormState }): ReactElement {
  const { choice, group, language, say } = usePane();
  const form = billForm(choice, group.name, state, today());
  const outcome = evaluate(form, language);
  const untouched = questionsOf(form).every(({ key, field }) => field.type.kind === 'date' || !state.answers[key]);

  function fillInSample(): void {
    const sample = sampleBill(choice, group.name, today());
    const figures = questionsOf(sample).filter(({ field }) => !field.required);
    for (const { key } of figures) state.answer(key, sample.answers[key] ?? '');
  }

  return (
    <Page
      title={billWords.title}
      lead={billWords.lead}
      footer={
        <>
          {outcome.value !== undefined && <InvoiceCheck form={form} state={state} />}
          <InsertBar form={form} outcome={outcome} title={billWords.title} sheetName={screenWords.bill} />
        </>
      }
    >
      <TariffBar />
      <FormFields form={form} state={useSharedGroup(state)} error={outcome.error} hidden={['taryfa']}>
        <Button size="small" onClick={untouched ? fillInSample : () => state.reset()}>
          {say(untouched ? formWords.example : formWords.clear)}
        </Button>
      </FormFields>
      {outcome.value !== undefined && <ResultView result={outcome.value} />}
    </Page>
  );
}
