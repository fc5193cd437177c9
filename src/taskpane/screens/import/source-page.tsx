import { Button, Field, Input, ProgressBar, Textarea } from '@fluentui/react-components';
import { type ReactElement, useRef, useState } from 'react';
import { invalid } from '../../../engine/basics/errors';
import type { Text } from '../../../engine/basics/text';
import { browserReaders } from '../../../files/document/browser-readers';
import { parsePages } from '../../../files/document/pages';
import {
  checkDocumentSize,
  type Progress,
  readDocument,
  readPasted,
  type TariffDocument,
} from '../../../files/document/read-document';
import { usePane } from '../../context/pane-context';
import { DropZone } from '../../controls/drop-zone';
import { Note, Page, Section } from '../../controls/layout';
import { TaskButton } from '../../controls/task-button';
import { useTask } from '../../controls/use-task';
import { frameWords, screenWords } from '../../words/common';
import { reference } from '../../workbook/address';
import { importWords as words } from './words';

const MOST_SELECTED_CELLS = 50_000;

interface Props {
  /** Throws where the document holds no rate. */
  onRead(document: TariffDocument, name: string): void;
}

function Reading({ progress, cancel }: { progress: Progress | undefined; cancel(): void }): ReactElement {
  const { say } = usePane();
  const step: Text = progress ? words.steps[progress.step](progress.page, progress.pages) : words.opening;
  return (
    <>
      <Field hint={say(step)}>
        <ProgressBar thickness="large" value={progress?.done} aria-label={say(frameWords.working)} />
      </Field>
      {progress && progress.found.length > 0 && <Note>{say(words.found(progress.found))}</Note>}
      <Button onClick={cancel}>{say(frameWords.cancel)}</Button>
    </>
  );
}

export function SourcePage({ onRead }: Props): ReactElement {
  const { workbook, say, go } = usePane();
  const task = useTask();
  const [pages, setPages] = useState('');
  const [pasted, setPasted] = useState('');
  const [progress, setProgress] = useState<Progress>();
  const stopper = useRef<AbortController>();

  async function readFile(file: File): Promise<void> {
    const { signal } = (stopper.current = new AbortController());
    setProgress(undefined);
    checkDocumentSize(file.size);
    const options = { readers: browserReaders(), signal, onProgress: setProgress };
    try {
      const bytes = new Uint8Array(await file.arrayBuffer());
      const document = await readDocument(bytes, { ...options, pages: pages.trim() ? parsePages(pages) : undefined });
      if (!signal.aborted) onRead(document, file.name);
    } catch (failure) {
      if (!signal.aborted) throw failure;
    }
  }

  async function readSelection(): Promise<void> {
    const { area } = await workbook.selection();
    if (area.rows * area.columns > MOST_SELECTED_CELLS) throw invalid(words.tooLarge(MOST_SELECTED_CELLS));
    onRead({ ...readPasted(''), grid: await workbook.read(area) }, reference(area).replaceAll('$', ''));
  }

  return (
    <Page title={screenWords.importTariff} lead={words.lead}>
      <DropZone
        prompt={words.drop}
        accept=".pdf,.png,.jpg,.jpeg,.txt,.csv,.xlsx"
        busy={task.busy}
        onFiles={([file]) => file && task.run(() => readFile(file))}
      />
      {task.busy && <Reading progress={progress} cancel={() => stopper.current?.abort()} />}
      <Field label={say(words.pages)} hint={say(words.pagesHint)}>
        <Input value={pages} onChange={(_, { value }) => setPages(value)} />
      </Field>
      <Section title={words.other}>
        <Field label={say(words.paste)}>
          <Textarea rows={3} value={pasted} onChange={(_, { value }) => setPasted(value)} />
        </Field>
        {pasted.trim() !== '' && (
          <TaskButton label={words.readPasted} work={async () => onRead(readPasted(pasted), say(words.pasted))} />
        )}
        <TaskButton label={words.readSelection} work={readSelection} />
        <Button onClick={() => go('ownTariff')}>{say(words.type)}</Button>
      </Section>
    </Page>
  );
}
