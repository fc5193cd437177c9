import { Button, makeStyles, MessageBar, MessageBarBody, MessageBarTitle } from '@fluentui/react-components';
import { Dismiss16Regular } from '@fluentui/react-icons';
import type { ReactElement, ReactNode } from 'react';
import type { Text } from '../../engine/basics/text';
import { usePane } from '../context/pane-context';
import { frameWords } from '../words/common';

const useStyles = makeStyles({
  body: {
    display: 'flex',
    alignItems: 'start',
    gap: '4px',
    minWidth: 0,
    overflowWrap: 'anywhere',
    fontSize: '13px',
    lineHeight: '18px',
    paddingRight: '6px',
  },
  words: { flex: 1, minWidth: 0 },
  title: { display: 'block', fontSize: 'inherit' },
});

interface Props {
  readonly intent: 'info' | 'success' | 'warning' | 'error';
  readonly title?: Text;
  /** From edge to edge of the pane. */
  readonly edge?: boolean;
  readonly onClose?: () => void;
  readonly children: ReactNode;
}

export function Message({ intent, title, edge, onClose, children }: Props): ReactElement {
  const { say } = usePane();
  const styles = useStyles();
  return (
    <MessageBar intent={intent} layout="multiline" shape={edge ? 'square' : 'rounded'} role={edge ? 'group' : 'status'}>
      <MessageBarBody className={styles.body}>
        <div className={styles.words}>
          {title && <MessageBarTitle className={styles.title}>{say(title)}</MessageBarTitle>}
          {children}
        </div>
        {onClose && (
          <Button
            appearance="transparent"
            size="small"
            icon={<Dismiss16Regular />}
            aria-label={say(frameWords.close)}
            onClick={onClose}
          />
        )}
      </MessageBarBody>
    </MessageBar>
  );
}
