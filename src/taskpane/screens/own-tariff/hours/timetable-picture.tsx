import type { ReactElement } from 'react';
import { dayOf } from '../../../../engine/basics/day';
import type { Language } from '../../../../engine/basics/text';
import type { Zone } from '../../../../engine/tariff/model';
import { usePane } from '../../../context/pane-context';
import { Note } from '../../../controls/layout';
import { monthName } from '../../../words/format';
import { WeekPicture } from '../../tariff/week-picture';
import { MONTHS, seasonsOf, SUMMER, type Timetable, WINTER } from './timetable';
import { hoursWords as words } from './words';

export function monthsName(months: readonly number[], language: Language): string {
  if (months.length === MONTHS.length) return words.wholeYear[language];
  if (String(months) === String(SUMMER)) return words.summer[language];
  if (String(months) === String(WINTER)) return words.winter[language];
  return months.map((month) => monthName(dayOf(2001, month, 1))[language].replace(' 2001', '')).join(', ');
}

interface Props {
  readonly zones: readonly Zone[];
  readonly timetable: Timetable;
}

export function MonthPicture({
  zones,
  timetable,
  month,
  onPaint,
}: Props & { month: number; onPaint?: (kind: number, hour: number) => void }): ReactElement {
  const days = words.days.map((name, kind) => ({ name, zones: timetable[month - 1]?.[kind] ?? [] }));
  return <WeekPicture zones={zones} days={days} onPaint={onPaint} />;
}

/** A week for each part of the year that has its own. */
export function TimetablePicture({ zones, timetable }: Props): ReactElement {
  const { language } = usePane();
  return (
    <>
      {seasonsOf(timetable).map((months) => (
        <div key={String(months)}>
          <Note>{monthsName(months, language)}</Note>
          <MonthPicture zones={zones} timetable={timetable} month={months[0] ?? 1} />
        </div>
      ))}
    </>
  );
}
