import { Field, Select } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { SERIES_LABELS } from '../../../engine/meter/report-words';
import { periodOf, type Profile } from '../../../engine/meter/profile';
import { summarise } from '../../../engine/meter/summary';
import { FigureList } from '../../controls/figure-list';
import { Folds } from '../../controls/folds';
import { Note } from '../../controls/layout';
import { Message } from '../../controls/message';
import { usePane } from '../../context/pane-context';
import { formWords } from '../../forms/words/form';
import { dottedPeriod, figure } from '../../words/format';
import { meterWords as words } from './words';
import { peakOf } from './clean-profile';
import type { Source } from './source';

export function SheetChoice({
  source,
  value,
  onChange,
}: {
  source: Source;
  value: string;
  onChange(name: string): void;
}): ReactElement | null {
  const { say } = usePane();
  const sheets = 'sheets' in source ? source.sheets.filter(({ grid }) => grid.length > 0) : [];
  if (sheets.length < 2) return null;
  return (
    <Field label={say(words.sheet)}>
      <Select value={value} onChange={(_, data) => onChange(data.value)}>
        <option value="">{say(formWords.notGiven)}</option>
        {sheets.map(({ name }) => (
          <option key={name} value={name}>
            {name}
          </option>
        ))}
      </Select>
    </Field>
  );
}

/** What the reader made of the data. `children` are the controls that correct it. */
export function ReadingReport({ profile, children }: { profile: Profile; children: ReactElement }): ReactElement {
  const { say } = usePane();
  const { drawnKWh, fedKWh, inductiveKvarh, capacitiveKvarh } = summarise(profile);
  const amounts = [
    [SERIES_LABELS.drawn, drawnKWh, 'kWh'],
    [SERIES_LABELS.fed, fedKWh, 'kWh'],
    [SERIES_LABELS.inductive, inductiveKvarh, 'kvarh'],
    [SERIES_LABELS.capacitive, capacitiveKvarh, 'kvarh'],
    [words.peak, peakOf(profile), 'kW'],
  ] as const;
  const figures = [
    {
      label: say(words.period),
      value: dottedPeriod(periodOf(profile)),
      details: [say(words.readings(profile.count, profile.minutes))],
    },
    ...amounts.flatMap(([label, amount, unit]) =>
      amount === null ? [] : [{ label: say(label), value: `${say(figure(amount, 0, 3))} ${unit}` }],
    ),
  ];
  const lines = (warning: boolean): string[] =>
    profile.report.filter((line) => line.warning === warning).map(({ text }) => say(text));
  const details = (
    <>
      {lines(false).map((line) => (
        <Note key={line}>{line}</Note>
      ))}
      {children}
    </>
  );
  return (
    <>
      <FigureList label={say(words.understood)} figures={figures} />
      {lines(true).map((line) => (
        <Message key={line} intent="warning">
          {line}
        </Message>
      ))}
      <Folds folds={[{ title: words.details, content: details }]} />
    </>
  );
}
