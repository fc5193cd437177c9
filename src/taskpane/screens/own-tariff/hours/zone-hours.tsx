import { Button, Field, Select } from '@fluentui/react-components';
import { type ReactElement, useMemo, useState } from 'react';
import type { Tariff } from '../../../../engine/tariff/model';
import { usePane } from '../../../context/pane-context';
import { Note, Section } from '../../../controls/layout';
import { Legend } from '../../../controls/legend';
import { Message } from '../../../controls/message';
import { HoursEditor } from './hours-editor';
import { type Schedule, schedulesOf } from './schedules';
import type { Timetable } from './timetable';
import { TimetablePicture } from './timetable-picture';
import { hoursWords as words } from './words';

interface Props {
  readonly tariff: Tariff;
  onChange(subject: Schedule['subject'], timetable: Timetable): void;
}

/** The hours of each group's zones as a picture, to confirm or to change. */
export function ZoneHours({ tariff, onChange }: Props): ReactElement | null {
  const { say } = usePane();
  const schedules = useMemo(() => schedulesOf(tariff), [tariff]);
  const [picked, setPicked] = useState('');
  const [editing, setEditing] = useState(false);
  const nameOf = ({ subject }: Schedule): string => (subject === 'quality' ? say(words.quality) : subject.join(', '));
  const keyOf = ({ subject }: Schedule): string => (subject === 'quality' ? subject : (subject[0] ?? ''));
  const shown = schedules.find(({ subject }) => [subject].flat().includes(picked)) ?? schedules[0];
  if (!shown) return null;
  const lacking = schedules.filter(({ timetable }) => !timetable);

  return (
    <Section title={words.title}>
      <Note>{say(words.lead)}</Note>
      {lacking.length > 0 && <Message intent="info">{say(words.lackingAll(lacking.map(nameOf).join(', ')))}</Message>}
      <Field label={say(words.subject)}>
        <Select
          select={{ style: { width: '100%' } }}
          value={keyOf(shown)}
          onChange={(_, { value }) => setPicked(value)}
        >
          {schedules.map((each) => (
            <option key={keyOf(each)} value={keyOf(each)}>
              {each.timetable ? nameOf(each) : say(words.lacking(nameOf(each)))}
            </option>
          ))}
        </Select>
      </Field>
      {editing ? (
        <HoursEditor
          key={keyOf(shown)}
          schedule={shown}
          onDone={(timetable) => {
            setEditing(false);
            setPicked(keyOf(shown));
            if (timetable) onChange(shown.subject, timetable);
          }}
        />
      ) : (
        <>
          {shown.timetable && <TimetablePicture zones={shown.zones} timetable={shown.timetable} />}
          {shown.timetable && <Legend labels={shown.zones.map(({ label }) => say(label))} />}
          <Button onClick={() => setEditing(true)}>{say(shown.timetable ? words.change : words.enter)}</Button>
        </>
      )}
    </Section>
  );
}
