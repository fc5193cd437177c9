import {
  Accordion,
  AccordionHeader,
  AccordionItem,
  AccordionPanel,
  makeStyles,
  tokens,
} from '@fluentui/react-components';
import type { ReactElement, ReactNode } from 'react';
import type { Text } from '../../engine/basics/text';
import { usePane } from '../context/pane-context';
import { Stack } from './layout';

export interface Fold {
  readonly title: Text;
  readonly content: ReactNode;
  readonly open?: boolean;
}

const useStyles = makeStyles({
  item: { borderTop: `1px solid ${tokens.colorNeutralStroke2}` },
  header: { margin: 0, '& button': { padding: 0, minHeight: '38px', fontWeight: tokens.fontWeightSemibold } },
  panel: { margin: '0 0 12px' },
});

/** Sections that open and close. */
export function Folds({ folds }: { folds: readonly Fold[] }): ReactElement {
  const { say } = usePane();
  const styles = useStyles();
  return (
    <Accordion multiple collapsible defaultOpenItems={folds.filter(({ open }) => open).map(({ title }) => title.en)}>
      {folds.map(({ title, content }) => (
        <AccordionItem key={title.en} value={title.en} className={styles.item}>
          <AccordionHeader as="h2" className={styles.header} expandIconPosition="end">
            {say(title)}
          </AccordionHeader>
          <AccordionPanel className={styles.panel}>
            <Stack>{content}</Stack>
          </AccordionPanel>
        </AccordionItem>
      ))}
    </Accordion>
  );
}
