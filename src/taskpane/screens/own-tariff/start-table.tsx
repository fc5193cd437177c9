import { Button, Field, Input } from '@fluentui/react-components';
import { type ReactElement, useState } from 'react';
import { dateOf } from '../../../engine/basics/day';
import { parseDate } from '../../../engine/basics/typed-date';
import { blankGrid } from '../../../engine/printed/blank-grid';
import { tariffKey } from '../../choice/choice';
import { usePane } from '../../context/pane-context';
import { ItemSection } from '../../controls/item-list';
import { Section } from '../../controls/layout';
import { TariffField, useListedTariff } from '../../controls/tariff-select';
import { TaskButton } from '../../controls/task-button';
import { useTask } from '../../controls/use-task';
import { insertOnNewSheet } from '../../layouts/insert';
import { copyLayout } from './coded-layout';
import { BLANK_HEADING, isDated } from './heading';
import { HeadingFields } from './heading-fields';
import { writePrinted } from './printed-layout';
import { ownTariffWords as words } from './words';

interface Props {
  open(sheet: string): Promise<void>;
}

function BlankTable({ open }: Props): ReactElement {
  const pane = usePane();
  const [groups, setGroups] = useState('');
  const [heading, setHeading] = useState(BLANK_HEADING);
  const [insists, setInsists] = useState(false);
  const pattern = useListedTariff(heading.pattern);
  const names = [...new Set(groups.split(/[\s,;]+/).filter(Boolean))];

  async function create(): Promise<void> {
    setInsists(true);
    if (names.length === 0 || !isDated(heading)) return;
    const grid = blankGrid(names, { year: dateOf(parseDate(heading.from)!).year });
    const { table } = await writePrinted(pane, {
      draft: { grid, heading, pattern: pattern?.tariff },
      pattern,
      blank: true,
    });
    if (table) await open(table.sheet);
  }

  const hint = pane.say(words.groupsHint);
  const noGroups = insists && names.length === 0;
  return (
    <>
      <Field
        label={pane.say(words.groups)}
        hint={noGroups ? undefined : hint}
        validationMessage={noGroups ? hint : undefined}
      >
        <Input value={groups} onChange={(_, { value }) => setGroups(value)} />
      </Field>
      <HeadingFields heading={heading} insists={insists} onChange={setHeading} />
      <TaskButton primary label={words.create} work={create} />
    </>
  );
}

function Copy({ open }: Props): ReactElement {
  const pane = usePane();
  const [key, setKey] = useState(() => tariffKey(pane.choice));
  const source = useListedTariff(key);

  async function create(): Promise<void> {
    if (!source) return;
    const sheet = await insertOnNewSheet(pane, {
      name: words.copySheet,
      layout: (place) => copyLayout(place, source.tariff),
    });
    await pane.addOwnTariff({ sheet, row: 0, column: 0 });
    await open(sheet);
  }

  return (
    <>
      <TariffField label={words.copyFrom} hint={words.copyHint} value={key} onChange={setKey} />
      <TaskButton label={words.copy} work={create} disabled={!source || source.problem !== undefined} />
    </>
  );
}

export function StartTable({ open }: Props): ReactElement {
  const { workbook, tariffs, say, go } = usePane();
  const task = useTask();
  const own = tariffs.flatMap((each) => {
    const { table } = each;
    if (!table) return [];
    const show = (): Promise<void> =>
      workbook.select({ sheet: table.sheet, row: 0, column: 0 }).then(() => open(table.sheet));
    return { key: tariffKey(each), title: table.sheet, detail: say(words.review), onClick: () => task.run(show) };
  });
  return (
    <>
      <ItemSection title={words.yours} items={own} />
      <Section title={words.fresh}>
        <BlankTable open={open} />
      </Section>
      <Section title={words.other}>
        <Button onClick={() => go('importTariff')}>{say(words.toImport)}</Button>
        <TaskButton label={words.checkSheet} work={async () => open((await workbook.selection()).area.sheet)} />
        <Copy open={open} />
      </Section>
    </>
  );
}
