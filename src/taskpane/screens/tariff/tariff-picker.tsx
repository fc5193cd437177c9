import { Button, Link } from '@fluentui/react-components';
import { type ReactElement, useState } from 'react';
import { type Text, text } from '../../../engine/basics/text';
import { cautionsOf } from '../../choice/cautions';
import { type Choice, tariffKey } from '../../choice/choice';
import { today } from '../../choice/defaults';
import { usePane } from '../../context/pane-context';
import { type Item, ItemSection } from '../../controls/item-list';
import { Note, Page } from '../../controls/layout';
import { Message } from '../../controls/message';
import { matches } from '../../controls/search';
import { SearchField } from '../../controls/search-field';
import { operatorOf, originOf } from '../../controls/tariff-bar';
import { useTask } from '../../controls/use-task';
import { screenWords } from '../../words/common';

const words = {
  lead: text('Gotowe arkusze zachowają swoje taryfy.', 'Finished sheets keep their own tariffs.'),
  search: text('Szukaj taryfy', 'Search the tariffs'),
  examples: text('Operator, rok albo grupa', 'Operator, year or group'),
  own: text('Własne, z tego skoroszytu', 'Your own, in this workbook'),
  inForce: text('Obowiązujące', 'In force'),
  others: text('Z innych lat', 'From other years'),
  absent: (query: string): Text =>
    text(
      `Dodatek nie ma taryfy „${query}”. Pobierz jej plik PDF ze strony operatora i wczytaj go tutaj.`,
      `The add-in has no tariff for "${query}". Download its PDF from the operator's site and import it here.`,
    ),
  notListed: text('Nie ma Twojego operatora, roku albo grupy?', 'Is your operator, year or group missing?'),
  importIt: text('Wczytaj taryfę z pliku PDF', 'Import a tariff from its PDF'),
  typeIt: text('Wpisz stawki ręcznie', 'Type the rates in'),
};

function searchable({ tariff, table, problem }: Choice): string[] {
  const read = [tariff.id, tariff.operator, ...[...tariff.groups.values()].map(({ name }) => name)];
  return [table?.sheet ?? '', ...(problem ? [] : read)];
}

function sectionOf({ table, tariff: { validity } }: Choice): Text {
  if (table) return words.own;
  return validity.from <= today() && today() <= validity.to ? words.inForce : words.others;
}

export function TariffPicker(): ReactElement {
  const { choice, tariffs, language, say, choose, go, back } = usePane();
  const task = useTask();
  const [query, setQuery] = useState('');
  const found = tariffs.filter((each) => matches(query, searchable(each)));

  const itemOf = (each: Choice): Item => ({
    key: tariffKey(each),
    title: say(operatorOf(each)),
    detail: say(originOf(each)),
    caution: cautionsOf(each, today())?.[language],
    current: tariffKey(each) === tariffKey(choice),
    onClick: () => task.run(() => choose(each).then(back)),
  });

  return (
    <Page title={screenWords.tariffs} lead={words.lead} onBack={back}>
      <SearchField label={words.search} placeholder={words.examples} value={query} onChange={setQuery} autoFocus />
      {[words.own, words.inForce, words.others].map((title) => (
        <ItemSection
          key={title.en}
          title={title}
          items={found.filter((each) => sectionOf(each) === title).map(itemOf)}
        />
      ))}
      {found.length === 0 ? (
        <Message intent="info">{say(words.absent(query.trim()))}</Message>
      ) : (
        <Note>{say(words.notListed)}</Note>
      )}
      <Button appearance={found.length === 0 ? 'primary' : 'secondary'} onClick={() => go('importTariff')}>
        {say(words.importIt)}
      </Button>
      <Link onClick={() => go('ownTariff')}>{say(words.typeIt)}</Link>
    </Page>
  );
}
