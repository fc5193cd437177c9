import { Button, ProgressBar } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { Text } from '../../engine/basics/text';
import { usePane } from '../context/pane-context';
import { frameWords } from '../words/common';
import { type Task, useTask, type Work } from './use-task';

export function TaskProgress({ task }: { task: Task }): ReactElement | null {
  const { say } = usePane();
  return task.busy ? <ProgressBar thickness="large" value={task.share} aria-label={say(frameWords.working)} /> : null;
}

interface Props {
  readonly label: Text;
  readonly work: Work;
  readonly primary?: boolean;
  readonly disabled?: boolean;
}

/** A button that shows the progress of its work and announces how it ended. */
export function TaskButton({ label, work, primary, disabled }: Props): ReactElement {
  const { say } = usePane();
  const task = useTask();
  return (
    <>
      <Button
        appearance={primary ? 'primary' : 'secondary'}
        disabledFocusable={disabled || task.busy}
        onClick={() => task.run(work)}
      >
        {say(label)}
      </Button>
      <TaskProgress task={task} />
    </>
  );
}
