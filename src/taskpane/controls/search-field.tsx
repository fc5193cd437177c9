import { SearchBox } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { Text } from '../../engine/basics/text';
import { usePane } from '../context/pane-context';

interface Props {
  readonly label: Text;
  readonly placeholder: Text;
  readonly value: string;
  readonly autoFocus?: boolean;
  onChange(query: string): void;
}

export function SearchField({ label, placeholder, value, autoFocus, onChange }: Props): ReactElement {
  const { say } = usePane();
  return (
    <SearchBox
      style={{ maxWidth: 'none' }}
      aria-label={say(label)}
      placeholder={say(placeholder)}
      value={value}
      onChange={(_, data) => onChange(data.value)}
      dismiss={null}
      autoFocus={autoFocus}
    />
  );
}
