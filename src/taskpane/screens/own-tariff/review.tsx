import { type ReactElement, type ReactNode, useMemo } from 'react';
import type { Grid } from '../../../engine/basics/cell';
import type { PrintedReading } from '../../../engine/printed/read-printed';
import { usePane } from '../../context/pane-context';
import { Folds } from '../../controls/folds';
import { Section } from '../../controls/layout';
import { useTask } from '../../controls/use-task';
import type { Position } from '../../workbook/workbook';
import { Changes } from './changes';
import { checksOf, type Finding } from './coded-draft';
import { type DoubtActions, Doubts } from './doubts';
import { FindingList, Findings } from './findings';
import { ZoneHours } from './hours/zone-hours';
import { doubtfulRates, type PrintedDraft, withFigureConfirmed, withHours } from './printed-draft';
import { reviewWords as words } from './words';

interface Props {
  readonly draft: PrintedDraft;
  readonly reading: PrintedReading;
  /** Where the grid starts, once it is on a sheet. */
  readonly at?: Position;
  readonly pictureOf?: DoubtActions['pictureOf'];
  /** Stands between the doubts and the rest. */
  readonly children?: ReactNode;
  onChange(grid: Grid): void;
}

/** Doubtful figures and missing hours are shown where they can be mended. */
function hasOwnSection({ level, code }: Finding): boolean {
  return code === 'watpliwa' || (code === 'strefy' && level === 'ostrzezenie');
}

/** All that the user should look at before trusting a printed table: doubts, hours, checks and what was left out. */
export function Review({ draft, reading, at, pictureOf, children, onChange }: Props): ReactElement {
  const { workbook, language, say } = usePane();
  const task = useTask();
  const { grid, pattern } = draft;
  const cellAt = (row: number, column = 0): Position | undefined =>
    at && { sheet: at.sheet, row: at.row + row, column: at.column + column };
  const checks = useMemo(
    () => checksOf(reading.table, language).filter((check) => !hasOwnSection(check)),
    [reading, language],
  );
  const unread = reading.findings
    .filter(({ kind }) => kind !== 'doubt' && kind !== 'pattern')
    .map(({ kind, row, text }) => ({
      level: kind === 'unread' || kind === 'missing' ? 'ostrzezenie' : 'info',
      message: say(text),
      cell: row === undefined ? undefined : cellAt(row),
    }))
    .sort((first, second) => second.level.localeCompare(first.level));
  const actions: DoubtActions = {
    pictureOf,
    showCell: at && (({ row, column }) => task.run(() => workbook.select(cellAt(row, column)!))),
    confirm: (rate, figure) => onChange(withFigureConfirmed(grid, rate, figure)),
  };

  return (
    <>
      <Doubts rates={doubtfulRates(reading)} actions={actions} />
      {children}
      <ZoneHours
        tariff={reading.tariff}
        onChange={(subject, timetable) => onChange(withHours(grid, subject, timetable))}
      />
      <Section title={words.checks}>
        <Findings findings={checks} />
      </Section>
      <Folds
        folds={[
          ...(pattern ? [{ title: words.changes, content: <Changes before={pattern} after={reading.tariff} /> }] : []),
          ...(unread.length > 0
            ? [{ title: words.unread(unread.length), content: <FindingList findings={unread} /> }]
            : []),
        ]}
      />
    </>
  );
}
