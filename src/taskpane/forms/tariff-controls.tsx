import { Select } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { Tariff } from '../../engine/tariff/model';
import { usePane } from '../context/pane-context';
import { formWords } from './words/form';
import { codeLabel } from './labels';

interface Props {
  readonly value: string;
  onChange(value: string): void;
}

export function GroupSelect({
  tariff,
  optional,
  value,
  onChange,
}: Props & { tariff: Tariff; optional?: boolean }): ReactElement {
  const { say } = usePane();
  const groups = [...tariff.groups.values()];
  return (
    <Select value={value} onChange={(_, data) => onChange(data.value)}>
      {optional && <option value="">{say(formWords.notGiven)}</option>}
      {[...new Set(groups.map(({ purpose }) => purpose))].map((purpose) => (
        <optgroup key={purpose} label={say(codeLabel(purpose))}>
          {groups
            .filter((group) => group.purpose === purpose)
            .map(({ name }) => (
              <option key={name}>{name}</option>
            ))}
        </optgroup>
      ))}
    </Select>
  );
}
