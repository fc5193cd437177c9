import { Link, SearchBox } from '@fluentui/react-components';
import { type ReactElement, useState } from 'react';
import type { Tariff } from '../../../engine/tariff/model';
import type { Text } from '../../../engine/basics/text';
import { tariffsByDate, today } from '../../choice/defaults';
import { type Item, ItemList } from '../../controls/item-list';
import { Note, Page, Section } from '../../controls/layout';
import { matches } from '../../controls/search';
import { useTask } from '../../controls/use-task';
import { usePane } from '../../context/pane-context';
import { screenWords } from '../../words/common';
import { dottedPeriod } from '../../words/format';
import { tariffWords } from '../../words/tariff';

function searchable({ id, operator, groups }: Tariff): string[] {
  return [id, operator, ...[...groups.values()].map(({ name }) => name)];
}

export function TariffPicker(): ReactElement {
  const { choice, say, choose, go, back } = usePane();
  const task = useTask();
  const [query, setQuery] = useState('');
  const found = tariffsByDate().filter((tariff) => matches(query, searchable(tariff)));
  const inForce = ({ validity }: Tariff): boolean => validity.from <= today() && today() <= validity.to;

  const itemOf = ({ id, operator, validity }: Tariff): Item => ({
    key: id,
    title: operator,
    detail: `${id} · ${dottedPeriod(validity)}`,
    current: !choice.table && !choice.problem && id === choice.tariff.id,
    onClick: () =>
      task.run(async () => {
        if (!(await choose({ input: id }))) return;
        setQuery('');
        back();
      }),
  });
  const section = (title: Text, tariffs: readonly Tariff[]): ReactElement | false =>
    tariffs.length > 0 && (
      <Section title={title}>
        <ItemList items={tariffs.map(itemOf)} />
      </Section>
    );

  return (
    <Page title={screenWords.tariffs} onBack={back}>
      <SearchBox
        aria-label={say(tariffWords.searchLabel)}
        placeholder={say(tariffWords.search)}
        value={query}
        onChange={(_, { value }) => setQuery(value)}
        dismiss={null}
        data-first
      />
      {section(tariffWords.inForce, found.filter(inForce))}
      {section(
        tariffWords.others,
        found.filter((tariff) => !inForce(tariff)),
      )}
      {found.length === 0 && <Note>{say(tariffWords.nothing)}</Note>}
      <Link onClick={() => go('ownTariff')}>{say(tariffWords.notListed)}</Link>
    </Page>
  );
}
