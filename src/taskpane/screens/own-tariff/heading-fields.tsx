import { Field, Input } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { usePane } from '../../context/pane-context';
import { Pair } from '../../controls/layout';
import { TariffField } from '../../controls/tariff-select';
import { dateFaults, type Heading } from './heading';
import { headingWords as words } from './words';

interface Props {
  readonly heading: Heading;
  /** Marks a date that is still blank, too. */
  readonly insists: boolean;
  onChange(heading: Heading): void;
}

export function HeadingFields({ heading, insists, onChange }: Props): ReactElement {
  const { say } = usePane();
  const faults = dateFaults(heading);
  const date = (key: 'from' | 'to'): ReactElement => {
    const fault = insists || heading[key].length >= 10 ? faults[key] : undefined;
    return (
      <Field label={say(words[key])} validationMessage={fault && say(fault)}>
        <Input
          style={{ minWidth: 0 }}
          placeholder={say(words.dateShape)}
          value={heading[key]}
          onChange={(_, { value }) => onChange({ ...heading, [key]: value })}
        />
      </Field>
    );
  };
  return (
    <>
      <Field label={say(words.operator)}>
        <Input value={heading.operator} onChange={(_, { value }) => onChange({ ...heading, operator: value })} />
      </Field>
      <Pair>
        {date('from')}
        {date('to')}
      </Pair>
      <TariffField
        label={words.pattern}
        hint={words.patternHint}
        blank={words.noPattern}
        value={heading.pattern}
        onChange={(pattern) => onChange({ ...heading, pattern })}
      />
    </>
  );
}
