import { makeStyles } from '@fluentui/react-components';
import { type DragEvent, type ReactElement, useRef, useState } from 'react';
import { type Text, text } from '../../engine/basics/text';
import { keyOf } from '../../engine/basics/spelling';
import { groupOrDefault } from '../choice/defaults';
import { useChoice } from '../choice/use-choice';
import { Message } from '../controls/message';
import type { PaneHost } from '../host/host';
import { frameWords } from '../words/common';
import { CellError } from './cell-error';
import { Navigation } from './navigation';
import { type Notice, type Pane, PaneContext, type Prompt, type Screen, type Wanted } from '../context/pane-context';
import { type OpenPrompt, PromptDialog } from './prompt-dialog';
import { repriceSheet } from './reprice';
import { Screens } from './screens';

const LAST_GROUP = 'group';

const groupChanged = (from: string, to: string): Text =>
  text(
    `Ta taryfa nie ma grupy ${from}, więc wybrano grupę ${to}. Sprawdź, czy to właściwa.`,
    `This tariff has no group ${from}, so ${to} is now chosen. Check that it is the right one.`,
  );

const groupRestored = (name: string): Text =>
  text(`Wraca wybrana wcześniej grupa ${name}.`, `The group that you chose earlier, ${name}, is back.`);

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
  const choosing = useChoice(host);
  const { choice, tariffs, stock, pick, addOwnTariff } = choosing;
  const [[screen, previous], setScreens] = useState<[Screen, Screen]>(['start', 'start']);
  const [visit, setVisit] = useState(0);
  const [wanted, setWanted] = useState<Wanted>();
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

  const group = groupOrDefault(choice.tariff, groupName);
  const pane: Pane = {
    ...host,
    choice,
    group,
    tariffs,
    sheetTariffs: stock.onSheet,
    wanted,
    say: (words) => words[language],
    notify,
    ask,
    addOwnTariff,
    repriceSheet: () => repriceSheet({ workbook, ask, notify }, choosing),
    go(next, sought) {
      notify(undefined);
      setWanted(sought);
      setVisit((count) => count + 1);
      if (next !== screen) setScreens([next, screen]);
    },
    back: () => setScreens([previous, screen]),
    setGroup(name) {
      preferences.set(LAST_GROUP, name);
      setGroupName(name);
    },
    async choose(source) {
      const { tariff, problem } = await pick(source);
      const next = groupOrDefault(tariff, groupName || group.name);
      setGroupName(groupName || group.name);
      if (!problem && keyOf(next.name) !== keyOf(group.name)) {
        const changed = tariff.groups.has(keyOf(group.name))
          ? groupRestored(next.name)
          : groupChanged(group.name, next.name);
        notify({ intent: 'warning', text: changed });
      }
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
        <Navigation screen={screen === 'tariffs' ? previous : screen} />
        <div role="status">
          {notice && (
            <Message intent={notice.intent} onClose={() => notify(undefined)} edge>
              {notice.text[language]}
            </Message>
          )}
          <CellError />
        </div>
        <Screens current={screen} visit={visit} />
        {prompt && <PromptDialog prompt={prompt} within={root.current} />}
      </main>
    </PaneContext.Provider>
  );
}
