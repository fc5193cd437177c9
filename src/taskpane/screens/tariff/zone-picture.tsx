import { Checkbox, Field, makeStyles, Select, tokens, typographyStyles } from '@fluentui/react-components';
import { type ReactElement, useState } from 'react';
import { monthsTouching } from '../../../engine/basics/day';
import { defaultMonth, today } from '../../choice/defaults';
import { Note } from '../../controls/layout';
import { Legend } from '../../controls/legend';
import { attempt } from '../../forms/outcome';
import { usePane } from '../../context/pane-context';
import { seriesColour } from '../../controls/themes';
import { monthName, shortWeekday } from '../../words/format';
import { zoneWords } from '../../words/tariff';
import { type DayOfZones, runsOf, weekOfZones } from './week';

const useStyles = makeStyles({
  week: {
    ...typographyStyles.caption1,
    display: 'grid',
    gridTemplateColumns: 'auto minmax(0, 1fr)',
    gap: '2px 6px',
    alignItems: 'center',
  },
  day: { display: 'flex', borderRadius: '3px', overflow: 'hidden' },
  run: {
    height: '20px',
    lineHeight: '20px',
    fontSize: '10px',
    color: '#000',
    textAlign: 'center',
    whiteSpace: 'nowrap',
    overflow: 'hidden',
    forcedColorAdjust: 'none',
  },
  axis: { display: 'flex', justifyContent: 'space-between', color: tokens.colorNeutralForeground3 },
});

function DayStrip({ day, holiday, zones }: DayOfZones): ReactElement {
  const { group, say } = usePane();
  const styles = useStyles();
  const name = say(holiday ? zoneWords.holiday : shortWeekday(day));
  const runs = runsOf(zones).map(({ zone, from, to }) => {
    const index = group.zones.findIndex(({ code }) => code === zone);
    return { index, length: to - from, hours: `${from}–${to}`, label: say(group.zones[index]!.label) };
  });
  return (
    <>
      <span aria-hidden>{name}</span>
      <div
        className={styles.day}
        role="img"
        aria-label={`${name}: ${runs.map(({ hours, label }) => `${hours} ${label}`).join(', ')}`}
      >
        {runs.map(({ index, length, hours, label }) => (
          <span
            key={hours}
            className={styles.run}
            title={`${hours} ${label}`}
            style={{ flex: `${length} 0 0`, backgroundColor: seriesColour(index) }}
          >
            {length >= 3 && hours}
          </span>
        ))}
      </div>
    </>
  );
}

export function ZonePicture(): ReactElement {
  const { choice, group, say } = usePane();
  const styles = useStyles();
  const [picked, setPicked] = useState<number>();
  const [winterClock, setWinterClock] = useState(true);
  if (group.zones.length === 1) return <Note>{say(zoneWords.oneZone)}</Note>;

  const { validity } = choice.tariff;
  const usual = defaultMonth(choice.tariff, today());
  const from = Math.max(validity.from, usual.from - 334);
  const months = monthsTouching({ from, to: Math.max(usual.to, Math.min(validity.to, from + 364)) });
  const month = months.find((each) => each.from === picked) ?? usual;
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
      <div className={styles.week}>
        <span />
        <div className={styles.axis} aria-hidden>
          {[0, 6, 12, 18, 24].map((hour) => (
            <span key={hour}>{hour}</span>
          ))}
        </div>
        {week.value.map((day) => (
          <DayStrip key={day.day} {...day} />
        ))}
      </div>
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
