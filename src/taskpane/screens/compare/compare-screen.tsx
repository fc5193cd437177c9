import { type ReactElement, useMemo, useState } from 'react';
import { call } from '../../../functions/call';
import { type Choice, tariffKey } from '../../choice/choice';
import { usePane } from '../../context/pane-context';
import { ChangeChart } from '../../controls/change-chart';
import { FigureList } from '../../controls/figure-list';
import { Folds } from '../../controls/folds';
import { Note, Page, Section } from '../../controls/layout';
import { Message } from '../../controls/message';
import { TariffField, useListedTariff } from '../../controls/tariff-select';
import { TaskButton } from '../../controls/task-button';
import { attempt, difference, rowsOf } from '../../forms/outcome';
import { insertWords, screenWords } from '../../words/common';
import { figure, signedZloty, zloty } from '../../words/format';
import { createComparison } from './compare-sheets';
import { type Effect, effectsOf } from './effects';
import { RateChanges, signedPercent } from './rate-changes';
import { compareWords as words } from './words';

function Effects({ effects }: { effects: readonly Effect[] }): ReactElement {
  const { say, language } = usePane();
  const changes = effects.map(({ group, before, after }) => {
    const to = after / before - 1;
    return { name: group, from: 0, to, shown: signedPercent(to, language) };
  });
  const figures = effects.map(({ group, power, energy, before, after }) => ({
    label: group,
    value: say(signedZloty(difference(after, before))),
    details: [`${say(zloty(before))} → ${say(zloty(after))}`, `${say(figure(power))} kW, ${say(figure(energy))} kWh`],
  }));
  return (
    <>
      <ChangeChart changes={changes} nameWidth={72} />
      <Note>
        {say(words.basis)} {say(words.model)}
      </Note>
      <Folds folds={[{ title: words.amounts, content: <FigureList label={say(words.amounts)} figures={figures} /> }]} />
    </>
  );
}

function Compared({ before, after }: { before: Choice; after: Choice }): ReactElement {
  const pane = usePane();
  const { say, language } = pane;
  const { value, error } = useMemo(
    () =>
      attempt(() => ({
        ...effectsOf(before, after, language),
        rates: rowsOf(call('ROZNICE', [before.input, after.input], language)),
        findings: rowsOf(call('SPRAWDZ', [after.input], language)).filter(({ poziom }) => poziom !== 'info'),
      })),
    [before, after, language],
  );
  if (error) return <Message intent="error">{say(error.text)}</Message>;
  const { effects, left, rates, findings } = value;
  const remarks = findings.map(({ grupa, opis }, index) => (
    <Note key={index}>{[grupa, opis].filter(Boolean).join(': ')}</Note>
  ));
  const comparison = { before, after, models: effects, rateRows: rates.length };
  return (
    <>
      <TaskButton
        primary
        label={words.create}
        work={async () => insertWords.inserted(await createComparison(pane, comparison))}
      />
      <Section title={words.effect}>
        {effects.length > 0 ? <Effects effects={effects} /> : <Note>{say(words.nothingShared)}</Note>}
        {left.length > 0 && <Note>{say(words.notCompared(left))}</Note>}
      </Section>
      {findings.length > 0 && <Folds folds={[{ title: words.findings(findings.length), content: remarks }]} />}
      <Section title={words.rates}>
        <RateChanges rows={rates} />
      </Section>
    </>
  );
}

export function CompareScreen(): ReactElement {
  const { choice } = usePane();
  // An own tariff that has just been chosen is most likely the draft.
  const [firstKey, setFirstKey] = useState(choice.table ? '' : tariffKey(choice));
  const [secondKey, setSecondKey] = useState(choice.table ? tariffKey(choice) : '');
  const [before, after] = [useListedTariff(firstKey), useListedTariff(secondKey)];
  return (
    <Page title={screenWords.compare} lead={words.lead}>
      <TariffField label={words.first} blank={words.choose} value={firstKey} onChange={setFirstKey} />
      <TariffField label={words.second} blank={words.choose} value={secondKey} onChange={setSecondKey} />
      {before && after && !before.problem && !after.problem && <Compared before={before} after={after} />}
    </Page>
  );
}
