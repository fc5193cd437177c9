import { Button, Field, Select } from '@fluentui/react-components';
import { type ReactElement, useMemo, useState } from 'react';
import { usePane } from '../../../context/pane-context';
import { Note, Pair } from '../../../controls/layout';
import { Legend } from '../../../controls/legend';
import { frameWords } from '../../../words/common';
import { Painter } from './painter';
import { readyPatterns, type Schedule } from './schedules';
import { isComplete, seasonsOf, type Timetable, UNPAINTED } from './timetable';
import { TimetablePicture } from './timetable-picture';
import { hoursWords as words } from './words';

interface Props {
  readonly schedule: Schedule;
  /** Without a timetable if the user gives up. */
  onDone(timetable?: Timetable): void;
}

export function HoursEditor({ schedule, onDone }: Props): ReactElement {
  const { say } = usePane();
  const { zones, subject } = schedule;
  const [timetable, setTimetable] = useState(schedule.timetable ?? UNPAINTED);
  // PSE sets the quality rate's hours, which have nothing to do with any group's.
  const patterns = useMemo(() => (subject === 'quality' ? [] : readyPatterns(zones)), [subject, zones]);
  const picked = patterns.findIndex((pattern) => String(pattern.timetable) === String(timetable));
  const complete = isComplete(timetable);
  return (
    <>
      {patterns.length > 0 && (
        <Field label={say(words.pictures)}>
          <Select
            value={picked}
            onChange={(_, { value }) => setTimetable(patterns[Number(value)]?.timetable ?? UNPAINTED)}
          >
            <option value={-1}>{say(words.ownPattern)}</option>
            {patterns.map(({ name }, index) => (
              <option key={name} value={index}>
                {say(words.pick(name))}
              </option>
            ))}
          </Select>
        </Field>
      )}
      <Painter zones={zones} timetable={timetable} onChange={setTimetable} />
      {seasonsOf(timetable).length > 1 && <TimetablePicture zones={zones} timetable={timetable} />}
      <Legend labels={zones.map(({ label }) => say(label))} />
      {!complete && <Note>{say(words.incomplete)}</Note>}
      <Pair>
        <Button disabledFocusable={!complete} onClick={() => onDone(timetable)}>
          {say(words.keep)}
        </Button>
        <Button appearance="subtle" onClick={() => onDone()}>
          {say(frameWords.cancel)}
        </Button>
      </Pair>
    </>
  );
}
