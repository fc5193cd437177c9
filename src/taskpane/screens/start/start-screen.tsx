import { Link } from '@fluentui/react-components';
import { type ReactElement, useState } from 'react';
import { type Text, text } from '../../../engine/basics/text';
import { usePane } from '../../context/pane-context';
import { type Item, ItemList, ItemSection } from '../../controls/item-list';
import { Note, Page } from '../../controls/layout';
import { matches } from '../../controls/search';
import { SearchField } from '../../controls/search-field';
import { TariffBar } from '../../controls/tariff-bar';
import { BILL, functionsMatching, inputsMatching } from '../../forms/find';
import { labelOf } from '../../forms/labels';
import { screenWords } from '../../words/common';
import { type Entry, JOB_ENTRIES, pickerEntry, TOOL_ENTRIES } from './entries';

const MOST_INPUTS = 12;

const words = {
  title: text('Co chcesz zrobić?', 'What do you want to do?'),
  search: text('Szukaj zadania, funkcji lub opcji', 'Search the jobs, functions and options'),
  examples: text('Szukaj, np. akcyza, energia bierna', 'Search: excise, reactive…'),
  tools: text('Narzędzia', 'Tools'),
  inputs: text('Dane i opcje', 'Inputs and options'),
  onBill: text('Przy sprawdzaniu faktury', 'When checking an invoice'),
  inFunction: (name: string): Text => text(`W funkcji ${name}`, `In the function ${name}`),
  nothing: text('Nic nie pasuje. Spróbuj innego słowa.', 'Nothing matches. Try another word.'),
  reference: text('Opis wszystkich funkcji', 'The function reference'),
  privacy: text(
    'Wszystkie obliczenia odbywają się na tym komputerze. Dodatek nigdzie nie wysyła Twoich danych.',
    'Everything is calculated on this computer. Taryfa sends your data nowhere.',
  ),
};

function useItemsOf(): (entries: readonly Entry[]) => Item[] {
  const { say, go } = usePane();
  return (entries) =>
    entries.map(({ screen, icon, title, detail }) => ({
      key: screen,
      icon,
      title: say(title),
      detail: say(detail),
      onClick: () => go(screen),
    }));
}

function Found({ query }: { query: string }): ReactElement {
  const { say, go, tariffs } = usePane();
  const jobs = useItemsOf()(
    [...JOB_ENTRIES, pickerEntry(tariffs), ...TOOL_ENTRIES].filter(({ title, detail, keywords }) =>
      matches(query, [title.pl, title.en, detail.pl, detail.en, keywords]),
    ),
  );
  const functions = functionsMatching(query).map(({ name, help }) => ({
    key: name,
    title: name,
    detail: say(help),
    onClick: () => go('functions', { functionName: name }),
  }));
  const inputs = inputsMatching(query).map((question) => ({
    key: question.key,
    title: say(labelOf(question)),
    detail: say(question.owner === BILL ? words.onBill : words.inFunction(question.owner)),
    onClick: () =>
      go(question.owner === BILL ? 'bill' : 'functions', {
        functionName: question.owner,
        option: question.isOption ? question.key : undefined,
      }),
  }));
  return (
    <>
      {jobs.length > 0 && <ItemList items={jobs} />}
      <ItemSection title={screenWords.functions} items={functions} />
      <ItemSection title={words.inputs} items={inputs.slice(0, MOST_INPUTS)} />
      {jobs.length + functions.length + inputs.length === 0 && <Note>{say(words.nothing)}</Note>}
    </>
  );
}

export function StartScreen(): ReactElement {
  const { say, helpUrl } = usePane();
  const [query, setQuery] = useState('');
  const itemsOf = useItemsOf();
  return (
    <Page title={words.title}>
      <SearchField label={words.search} placeholder={words.examples} value={query} onChange={setQuery} />
      {query.trim() ? (
        <Found query={query} />
      ) : (
        <>
          <ItemList items={itemsOf(JOB_ENTRIES)} />
          <TariffBar />
          <ItemSection title={words.tools} items={itemsOf(TOOL_ENTRIES)} quiet />
          <Link href={helpUrl} target="_blank" rel="noopener">
            {say(words.reference)}
          </Link>
          <Note>{say(words.privacy)}</Note>
        </>
      )}
    </Page>
  );
}
