import { Button, Checkbox } from '@fluentui/react-components';
import { type ReactElement, useState } from 'react';
import type { Text } from '../../../engine/basics/text';
import { COMPONENT_CODES } from '../../../engine/tariff/vocabulary';
import { today } from '../../choice/defaults';
import { usePane } from '../../context/pane-context';
import { DropZone } from '../../controls/drop-zone';
import { Note, Page, Section } from '../../controls/layout';
import { TaskButton, TaskProgress } from '../../controls/task-button';
import { useTask } from '../../controls/use-task';
import { insertAudit } from '../../layouts/audit';
import { MOST_OWN_TARIFFS, tableOfRecords } from '../../layouts/audit-table';
import { screenWords } from '../../words/common';
import type { Progress } from '../../workbook/workbook';
import { sampleBill } from '../bill/sample';
import { sampleInvoices } from '../sheets/sample-invoices';
import { ReviewPage } from './review-page';
import { filesSource, selectionSource, type Source } from './sources';
import { auditWords as words } from './words';

const EMPTY_COLUMNS = [
  ...'punkt taryfa grupa od do dystrybucja energia moc energia_mocowa energia.1 energia.2 energia.3 energia.4'.split(
    ' ',
  ),
  ...'zuzycie_roczne fazy indukcyjna pojemnosciowa moc_maks sprzedaz'.split(' '),
];
const LINE_COLUMNS = COMPONENT_CODES.map((code) => `faktura.${code}`);

export function AuditScreen(): ReactElement {
  const pane = usePane();
  const { workbook, choice, group, tariffs, language, say } = pane;
  const task = useTask();
  const [source, setSource] = useState<Source>();
  const [withLines, setWithLines] = useState(false);
  if (source) return <ReviewPage source={source} onBack={() => setSource(undefined)} />;

  const load = (read: (onProgress: Progress) => Promise<Source>): void =>
    task.run(async (onProgress) => setSource(await read(onProgress)));

  async function createEmpty(onProgress: Progress): Promise<Text> {
    const own = tariffs.filter(({ table, problem }) => table && !problem).slice(-MOST_OWN_TARIFFS);
    const table = tableOfRecords(withLines ? [...EMPTY_COLUMNS, ...LINE_COLUMNS] : EMPTY_COLUMNS, []);
    return words.emptyDone(await insertAudit(pane, { ...table, own }, onProgress));
  }

  async function createSample(onProgress: Progress): Promise<Text> {
    const table = sampleInvoices(sampleBill(choice, group.name, today()), language);
    return words.done(await insertAudit(pane, table, onProgress));
  }

  return (
    <Page title={screenWords.audit} lead={words.lead}>
      <DropZone
        prompt={words.drop}
        multiple
        busy={task.busy}
        onFiles={(files) => load((onProgress) => filesSource(files, language, onProgress))}
      />
      <TaskProgress task={task} />
      <Note>{say(words.limits)}</Note>
      <Button disabledFocusable={task.busy} onClick={() => load((onProgress) => selectionSource(workbook, onProgress))}>
        {say(words.useSelection)}
      </Button>
      <Section title={words.byHand}>
        <Checkbox
          label={say(words.lineColumns)}
          checked={withLines}
          onChange={(_, { checked }) => setWithLines(checked === true)}
        />
        <TaskButton label={words.createEmpty} work={createEmpty} />
        <TaskButton label={words.createSample} work={createSample} />
      </Section>
    </Page>
  );
}
