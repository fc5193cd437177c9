import { makeStyles, mergeClasses, tokens, typographyStyles } from '@fluentui/react-components';
import { Fragment, type PointerEvent, type ReactElement } from 'react';
import type { Text } from '../../../engine/basics/text';
import { usePane } from '../../context/pane-context';
import { seriesColour } from '../../controls/themes';
import { runsOf } from './week';
import { zoneWords } from './words';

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
  paintable: { cursor: 'crosshair', touchAction: 'none', userSelect: 'none' },
  axis: { display: 'flex', justifyContent: 'space-between', color: tokens.colorNeutralForeground3 },
});

interface Props {
  readonly zones: readonly { readonly code: string; readonly label: Text }[];
  /** Each with a zone's code for every hour. */
  readonly days: readonly { readonly name: Text; readonly zones: readonly string[] }[];
  /** Told each hour that the pointer is pressed on or dragged over. */
  readonly onPaint?: (day: number, hour: number) => void;
}

export function WeekPicture({ zones, days, onPaint }: Props): ReactElement {
  const { say } = usePane();
  const styles = useStyles();

  function paint(day: number, { buttons, clientX, currentTarget }: PointerEvent): void {
    const { left, width } = currentTarget.getBoundingClientRect();
    if (buttons === 1) onPaint?.(day, Math.max(0, Math.min(23, Math.floor(((clientX - left) / width) * 24))));
  }

  return (
    <div className={styles.week}>
      <span />
      <div className={styles.axis} aria-hidden>
        {[0, 6, 12, 18, 24].map((hour) => (
          <span key={hour}>{hour}</span>
        ))}
      </div>
      {days.map(({ name, zones: codes }, day) => {
        const runs = runsOf(codes).map(({ zone, from, to }) => {
          const index = zones.findIndex(({ code }) => code === zone);
          const label = say(zones[index]?.label ?? zoneWords.unpainted);
          return {
            length: to - from,
            hours: `${from}–${to}`,
            label,
            colour: index < 0 ? '#e0e0e0' : seriesColour(index),
          };
        });
        return (
          <Fragment key={day}>
            <span aria-hidden>{say(name)}</span>
            <div
              className={mergeClasses(styles.day, onPaint && styles.paintable)}
              role="img"
              aria-label={`${say(name)}: ${runs.map(({ hours, label }) => `${hours} ${label}`).join(', ')}`}
              onPointerDown={(event) => paint(day, event)}
              onPointerMove={(event) => paint(day, event)}
            >
              {runs.map(({ length, hours, label, colour }) => (
                <span
                  key={hours}
                  className={styles.run}
                  title={`${hours} ${label}`}
                  style={{ flex: `${length} 0 0`, backgroundColor: colour }}
                >
                  {length >= 3 && hours}
                </span>
              ))}
            </div>
          </Fragment>
        );
      })}
    </div>
  );
}
