import { Button, makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import { ArrowUpload24Regular } from '@fluentui/react-icons';
import { type DragEvent, type ReactElement, useRef, useState } from 'react';
import { type Text, text } from '../../engine/basics/text';
import { usePane } from '../context/pane-context';

const PICK_ONE = text('Wybierz plik', 'Choose a file');
const PICK_MANY = text('Wybierz pliki', 'Choose files');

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

interface Props {
  /** What to drop here. */
  readonly prompt: Text;
  readonly button?: Text;
  readonly accept?: string;
  /** Whether the dialog lets several be chosen. Several can always be dropped. */
  readonly multiple?: boolean;
  readonly busy?: boolean;
  /** Never called with none, nor while busy. */
  onFiles(files: File[]): void;
}

export function DropZone({ prompt, button, accept, multiple, busy, onFiles }: Props): ReactElement {
  const { say } = usePane();
  const styles = useStyles();
  const input = useRef<HTMLInputElement>(null);
  const [over, setOver] = useState(false);
  const take = (files: FileList | null): void => {
    if (files?.length && !busy) onFiles([...files]);
  };
  const dragged = (event: DragEvent): void => {
    event.preventDefault();
    setOver(event.type === 'dragover');
    if (event.type === 'drop') take(event.dataTransfer.files);
  };

  return (
    <div
      className={mergeClasses(styles.zone, over && styles.over)}
      onDragOver={dragged}
      onDragLeave={dragged}
      onDrop={dragged}
    >
      <ArrowUpload24Regular color={tokens.colorBrandForeground1} />
      <span>{say(prompt)}</span>
      <Button appearance="primary" disabledFocusable={busy} onClick={() => input.current?.click()}>
        {say(button ?? (multiple ? PICK_MANY : PICK_ONE))}
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        accept={accept}
        multiple={multiple}
        onChange={({ target }) => {
          take(target.files);
          // So that the same file can be chosen again once it is mended.
          target.value = '';
        }}
      />
    </div>
  );
}
