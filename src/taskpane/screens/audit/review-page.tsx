import { Checkbox } from '@fluentui/react-components';
import { type ReactElement, useMemo, useState } from 'react';
import { sum } from '../../../engine/basics/decimal';
import type { Text } from '../../../engine/basics/text';
import { usePane } from '../../context/pane-context';
import { FigureList } from '../../controls/figure-list';
import { Folds } from '../../controls/folds';
import { Note, Page, Section } from '../../controls/layout';
import { Message } from '../../controls/message';
import { ResultBar } from '../../controls/result-bar';
import { TariffField } from '../../controls/tariff-select';
import { TaskButton } from '../../controls/task-button';
import { useSettled } from '../../controls/use-settled';
import { insertAudit } from '../../layouts/audit';
import { zloty } from '../../words/format';
import type { Progress } from '../../workbook/workbook';
import { PointQuestions } from './point-questions';
import { type Answers, lacksTariff, review } from './review';
import { figureOf, weightOf } from './row-figure';
import type { Source } from './sources';
import { auditWords as words } from './words';

const MOST_LISTED = 30;

export function ReviewPage({ source, onBack }: { source: Source; onBack(): void }): ReactElement {
  const pane = usePane();
  const { tariffs, language, say } = pane;
  const [answers, setAnswers] = useState<Answers>({ usual: '', mixed: false, points: new Map() });
  const settled = useSettled(answers);
  const { rows, needs } = useMemo(
    () => review(source.table, settled, tariffs, language),
    [source, settled, tariffs, language],
  );
  const asksUsual = useMemo(() => lacksTariff(source.table), [source]);
  const gaps = rows.flatMap(({ audit }) => audit?.overcharge ?? []);
  const waiting = asksUsual && settled.usual === '';

  function answer(site: string, name: string, typed: string): void {
    setAnswers((now) => ({
      ...now,
      points: new Map(now.points).set(site, { ...now.points.get(site), [name]: typed }),
    }));
  }

  async function create(onProgress: Progress): Promise<Text> {
    const { table } = review(source.table, answers, tariffs, language);
    return words.done(await insertAudit(pane, table, onProgress));
  }

  const listed = [...rows].sort((first, second) => weightOf(second) - weightOf(first)).slice(0, MOST_LISTED);
  const total = gaps.length > 0 ? say(zloty(sum(gaps.filter((gap) => gap.gt(0))).toNumber())) : undefined;
  const notes = (all: readonly Text[]): ReactElement[] =>
    all.slice(0, MOST_LISTED * 10).map((note, index) => <Note key={index}>{say(note)}</Note>);

  return (
    <Page
      title={words.review}
      lead={source.summary}
      onBack={onBack}
      focusTitle
      footer={
        <ResultBar label={say(total ? words.overcharged : words.noVerdict)} value={total}>
          <div style={{ display: 'grid', gap: '4px' }}>
            <TaskButton primary label={words.create} work={create} />
          </div>
        </ResultBar>
      }
    >
      {source.skipped.length > 0 && (
        <Folds
          folds={[
            {
              title: words.skipped(source.skipped.length),
              content: notes(source.skipped),
              open: source.skipped.length <= 3,
            },
          ]}
        />
      )}
      {notes(source.remarks)}
      {asksUsual && (
        <TariffField
          label={words.usualTariff}
          hint={words.usualHint}
          blank={words.choose}
          value={answers.usual}
          onChange={(usual) => setAnswers({ ...answers, usual })}
        />
      )}
      {asksUsual && new Set(rows.map(({ site }) => site)).size > 1 && (
        <Checkbox
          label={say(words.mixed)}
          checked={answers.mixed}
          onChange={(_, { checked }) => setAnswers({ ...answers, mixed: checked === true })}
        />
      )}
      <PointQuestions needs={needs} answers={answers} onAnswer={answer} />
      <Section title={words.invoices}>
        {!waiting && gaps.length < rows.length && (
          <Message intent="warning">{say(words.unchecked(rows.length - gaps.length, rows.length))}</Message>
        )}
        <FigureList label={say(words.invoices)} figures={listed.map((row) => figureOf(row, language))} />
        {rows.length > listed.length && <Note>{say(words.moreRows(rows.length - listed.length))}</Note>}
      </Section>
    </Page>
  );
}
