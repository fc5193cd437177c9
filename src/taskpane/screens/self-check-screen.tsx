import { type ReactElement, useState } from 'react';
import { FigureList } from '../controls/figure-list';
import { Page } from '../controls/layout';
import { Message } from '../controls/message';
import { TaskButton } from '../controls/task-button';
import { usePane } from '../context/pane-context';
import { type CheckResult, runSelfCheck } from '../self-check/run';
import { screenWords } from '../words/common';
import { selfCheckWords as words } from './handover/words';
import type { Progress } from '../workbook/workbook';

export function SelfCheckScreen(): ReactElement {
  const { workbook, say, go } = usePane();
  const [results, setResults] = useState<readonly CheckResult[]>([]);

  async function check(onProgress: Progress): Promise<void> {
    setResults([]);
    setResults(await runSelfCheck(workbook, onProgress));
  }

  const failed = results.filter(({ passed }) => !passed).length;
  const figures = results.map(({ name, passed, skipped, detail }) => ({
    label: say(name),
    value: say(skipped ? words.skipped : passed ? words.passed : words.failed),
    details: detail && [say(detail)],
    strong: !passed,
  }));
  return (
    <Page title={screenWords.selfCheck} lead={words.lead} onBack={() => go('start')}>
      <TaskButton primary label={words.run} work={check} />
      {results.length > 0 && (
        <>
          <Message intent={failed > 0 ? 'warning' : 'success'}>
            {say(failed > 0 ? words.someFailed(failed, results.length) : words.allPassed)}
          </Message>
          <FigureList label={say(words.results)} figures={figures} />
        </>
      )}
    </Page>
  );
}
