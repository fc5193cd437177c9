import { Button, makeStyles, tokens } from '@fluentui/react-components';
import { type ReactElement, type ReactNode, useMemo } from 'react';
import { periodOf, type Profile } from '../../../engine/meter/profile';
import { Page, type PageProps, Section } from '../../controls/layout';
import { Message } from '../../controls/message';
import { ResultBar } from '../../controls/result-bar';
import { TariffBar } from '../../controls/tariff-bar';
import { TaskProgress } from '../../controls/task-button';
import { useSettled } from '../../controls/use-settled';
import { useTask } from '../../controls/use-task';
import { statusOf } from '../../forms/culprit';
import { optionQuestion, tariffOf } from '../../forms/form';
import { FormFields } from '../../forms/form-fields';
import { attempt } from '../../forms/outcome';
import { QuestionField } from '../../forms/question-field';
import type { FormState } from '../../forms/use-form-state';
import { useSharedGroup } from '../../forms/use-shared-group';
import { usePane } from '../../context/pane-context';
import { zloty } from '../../words/format';
import { chartWords, meterWords as words } from './words';
import { analyse } from './analysis';
import { writeAnalysis } from './analysis-sheets';
import { cleanProfile } from './clean-profile';
import { headlineOf } from './headline';
import { askedOf, isOutside, meterForm, pricingDayOf, SETTLED } from './meter-form';
import { MonthlyChart } from './monthly-chart';
import { PowerChart } from './power-chart';
import { RankingChart } from './ranking-chart';

const useStyles = makeStyles({
  actions: { display: 'grid', gap: '6px' },
  headline: { fontWeight: tokens.fontWeightSemibold },
});

interface Props {
  readonly page: PageProps;
  readonly profile: Profile;
  /** The contract, which outlives one file. */
  readonly state: FormState;
  readonly children: ReactNode;
}

export function AnalysisPage({ page, profile, state, children }: Props): ReactElement {
  const pane = usePane();
  const { choice, group, language, say } = pane;
  const styles = useStyles();
  const task = useTask();
  const clean = useMemo(() => cleanProfile(profile, language), [profile, language]);
  const asked = useMemo(
    () => ({ clean, form: meterForm(choice, group.name, clean, state) }),
    [choice, group, clean, state],
  );
  const settled = useSettled(asked);
  const { value: analysis, error } = useMemo(
    () => attempt(() => analyse(settled.form, settled.clean, language)),
    [settled, language],
  );
  const rankingForm = askedOf('POROWNAJ', asked.form);
  const fuse = optionQuestion(rankingForm.declaration, 'zabezpieczenie');
  const pricingDay = isOutside(tariffOf(asked.form), periodOf(profile)) ? pricingDayOf(asked.form) : undefined;

  const write = (): void =>
    task.run(
      async (onProgress) => analysis && words.written(...(await writeAnalysis(pane, analysis, clean, onProgress))),
    );
  const headline = analysis && headlineOf(analysis);
  const footer = (
    <>
      <TaskProgress task={task} />
      <ResultBar
        label={say(error ? statusOf(settled.form, error) : words.periodCost)}
        value={analysis && say(zloty(analysis.net))}
      >
        <div className={styles.actions}>
          {headline && <span className={styles.headline}>{say(headline)}</span>}
          <Button appearance="primary" disabledFocusable={!analysis || settled !== asked || task.busy} onClick={write}>
            {say(words.write)}
          </Button>
        </div>
      </ResultBar>
    </>
  );

  return (
    <Page {...page} footer={footer}>
      {children}
      <Section title={words.contract}>
        <TariffBar />
        {pricingDay !== undefined && <Message intent="info">{say(words.otherPeriod(pricingDay))}</Message>}
        <FormFields
          form={asked.form}
          state={useSharedGroup(state)}
          error={error}
          hidden={[...SETTLED, ...(group.voltage ? ['napiecie'] : [])]}
        />
      </Section>
      {analysis && (
        <>
          {analysis.coverage.tooShort && <Message intent="warning">{say(words.tooShort(analysis.coverage))}</Message>}
          <Section title={chartWords.ranking}>
            <RankingChart analysis={analysis} />
            {fuse && group.voltage === 'nN' && (
              <QuestionField
                question={fuse}
                form={rankingForm}
                hint={words.fuseHint}
                onAnswer={(answer) => state.answer(fuse.key, answer)}
              />
            )}
          </Section>
          <Section title={chartWords.power}>
            <PowerChart analysis={analysis} />
          </Section>
          <MonthlyChart analysis={analysis} />
        </>
      )}
    </Page>
  );
}
