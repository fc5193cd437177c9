import { type ReactElement, useState } from 'react';
import { dateOf, dayOf } from '../../../engine/basics/day';
import { tariffKey } from '../../choice/choice';
import { today } from '../../choice/defaults';
import { usePane } from '../../context/pane-context';
import { FigureList } from '../../controls/figure-list';
import { Note, Page, Section } from '../../controls/layout';
import { TariffField, useListedTariff } from '../../controls/tariff-select';
import { TaskButton } from '../../controls/task-button';
import { screenWords } from '../../words/common';
import { upstreamGroup } from './inputs-sheet';
import { createRatesWorkbook } from './rates-workbook';
import { rateSheets, screenTexts as words } from './words';

export function RatesScreen(): ReactElement {
  const pane = usePane();
  const { choice, tariffs, say } = pane;
  const [upstreamKey, setUpstreamKey] = useState(() =>
    tariffKey([choice, ...tariffs].find(({ tariff, problem }) => !problem && upstreamGroup(tariff)) ?? choice),
  );
  const [presentKey, setPresentKey] = useState('');
  const [upstream = choice, present] = [useListedTariff(upstreamKey), useListedTariff(presentKey)];
  const start = dayOf(dateOf(today()).year + 1, 1, 1);
  const sheets = (Object.keys(rateSheets) as (keyof typeof rateSheets)[]).map((key) => ({
    label: say(rateSheets[key]),
    value: '',
    details: [say(words.sheets[key])],
  }));
  return (
    <Page title={screenWords.rates} lead={words.lead}>
      <TariffField
        label={words.upstream}
        hint={upstreamGroup(upstream.tariff) ? words.upstreamHint : words.noUpstream}
        value={upstreamKey}
        onChange={setUpstreamKey}
      />
      <TariffField label={words.present} blank={words.typedPresent} value={presentKey} onChange={setPresentKey} />
      <TaskButton
        primary
        label={words.create}
        work={async () => words.done(await createRatesWorkbook(pane, { upstream, present, start }))}
      />
      <Section title={words.contents}>
        <FigureList label={say(words.contents)} figures={sheets} />
        <Note>{say(words.caution)}</Note>
      </Section>
    </Page>
  );
}
