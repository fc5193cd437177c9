import { Button } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { DropZone } from '../../controls/drop-zone';
import { TaskProgress } from '../../controls/task-button';
import { useTask } from '../../controls/use-task';
import { usePane } from '../../context/pane-context';
import { meterWords as words } from './words';
import type { Progress } from '../../workbook/workbook';
import { fileSource, selectionSource, type Source } from './source';

export function SourcePicker({
  onSource,
  onSample,
}: {
  onSource(source: Source): void;
  onSample(): void;
}): ReactElement {
  const { workbook, say } = usePane();
  const task = useTask();
  const load = (read: (onProgress: Progress) => Promise<Source>): void =>
    task.run(async (onProgress) => onSource(await read(onProgress)));

  return (
    <>
      <DropZone
        prompt={words.drop}
        busy={task.busy}
        onFiles={(files) => load((onProgress) => fileSource(files, onProgress))}
      />
      <TaskProgress task={task} />
      <Button disabledFocusable={task.busy} onClick={() => load((onProgress) => selectionSource(workbook, onProgress))}>
        {say(words.useSelection)}
      </Button>
      <Button disabledFocusable={task.busy} onClick={onSample}>
        {say(words.trySample)}
      </Button>
    </>
  );
}
