import { makeStyles } from '@fluentui/react-components';
import { type DragEvent, type ReactElement, useRef, useState } from 'react';
import { groupOrDefault } from '../choice/defaults';
import { tariffCellInUse } from '../choice/stored-choice';
import { useChoice } from '../choice/use-choice';
import { Message } from '../controls/message';
import type { PaneHost } from '../host/host';
import { frameWords, insertWords } from '../words/common';
import { tariffWords } from '../words/tariff';
import { a1 } from '../workbook/address';
import { CellError } from './cell-error';
import { Navigation } from './navigation';
import { type Notice, type Pane, PaneContext, type Prompt, type Screen } from '../context/pane-context';
import { type OpenPrompt, PromptDialog } from './prompt-dialog';
import { Screens } from './screens';

const LAST_GROUP = 'group';

const useStyles = makeStyles({
  // Containment keeps the dialog inside the pane when the pane is only a part of the page.
  root: { display: 'flex', flexDirection: 'column', height: '100%', contain: 'layout' },
});

/** A file dropped beside the drop zone would open in place of the pane. */
function keepFilesOut(event: DragEvent): void {
  if (event.dataTransfer.types.includes('Files')) event.preventDefault();
}

export function App({ host }: { host: PaneHost }): ReactElement {
  const { workbook, preferences, language } = host;
  const { choice, store } = useChoice(host);
  const [[screen, previous], setScreens] = useState<[Screen, Screen]>(['bill', 'bill']);
  const [groupName, setGroupName] = useState(() => preferences.get(LAST_GROUP) ?? '');
  const [notice, notify] = useState<Notice>();
  const [prompt, setPrompt] = useState<OpenPrompt>();
  const root = useRef<HTMLElement>(null);

  function ask<Reply extends string>(question: Prompt<Reply>): Promise<Reply | undefined> {
    const asker = document.activeElement;
    return new Promise((resolve) => {
      const reply = (given: string | undefined): void => {
        setPrompt(undefined);
        resolve(given as Reply | undefined);
        setTimeout(() => asker instanceof HTMLElement && asker.focus());
      };
      setPrompt({ ...question, reply });
    });
  }

  const pane: Pane = {
    ...host,
    choice,
    group: groupOrDefault(choice.tariff, groupName),
    say: (words) => words[language],
    notify,
    ask,
    go(next) {
      notify(undefined);
      setScreens([next, screen]);
    },
    back: () => setScreens([previous, screen]),
    setGroup(name) {
      preferences.set(LAST_GROUP, name);
      setGroupName(name);
    },
    async choose(source) {
      const cell = await tariffCellInUse(workbook);
      const replies = [['replace', insertWords.replace]] as const;
      const body = cell && tariffWords.cellInUse(cell.sheet, a1(cell));
      if (body && !(await ask({ title: insertWords.filledTitle, body, replies }))) return false;
      if (await store(source)) notify({ intent: 'success', text: tariffWords.followed });
      return true;
    },
  };

  return (
    <PaneContext.Provider value={pane}>
      <main
        ref={root}
        className={useStyles().root}
        aria-label={frameWords.pane[language]}
        onDragOver={keepFilesOut}
        onDrop={keepFilesOut}
      >
        <Navigation screen={screen} />
        <div role="status">
          {notice && (
            <Message intent={notice.intent} onClose={() => notify(undefined)} edge>
              {notice.text[language]}
            </Message>
          )}
          <CellError />
        </div>
        <Screens current={screen} />
        {prompt && <PromptDialog prompt={prompt} within={root.current} />}
      </main>
    </PaneContext.Provider>
  );
}
