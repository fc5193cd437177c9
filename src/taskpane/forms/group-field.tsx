import { Field } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { usePane } from '../context/pane-context';
import { describeGroup } from './describe';
import { nameLabel } from './labels';
import { GroupSelect } from './tariff-controls';

/** Chooses the group for every screen. */
export function GroupField(): ReactElement {
  const { choice, group, language, say, setGroup } = usePane();
  return (
    <Field label={say(nameLabel('grupa'))} hint={describeGroup(group, language)}>
      <GroupSelect tariff={choice.tariff} value={group.name} onChange={setGroup} />
    </Field>
  );
}
