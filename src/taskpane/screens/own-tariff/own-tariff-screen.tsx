import { ErrorCircle20Filled, Info20Regular, Warning20Filled } from '@fluentui/react-icons';
import { Button, tokens } from '@fluentui/react-components';
import { type ReactElement, useCallback, useMemo, useState } from 'react';
import { resolveChoice } from '../../choice/choice';
import { ItemList } from '../../controls/item-list';
import { Note, Page, Section } from '../../controls/layout';
import { Message } from '../../controls/message';
import { TaskButton } from '../../controls/task-button';
import { useSheetWatch } from '../../workbook/use-sheet-watch';
import { useTask } from '../../controls/use-task';
import { usePane } from '../../context/pane-context';
import { screenWords } from '../../words/common';
import { formWords } from '../../words/form';
import { ownTariffWords as words } from '../../words/own-tariff';
import { tariffWords } from '../../words/tariff';
import { a1 } from '../../workbook/address';
import { type Draft, findingsOf, readDraft } from './draft';
import { StartTable } from './start-table';

const MOST_FINDINGS = 50;

const ICONS = new Map([
  ['blad', <ErrorCircle20Filled color={tokens.colorStatusDangerForeground1} />],
  ['ostrzezenie', <Warning20Filled color={tokens.colorStatusWarningForeground3} />],
]);

function Findings({ draft }: { draft: Draft }): ReactElement {
  const { workbook, language, say } = usePane();
  const task = useTask();
  const findings = useMemo(() => findingsOf(draft, language), [draft, language]);
  const [errors = 0, warnings = 0] = [...ICONS.keys()].map(
    (wanted) => findings.filter(({ level }) => level === wanted).length,
  );
  const items = findings.slice(0, MOST_FINDINGS).map(({ level, message, cell }, index) => ({
    key: String(index),
    icon: ICONS.get(level) ?? <Info20Regular />,
    title: [words.levels.get(level)?.[language], cell && a1(cell)].filter(Boolean).join(' · '),
    detail: message,
    onClick: () => task.run(() => workbook.select(cell ?? { ...draft.table, rows: 1, columns: 1 })),
  }));
  return (
    <>
      <Message intent={errors > 0 ? 'error' : warnings > 0 ? 'warning' : 'success'}>
        {say(errors + warnings > 0 ? words.found(errors, warnings) : words.clean)}
      </Message>
      <Note>{say(words.checking(draft.table.sheet))}</Note>
      <ItemList items={items} />
      {findings.length > MOST_FINDINGS && (
        <Note>{say(words.more(formWords.rows(findings.length - MOST_FINDINGS)))}</Note>
      )}
    </>
  );
}

export function OwnTariffScreen(): ReactElement {
  const { workbook, choice, say, choose, go } = usePane();
  const [draft, setDraft] = useState<Draft>();
  const sheet = draft?.table.sheet;
  const open = async (name: string): Promise<void> => setDraft(await readDraft(workbook, name));

  const follow = useCallback(async () => {
    if (sheet !== undefined && (await workbook.selection()).area.sheet === sheet)
      setDraft(await readDraft(workbook, sheet));
  }, [workbook, sheet]);
  useSheetWatch(workbook, follow);

  const readable = draft !== undefined && !resolveChoice(draft, choice.tariff).problem;
  const inUse = sheet !== undefined && choice.table?.sheet === sheet;
  return (
    <Page title={screenWords.ownTariff} lead={words.lead} onBack={() => go('more')}>
      <Section title={words.start}>
        <StartTable onCreated={open} />
      </Section>
      <Section title={words.check}>
        <TaskButton label={words.checkSheet} work={async () => open((await workbook.selection()).area.sheet)} />
        {draft && <Findings draft={draft} />}
      </Section>
      <Section title={words.use}>
        {inUse ? (
          <Button appearance="primary" onClick={() => go('bill')}>
            {say(tariffWords.toBill)}
          </Button>
        ) : (
          <TaskButton
            primary
            label={words.useButton}
            disabled={!readable}
            work={async () => void (sheet && (await choose(await readDraft(workbook, sheet))))}
          />
        )}
        {(inUse || !readable) && <Note>{say(inUse ? words.inUse : words.notYet)}</Note>}
      </Section>
    </Page>
  );
}
