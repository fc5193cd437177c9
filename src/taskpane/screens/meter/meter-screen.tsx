import { Button } from '@fluentui/react-components';
import { type ReactElement, useMemo, useState } from 'react';
import { verbatim } from '../../../engine/basics/text';
import { findDeclaration } from '../../../functions/call';
import { today } from '../../choice/defaults';
import { Page } from '../../controls/layout';
import { Message } from '../../controls/message';
import type { Form } from '../../forms/form';
import { FormFields } from '../../forms/form-fields';
import { attempt } from '../../forms/outcome';
import { type FormState, useFormState } from '../../forms/use-form-state';
import { usePane } from '../../context/pane-context';
import { meterWords as words } from './words';
import { AnalysisPage } from './analysis-page';
import { ReadingReport, SheetChoice } from './reading-report';
import { sampleData } from './sample-profile';
import { profileOf, READING_OPTIONS, type Source } from './source';
import { SourcePicker } from './source-picker';

const SAMPLE_MONTHS = 12;

function LoadedData({
  source,
  contract,
  onBack,
}: {
  source: Source;
  contract: FormState;
  onBack(): void;
}): ReactElement {
  const { choice, say } = usePane();
  const state = useFormState();
  const [sheet, setSheet] = useState('');
  const declaration = findDeclaration('WSP_MOCOWY');
  const form: Form = { declaration, choice, answers: state.answers, options: [], skipped: ['profil'] };
  const { value: profile, error } = useMemo(
    () => attempt(() => profileOf(source, sheet, state.answers)),
    [source, sheet, state.answers],
  );

  const page = { title: words.title, lead: verbatim(source.name), onBack, backLabel: words.other, focusTitle: true };
  const sheets = <SheetChoice source={source} value={sheet} onChange={setSheet} />;
  const settings = (options: readonly string[]): ReactElement => (
    <FormFields form={{ ...form, options }} state={state} extensible={false} />
  );
  if (error) {
    return (
      <Page {...page}>
        <Message intent="error">{say(error.text)}</Message>
        {sheets}
        {settings(READING_OPTIONS.filter((name) => name === error.needs || name in state.answers))}
        <Button onClick={onBack}>{say(words.other)}</Button>
      </Page>
    );
  }
  return (
    <AnalysisPage page={page} profile={profile} state={contract}>
      {sheets}
      <ReadingReport profile={profile}>{settings(READING_OPTIONS)}</ReadingReport>
    </AnalysisPage>
  );
}

export function MeterScreen(): ReactElement {
  const { choice, group, say } = usePane();
  const [loaded, setLoaded] = useState<{ source?: Source; sample?: boolean }>();
  const contract = useFormState();

  function trySample(): void {
    const { grid, answers } = sampleData(choice.tariff, group, today(), SAMPLE_MONTHS);
    contract.reset({ answers, added: [] });
    setLoaded({ source: { name: say(words.sampleName), grid }, sample: true });
  }

  function unload(): void {
    // Made-up figures must not pass into the analysis of real data.
    if (loaded?.sample) contract.reset();
    setLoaded({});
  }

  if (loaded?.source) return <LoadedData source={loaded.source} contract={contract} onBack={unload} />;
  return (
    <Page title={words.title} lead={words.lead} focusTitle={loaded !== undefined}>
      <SourcePicker onSource={(source) => setLoaded({ source })} onSample={trySample} />
    </Page>
  );
}
