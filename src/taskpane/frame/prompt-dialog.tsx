import {
  Button,
  Dialog,
  DialogActions,
  DialogBody,
  DialogContent,
  DialogSurface,
  DialogTitle,
  makeStyles,
} from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { frameWords } from '../words/common';
import { type Prompt, usePane } from '../context/pane-context';

export interface OpenPrompt extends Prompt<string> {
  reply(reply: string | undefined): void;
}

const useStyles = makeStyles({
  surface: { width: 'calc(100% - 24px)', padding: '16px' },
  body: { display: 'flex', flexDirection: 'column' },
  actions: { flexDirection: 'column', alignSelf: 'stretch' },
});

export function PromptDialog({ prompt, within }: { prompt: OpenPrompt; within: HTMLElement | null }): ReactElement {
  const { say } = usePane();
  const styles = useStyles();
  return (
    <Dialog open onOpenChange={() => prompt.reply(undefined)}>
      <DialogSurface className={styles.surface} mountNode={within}>
        <DialogBody className={styles.body}>
          <DialogTitle>{say(prompt.title)}</DialogTitle>
          <DialogContent>{say(prompt.body)}</DialogContent>
          <DialogActions className={styles.actions}>
            {prompt.replies.map(([reply, label], index) => (
              <Button
                key={reply}
                appearance={index === 0 ? 'primary' : 'secondary'}
                onClick={() => prompt.reply(reply)}
              >
                {say(label)}
              </Button>
            ))}
            <Button onClick={() => prompt.reply(undefined)}>{say(frameWords.cancel)}</Button>
          </DialogActions>
        </DialogBody>
      </DialogSurface>
    </Dialog>
  );
}
