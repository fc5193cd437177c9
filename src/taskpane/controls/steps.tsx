import { makeStyles } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { Text } from '../../engine/basics/text';
import { usePane } from '../context/pane-context';

const useStyles = makeStyles({ list: { margin: 0, paddingLeft: '20px', '& > li + li': { marginTop: '4px' } } });

export function Steps({ steps }: { steps: readonly Text[] }): ReactElement {
  const { say } = usePane();
  return (
    <ol className={useStyles().list}>
      {steps.map((step) => (
        <li key={step.en}>{say(step)}</li>
      ))}
    </ol>
  );
}
