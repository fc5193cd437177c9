import { Field, Input, Select } from '@fluentui/react-components';
import { type ReactElement, useState } from 'react';
import { WHOLE_DAY } from '../../../engine/tariff/zone-names';
import { findBundled } from '../../../tariffs/bundled';
import { tariffsByDate } from '../../choice/defaults';
import { Pair } from '../../controls/layout';
import { TaskButton } from '../../controls/task-button';
import { codeLabel, nameLabel } from '../../forms/labels';
import { usePane } from '../../context/pane-context';
import { insertOnNewSheet } from '../../layouts/insert';
import { copyLayout, templateLayout } from '../../layouts/tariff-table';
import { ownTariffWords as words } from '../../words/own-tariff';

const ZONE_SETS = [[], ['szczyt', 'pozaszczyt'], ['dzien', 'noc'], ['przedpoludnie', 'popoludnie', 'pozostale']];

export function StartTable({ onCreated }: { onCreated(sheet: string): Promise<void> }): ReactElement {
  const pane = usePane();
  const { say } = pane;
  const [source, setSource] = useState('');
  const [group, setGroup] = useState('C11');
  const [zoneSet, setZoneSet] = useState(0);

  async function create(): Promise<void> {
    const tariff = findBundled(source);
    const sheet = await insertOnNewSheet(pane, {
      name: words.sheet,
      layout: (place) =>
        tariff ? copyLayout(place, tariff) : templateLayout(place, group.trim(), ZONE_SETS[zoneSet]!),
    });
    await onCreated(sheet);
  }

  return (
    <>
      <Field label={say(words.startFrom)}>
        <Select value={source} onChange={(_, { value }) => setSource(value)}>
          <option value="">{say(words.template)}</option>
          {tariffsByDate().map(({ id }) => (
            <option key={id} value={id}>
              {say(words.copyOf(id))}
            </option>
          ))}
        </Select>
      </Field>
      {source === '' && (
        <Pair>
          <Field label={say(nameLabel('grupa'))}>
            <Input style={{ minWidth: 0 }} value={group} onChange={(_, { value }) => setGroup(value)} />
          </Field>
          <Field label={say(words.zones)}>
            <Select
              select={{ style: { width: '100%' } }}
              value={zoneSet}
              onChange={(_, { value }) => setZoneSet(Number(value))}
            >
              {ZONE_SETS.map((zones, index) => (
                <option key={index} value={index}>
                  {(index === 0 ? [WHOLE_DAY] : zones).map((zone) => say(codeLabel(zone))).join(', ')}
                </option>
              ))}
            </Select>
          </Field>
        </Pair>
      )}
      <TaskButton label={words.create} work={create} disabled={source === '' && group.trim() === ''} />
    </>
  );
}
