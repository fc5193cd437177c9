import { Button } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { FigureList } from '../../controls/figure-list';
import { Folds } from '../../controls/folds';
import { Note, Page } from '../../controls/layout';
import { TariffBar } from '../../controls/tariff-bar';
import { TaskButton } from '../../controls/task-button';
import type { Work } from '../../controls/use-task';
import { GroupField } from '../../forms/group-field';
import { codeLabel } from '../../forms/labels';
import { usePane } from '../../context/pane-context';
import { insertOnNewSheet } from '../../layouts/insert';
import { insertWords } from '../../words/common';
import { dottedDate, dottedPeriod } from '../../words/format';
import { openGroupWords, rateWords, tariffWords, zoneWords } from './words';
import { OpenGroups } from './open-groups';
import { rateFigures } from './rate-figures';
import { ratesLayout } from './rates-layout';
import { ZonePicture } from './zone-picture';

function About(): ReactElement {
  const { choice, say } = usePane();
  const { validity, decision, approved, gross, source, remark } = choice.tariff;
  const figures = [
    { label: say(tariffWords.validity), value: dottedPeriod(validity) },
    { label: say(tariffWords.decision), value: decision },
    { label: say(tariffWords.approved), value: approved === undefined ? '' : dottedDate(approved) },
    { label: say(tariffWords.prices), value: say(codeLabel(gross ? 'brutto' : 'netto')) },
  ];
  const notes = [source, remark, choice.table ? '' : say(tariffWords.checkSource)];
  return (
    <>
      <FigureList label={say(tariffWords.about)} figures={figures.filter(({ value }) => value)} />
      {notes.filter(Boolean).map((note, index) => (
        <Note key={index}>{note}</Note>
      ))}
    </>
  );
}

function Rates(): ReactElement {
  const pane = usePane();
  const { choice, group, language, say } = pane;
  async function insert(): ReturnType<Work> {
    const sheet = await insertOnNewSheet(pane, {
      name: rateWords.title,
      layout: (place) => ratesLayout(place, group.name),
    });
    return insertWords.inserted(sheet);
  }
  return (
    <>
      <FigureList label={say(rateWords.title)} figures={rateFigures(choice.tariff, group, language)} />
      <TaskButton label={rateWords.insert} work={insert} />
    </>
  );
}

export function TariffScreen(): ReactElement {
  const { choice, say, go } = usePane();
  return (
    <Page title={tariffWords.title}>
      <TariffBar />
      {!choice.problem && (
        <>
          <GroupField />
          <Button appearance="primary" onClick={() => go('bill')}>
            {say(tariffWords.toBill)}
          </Button>
          <Folds
            folds={[
              { title: openGroupWords.title, content: <OpenGroups /> },
              { title: tariffWords.about, content: <About /> },
              { title: zoneWords.title, content: <ZonePicture />, open: true },
              { title: rateWords.title, content: <Rates />, open: true },
            ]}
          />
        </>
      )}
    </Page>
  );
}
