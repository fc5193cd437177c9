import type { ReactElement } from 'react';
import { today } from '../../choice/defaults';
import { Page } from '../../controls/layout';
import { Steps } from '../../controls/steps';
import { TaskButton } from '../../controls/task-button';
import { usePane } from '../../context/pane-context';
import { screenWords } from '../../words/common';
import { exampleWords as words } from '../../words/ready-sheets';
import { buildExample } from './example-workbook';

export function ExampleScreen(): ReactElement {
  const pane = usePane();
  return (
    <Page title={screenWords.example} lead={words.lead} onBack={() => pane.go('start')}>
      <Steps steps={words.contents} />
      <TaskButton
        primary
        label={words.create}
        work={(onProgress) => buildExample(pane, today(), onProgress).then(() => words.done)}
      />
    </Page>
  );
}
