import { SearchBox } from '@fluentui/react-components';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import { declarations } from '../../../functions/catalogue';
import type { Declaration, Topic } from '../../../functions/declaration';
import { ItemList } from '../../controls/item-list';
import { Note, Page, Section } from '../../controls/layout';
import { matches } from '../../controls/search';
import { usePane } from '../../context/pane-context';
import { functionWords } from '../../words/form';
import { FunctionForm } from './function-form';

export function FunctionsScreen(): ReactElement {
  const { say } = usePane();
  const [query, setQuery] = useState('');
  const [open, setOpen] = useState<Declaration>();
  const lastOpen = useRef<string>();

  useEffect(() => {
    if (open) lastOpen.current = open.name;
    else document.querySelector<HTMLElement>(`[data-item="${lastOpen.current}"]`)?.focus();
  }, [open]);

  if (open) return <FunctionForm declaration={open} onBack={() => setOpen(undefined)} />;
  const found = declarations.filter(({ name, help }) => matches(query, [name, help.pl, help.en]));
  return (
    <Page title={functionWords.title}>
      <SearchBox
        aria-label={say(functionWords.searchLabel)}
        placeholder={say(functionWords.search)}
        value={query}
        onChange={(_, { value }) => setQuery(value)}
        dismiss={null}
      />
      {found.length === 0 && <Note>{say(functionWords.nothing)}</Note>}
      {(Object.keys(functionWords.topics) as Topic[]).map((topic) => {
        const items = found
          .filter((declaration) => declaration.topic === topic)
          .map((declaration) => ({
            key: declaration.name,
            title: declaration.name,
            detail: say(declaration.help),
            onClick: () => setOpen(declaration),
          }));
        return (
          items.length > 0 && (
            <Section key={topic} title={functionWords.topics[topic]}>
              <ItemList items={items} />
            </Section>
          )
        );
      })}
    </Page>
  );
}
