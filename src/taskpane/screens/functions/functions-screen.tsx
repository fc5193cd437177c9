import { type ReactElement, useEffect, useRef, useState } from 'react';
import { type Text, text } from '../../../engine/basics/text';
import { findDeclaration } from '../../../functions/call';
import type { Topic } from '../../../functions/declaration';
import { usePane, type Wanted } from '../../context/pane-context';
import { ItemSection } from '../../controls/item-list';
import { Note, Page } from '../../controls/layout';
import { SearchField } from '../../controls/search-field';
import { functionsMatching } from '../../forms/find';
import { FunctionForm } from './function-form';

const words = {
  title: text('Policz dowolną opłatę', 'Calculate anything'),
  search: text('Szukaj funkcji', 'Search the functions'),
  examples: text('Szukaj, np. bierna, przyłączenie', 'Search: reactive, connection…'),
  nothing: text('Żadna funkcja nie pasuje. Spróbuj innego słowa.', 'No function matches. Try another word.'),
};

const TOPICS: Readonly<Record<Topic, Text>> = {
  bills: text('Rachunki i stawki', 'Bills and rates'),
  chapters: text('Pozostałe opłaty i bonifikaty', 'Other charges and credits'),
  meter: text('Dane z licznika', 'Meter data'),
  preparing: text('Audyt, budżet i przygotowanie taryfy', 'Audits, budgets and preparing a tariff'),
};

export function FunctionsScreen(): ReactElement {
  const { say, go, wanted } = usePane();
  const [query, setQuery] = useState('');
  const [open, setOpen] = useState<Wanted | undefined>(wanted);
  const lastOpen = useRef<string>();

  useEffect(() => wanted && setOpen(wanted), [wanted]);
  useEffect(() => {
    if (open) lastOpen.current = open.functionName;
    else document.querySelector<HTMLElement>(`[data-item="${lastOpen.current}"]`)?.focus();
  }, [open]);

  if (open) {
    return (
      <FunctionForm
        key={`${open.functionName} ${open.option}`}
        declaration={findDeclaration(open.functionName)}
        option={open.option}
        onBack={() => setOpen(undefined)}
      />
    );
  }
  const found = functionsMatching(query);
  return (
    <Page title={words.title} onBack={() => go('start')}>
      <SearchField label={words.search} placeholder={words.examples} value={query} onChange={setQuery} />
      {found.length === 0 && <Note>{say(words.nothing)}</Note>}
      {Object.entries(TOPICS).map(([topic, title]) => (
        <ItemSection
          key={topic}
          title={title}
          items={found
            .filter((declaration) => declaration.topic === topic)
            .map(({ name, help }) => ({
              key: name,
              title: name,
              detail: say(help),
              onClick: () => setOpen({ functionName: name }),
            }))}
        />
      ))}
    </Page>
  );
}
