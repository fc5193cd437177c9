import { Checkbox, Field, Select } from '@fluentui/react-components';
import { type ReactElement, useState } from 'react';
import { monthsTouching } from '../../../engine/basics/day';
import { tariffClock } from '../../../engine/profile/zone-clock';
import { defaultMonth, today } from '../../choice/defaults';
import { Note } from '../../controls/layout';
import { Legend } from '../../controls/legend';
import { attempt } from '../../forms/outcome';
import { usePane } from '../../context/pane-context';
import { monthName, shortWeekday } from '../../words/format';
import { weekOfZones } from './week';
import { WeekPicture } from './week-picture';
import { zoneWords } from './words';

export function ZonePicture(): ReactElement {
  const { choice, group, say } = usePane();
  const [picked, setPicked] = useState<number>();
  const [clockPicked, setWinterClock] = useState<boolean>();
  if (group.zones.length === 1) return <Note>{say(zoneWords.oneZone)}</Note>;

  const { validity } = choice.tariff;
  const usual = defaultMonth(choice.tariff, today());
  const from = Math.max(validity.from, usual.from - 334);
  const months = monthsTouching({ from, to: Math.max(usual.to, Math.min(validity.to, from + 364)) });
  const month = months.find((each) => each.from === picked) ?? usual;
  const winterClock = clockPicked ?? tariffClock(choice.tariff, group, month.from) === 'winter';
  const week = attempt(() => weekOfZones(group, month, winterClock));
  if (week.error) return <Note>{say(week.error.text)}</Note>;
  return (
    <>
      <Field label={say(zoneWords.month)} orientation="horizontal">
        <Select value={month.from} onChange={(_, { value }) => setPicked(Number(value))}>
          {months.map((each) => (
            <option key={each.from} value={each.from}>
              {say(monthName(each.from))}
            </option>
          ))}
        </Select>
      </Field>
      <WeekPicture
        zones={group.zones}
        days={week.value.map(({ day, holiday, zones }) => ({
          name: holiday ? zoneWords.holiday : shortWeekday(day),
          zones,
        }))}
      />
      <Legend labels={group.zones.map(({ label }) => say(label))} />
      <Checkbox
        label={say(zoneWords.winterClock)}
        checked={winterClock}
        onChange={(_, { checked }) => setWinterClock(checked === true)}
      />
      <Note>{say(zoneWords.watchTime)}</Note>
    </>
  );
}
