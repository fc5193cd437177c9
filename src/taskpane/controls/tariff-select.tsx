import { Field, Select } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { Text } from '../../engine/basics/text';
import { type Choice, tariffKey, tariffName } from '../choice/choice';
import { usePane } from '../context/pane-context';

interface SelectProps {
  /** A `tariffKey`, or blank. */
  readonly value: string;
  /** What a blank value is called. Without it there is none. */
  readonly blank?: Text;
  onChange(key: string): void;
}

/** Every tariff, own and bundled. */
export function TariffSelect({ value, blank, onChange }: SelectProps): ReactElement {
  const { tariffs, say } = usePane();
  const names = new Map(tariffs.map((each) => [tariffKey(each), say(tariffName(each))]));
  if (value && !names.has(value)) names.set(value, value);
  return (
    <Select select={{ style: { width: '100%' } }} value={value} onChange={(_, data) => onChange(data.value)}>
      {blank && <option value="">{say(blank)}</option>}
      {[...names].map(([key, name]) => (
        <option key={key} value={key}>
          {name}
        </option>
      ))}
    </Select>
  );
}

/** The listed tariff with this key, as its table now stands. */
export function useListedTariff(key: string): Choice | undefined {
  return usePane().tariffs.find((each) => tariffKey(each) === key);
}

/** A labelled picker for a screen that needs a second tariff. */
export function TariffField({ label, hint, ...select }: SelectProps & { label: Text; hint?: Text }): ReactElement {
  const { say } = usePane();
  const problem = useListedTariff(select.value)?.problem;
  return (
    <Field label={say(label)} hint={hint && say(hint)} validationMessage={problem && say(problem)}>
      <TariffSelect {...select} />
    </Field>
  );
}
