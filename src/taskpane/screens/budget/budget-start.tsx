import { Field, Select, Textarea } from '@fluentui/react-components';
import { type ReactElement, useCallback, useState } from 'react';
import { dateOf } from '../../../engine/basics/day';
import { readText } from '../../../files/read-text';
import { bundledChoice, tariffKey } from '../../choice/choice';
import { defaultTariff, today } from '../../choice/defaults';
import { usePane } from '../../context/pane-context';
import { Folds } from '../../controls/folds';
import { Note } from '../../controls/layout';
import { TariffField, useListedTariff } from '../../controls/tariff-select';
import { TaskButton } from '../../controls/task-button';
import type { Work } from '../../controls/use-task';
import { insertWords } from '../../words/common';
import { useSheetWatch } from '../../workbook/use-sheet-watch';
import { createBudget } from './budget-workbook';
import {
  type Audit,
  auditSource,
  findAudits,
  isOfLastYear,
  selectedSource,
  type Setting,
  type Source,
  sourceFrom,
} from './source';
import { TypedSites } from './typed-sites';
import { startWords as words } from './words';

/** From July on, budgets are for the next year. */
const DAYS_AHEAD = 184;

function useAudits(): readonly Audit[] {
  const { workbook } = usePane();
  const [audits, setAudits] = useState<Audit[]>([]);
  useSheetWatch(
    workbook,
    useCallback(async () => setAudits(await findAudits(workbook)), [workbook]),
  );
  return audits;
}

export function BudgetStart({ onCreated }: { onCreated(): Promise<void> }): ReactElement {
  const { workbook, language, choice, say } = usePane();
  const usualYear = dateOf(today() + DAYS_AHEAD).year;
  const [year, setYear] = useState(usualYear);
  const [usualKey, setUsualKey] = useState(() =>
    tariffKey(isOfLastYear(choice, year) ? choice : bundledChoice(defaultTariff(today()))),
  );
  const [pasted, setPasted] = useState('');
  const audits = useAudits();
  const setting: Setting = {
    workbook,
    language,
    year,
    usual: useListedTariff(usualKey) ?? choice,
    ownTariffs: choice.ownTariffs ?? [],
  };
  const from =
    (source: () => Promise<Source>): Work =>
    async (onProgress) => {
      const sheet = await createBudget(setting, await source(), onProgress);
      await onCreated();
      return insertWords.inserted(sheet);
    };
  const paste = (
    <>
      <Field label={say(words.pasted)}>
        <Textarea rows={5} value={pasted} onChange={(_, { value }) => setPasted(value)} />
      </Field>
      <TaskButton
        primary
        label={words.fromPasted}
        disabled={pasted.trim() === ''}
        work={from(async () => sourceFrom(setting, (await readText(new TextEncoder().encode(pasted))).grid))}
      />
    </>
  );
  return (
    <>
      <Field label={say(words.year)}>
        <Select value={year} onChange={(_, { value }) => setYear(Number(value))}>
          {[-1, 0, 1, 2].map((offset) => (
            <option key={offset}>{usualYear + offset}</option>
          ))}
        </Select>
      </Field>
      <TariffField label={words.usual} hint={words.usualHint} value={usualKey} onChange={setUsualKey} />
      {audits.map(({ name, area }) => (
        <TaskButton
          key={name}
          primary
          label={words.fromAudit(area.sheet)}
          work={from(() => auditSource(setting, { name, area }))}
        />
      ))}
      <TaskButton primary={audits.length === 0} label={words.fromSheet} work={from(() => selectedSource(setting))} />
      <Note>{say(words.tableHint)}</Note>
      <Folds
        folds={[
          { title: words.paste, content: paste },
          {
            title: words.type,
            content: <TypedSites setting={setting} create={(table) => from(() => sourceFrom(setting, table))} />,
          },
        ]}
      />
    </>
  );
}
