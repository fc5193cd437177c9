import { Button, Input, makeStyles } from '@fluentui/react-components';
import { Dismiss16Regular, TableCursor20Regular } from '@fluentui/react-icons';
import type { ReactElement } from 'react';
import type { Text } from '../../engine/basics/text';
import { useTask } from '../controls/use-task';
import { usePane } from '../context/pane-context';
import { formWords } from './words/form';
import { a1 } from '../workbook/address';
import type { Answer } from './form';

const useStyles = makeStyles({
  input: { minWidth: 0, paddingRight: '2px', '& > span': { gap: '4px', alignItems: 'center' } },
});

interface Props {
  readonly label: Text;
  readonly answer: Answer;
  /** Whether its values can be typed, too. */
  readonly typable: boolean;
  readonly unit?: string;
  readonly placeholder?: string;
  onAnswer(answer: Answer): void;
}

/** A box for values, or for the range that is selected on the sheet. */
export function RangeControl({ label, answer, typable, unit, placeholder, onAnswer }: Props): ReactElement {
  const { workbook, say } = usePane();
  const task = useTask();
  const cells = typeof answer === 'object' ? answer : undefined;
  const take = (): void =>
    task.run(async () => {
      const { area } = await workbook.selection();
      onAnswer({ area, grid: await workbook.read(area) });
    });
  const shown = cells?.area ? `${cells.area.sheet}!${a1(cells.area)}` : cells && say(formWords.rows(cells.grid.length));
  const button = (icon: ReactElement, words: Text, onClick: () => void): ReactElement => (
    <Button appearance="subtle" size="small" icon={icon} aria-label={say(words)} title={say(words)} onClick={onClick} />
  );
  return (
    <Input
      className={useStyles().input}
      value={shown ?? String(answer)}
      readOnly={!typable || cells !== undefined}
      placeholder={placeholder}
      onChange={(_, { value }) => onAnswer(value)}
      contentAfter={
        <>
          {cells ? button(<Dismiss16Regular />, formWords.remove(label), () => onAnswer('')) : unit}
          {button(<TableCursor20Regular />, formWords.fromSelectionFor(label), take)}
        </>
      }
    />
  );
}
