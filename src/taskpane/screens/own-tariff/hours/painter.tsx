import { Button, Field, Input, Select } from '@fluentui/react-components';
import { type ReactElement, useState } from 'react';
import { parseHours } from '../../../../engine/tariff/hours';
import type { Zone } from '../../../../engine/tariff/model';
import { usePane } from '../../../context/pane-context';
import { Note, Pair } from '../../../controls/layout';
import { MONTHS, painted, SUMMER, type Timetable, WINTER, withRestPainted } from './timetable';
import { MonthPicture, monthsName } from './timetable-picture';
import { hoursWords as words } from './words';

const PARTS_OF_YEAR = [MONTHS, SUMMER, WINTER, ...MONTHS.map((month) => [month])];
const WIDE = { style: { width: '100%' } };

interface Props {
  readonly zones: readonly Zone[];
  readonly timetable: Timetable;
  onChange(timetable: Timetable): void;
}

/** A week to paint with the pointer or from the keyboard. */
export function Painter({ zones, timetable, onChange }: Props): ReactElement {
  const { say, language } = usePane();
  const [zone, setZone] = useState(zones[0]?.code ?? '');
  const [part, setPart] = useState(0);
  const [daySet, setDaySet] = useState(0);
  const [typed, setTyped] = useState('');
  const months = PARTS_OF_YEAR[part] ?? MONTHS;
  const typedHours = parseHours(typed);
  const paint = (kinds: readonly number[], hours: readonly number[]): void =>
    onChange(painted(timetable, { months, kinds, hours, zone }));

  return (
    <>
      <Note>{say(words.howTo)}</Note>
      <Pair>
        <Field label={say(words.zone)}>
          <Select select={WIDE} value={zone} onChange={(_, { value }) => setZone(value)}>
            {zones.map(({ code, label }) => (
              <option key={code} value={code}>
                {say(label)}
              </option>
            ))}
          </Select>
        </Field>
        <Field label={say(words.months)}>
          <Select select={WIDE} value={part} onChange={(_, { value }) => setPart(Number(value))}>
            {PARTS_OF_YEAR.map((each, index) => (
              <option key={index} value={index}>
                {monthsName(each, language)}
              </option>
            ))}
          </Select>
        </Field>
      </Pair>
      <MonthPicture
        zones={zones}
        timetable={timetable}
        month={months[0] ?? 1}
        onPaint={(kind, hour) => paint([kind], [hour])}
      />
      <Pair>
        <Field label={say(words.whichDays)}>
          <Select select={WIDE} value={daySet} onChange={(_, { value }) => setDaySet(Number(value))}>
            {words.daySets.map(({ label }, index) => (
              <option key={index} value={index}>
                {say(label)}
              </option>
            ))}
          </Select>
        </Field>
        <Field label={say(words.hours)}>
          <Input
            style={{ minWidth: 0 }}
            placeholder="6-13, 15-22"
            value={typed}
            onChange={(_, { value }) => setTyped(value)}
          />
        </Field>
        <Button
          disabledFocusable={!typedHours}
          onClick={() => paint(words.daySets[daySet]?.kinds ?? [], typedHours ?? [])}
        >
          {say(words.fill)}
        </Button>
        <Button onClick={() => onChange(withRestPainted(timetable, zone))}>{say(words.fillRest)}</Button>
      </Pair>
    </>
  );
}
