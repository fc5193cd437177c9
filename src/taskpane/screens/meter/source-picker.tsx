import { Button, makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import { ArrowUpload24Regular } from '@fluentui/react-icons';
import { type DragEvent, type ReactElement, useRef, useState } from 'react';
import { TaskProgress } from '../../controls/task-button';
import { useTask } from '../../controls/use-task';
import { usePane } from '../../context/pane-context';
import { meterWords as words } from './words';
import type { Progress } from '../../workbook/workbook';
import { fileSource, selectionSource, type Source } from './source';

const useStyles = makeStyles({
  zone: {
    display: 'flex',
    flexDirection: 'column',
    alignItems: 'center',
    gap: '10px',
    padding: '20px 16px',
    textAlign: 'center',
    border: `1px dashed ${tokens.colorNeutralStrokeAccessible}`,
    borderRadius: tokens.borderRadiusLarge,
  },
  over: { backgroundColor: tokens.colorBrandBackground2 },
});

export function SourcePicker({
  onSource,
  onSample,
}: {
  onSource(source: Source): void;
  onSample(): void;
}): ReactElement {
  const { workbook, say } = usePane();
  const styles = useStyles();
  const task = useTask();
  const input = useRef<HTMLInputElement>(null);
  const [over, setOver] = useState(false);
  const load = (read: (onProgress: Progress) => Promise<Source>): void =>
    task.run(async (onProgress) => onSource(await read(onProgress)));
  const loadFiles = (list: FileList | null): void => {
    const files = [...(list ?? [])];
    if (files.length > 0) load((onProgress) => fileSource(files, onProgress));
  };
  const dragged =
    (isOver: boolean) =>
    (event: DragEvent): void => {
      event.preventDefault();
      setOver(isOver);
      if (event.type === 'drop') loadFiles(event.dataTransfer.files);
    };

  return (
    <>
      <div
        className={mergeClasses(styles.zone, over && styles.over)}
        onDragOver={dragged(true)}
        onDragLeave={dragged(false)}
        onDrop={dragged(false)}
      >
        <ArrowUpload24Regular color={tokens.colorBrandForeground1} />
        <span>{say(words.drop)}</span>
        <Button appearance="primary" disabledFocusable={task.busy} onClick={() => input.current?.click()}>
          {say(words.pickFile)}
        </Button>
        <input
          ref={input}
          type="file"
          hidden
          onChange={({ target }) => {
            loadFiles(target.files);
            // So that the same file can be chosen again once it is mended.
            target.value = '';
          }}
        />
      </div>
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
