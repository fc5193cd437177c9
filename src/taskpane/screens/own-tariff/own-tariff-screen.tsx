import { type ReactElement, useCallback, useMemo, useState } from 'react';
import type { OwnTable } from '../../choice/own-tariffs';
import { usePane } from '../../context/pane-context';
import { Note, Page } from '../../controls/layout';
import { Message } from '../../controls/message';

import { TaskButton } from '../../controls/task-button';
import { useTask } from '../../controls/use-task';
import { attempt } from '../../forms/outcome';
import { screenWords } from '../../words/common';
import { useSheetWatch } from '../../workbook/use-sheet-watch';
import { ActionBar } from './action-bar';
import { checksOf, type Draft, readDraft } from './coded-draft';
import { Findings } from './findings';
import { readingOf, summaryOf } from './printed-draft';
import { type OpenPrinted, readPrintedSheet, updatePrintedSheet } from './printed-sheet';
import { Review } from './review';
import { StartTable } from './start-table';
import { ownTariffWords as words } from './words';

function PrintedFindings({ printed, reread }: { printed: OpenPrinted; reread(): Promise<void> }): ReactElement {
  const { workbook, language, say } = usePane();
  const task = useTask();
  const { value: reading, error } = useMemo(() => attempt(() => readingOf(printed, language)), [printed, language]);
  if (error) return <Message intent="error">{say(error.text)}</Message>;
  return (
    <>
      <Message intent="info">{say(summaryOf(reading))}</Message>
      {reading.rates.length > 0 && (
        <Review
          draft={printed}
          reading={reading}
          at={printed.area}
          onChange={(grid) => task.run(() => updatePrintedSheet(workbook, printed, grid).then(reread))}
        />
      )}
    </>
  );
}

function CodedFindings({ draft }: { draft: Draft }): ReactElement {
  const { language } = usePane();
  return <Findings findings={useMemo(() => checksOf(draft.input, language, draft), [draft, language])} />;
}

export function OwnTariffScreen(): ReactElement {
  const pane = usePane();
  const { workbook, say } = pane;
  const [opened, setOpened] = useState<OpenPrinted | Draft>();
  const table: OwnTable | undefined = opened && ('live' in opened ? opened.live : opened.table);
  const sheet = table?.sheet;

  const open = useCallback(
    async (name: string): Promise<void> => {
      const found = (await readPrintedSheet(workbook, name)) ?? (await readDraft(workbook, name));
      setOpened((known) => (contentOf(known) === contentOf(found) ? known : found));
    },
    [workbook],
  );
  const follow = useCallback(async () => {
    if (sheet !== undefined && (await workbook.selection()).area.sheet === sheet) await open(sheet);
  }, [workbook, sheet, open]);
  useSheetWatch(workbook, follow);

  if (!opened || !table) {
    return (
      <Page title={screenWords.ownTariff} lead={words.lead}>
        <StartTable open={open} />
      </Page>
    );
  }

  const use = async (): Promise<void> => {
    const own = await pane.addOwnTariff(table);
    if (own.problem) return pane.notify({ intent: 'error', text: own.problem });
    pane.go('bill');
    await pane.choose(own);
  };
  return (
    <Page
      title={screenWords.ownTariff}
      onBack={() => setOpened(undefined)}
      focusTitle
      footer={
        <ActionBar>
          <TaskButton primary label={words.use} work={use} />
        </ActionBar>
      }
    >
      <Note>{say(words.following(table.sheet))}</Note>
      {'live' in opened ? (
        <PrintedFindings printed={opened} reread={() => open(table.sheet)} />
      ) : (
        <CodedFindings draft={opened} />
      )}
    </Page>
  );
}

/** The same content stays the same object, so that a mere move in the sheet reads and checks nothing anew. */
function contentOf(opened: OpenPrinted | Draft | undefined): string {
  if (!opened || !('live' in opened)) return JSON.stringify(opened);
  return JSON.stringify({ ...opened, pattern: opened.pattern?.id });
}
