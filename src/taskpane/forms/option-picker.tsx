import { Button, makeStyles, tokens, typographyStyles } from '@fluentui/react-components';
import { type KeyboardEvent, type ReactElement, useEffect, useRef, useState } from 'react';
import { type Text, text } from '../../engine/basics/text';
import { usePane } from '../context/pane-context';
import { Note } from '../controls/layout';
import { SearchField } from '../controls/search-field';
import { questionMatches } from './find';
import type { Question } from './form';
import { FIELD_GROUPS, labelOf } from './labels';

const words = {
  title: text('Opcje do dodania', 'Options to add'),
  search: text('Szukaj opcji', 'Search the options'),
  nothing: text('Żadna opcja dla tej grupy nie pasuje.', 'No option for this group matches.'),
  others: text('Pozostałe', 'Others'),
};

const useStyles = makeStyles({
  panel: {
    display: 'flex',
    flexDirection: 'column',
    gap: '6px',
    padding: '8px',
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
  },
  list: { maxHeight: '260px', overflowY: 'auto' },
  title: { ...typographyStyles.caption1Strong, margin: '6px 0 2px', color: tokens.colorBrandForeground2 },
  option: {
    width: '100%',
    justifyContent: 'start',
    padding: '4px 8px',
    textAlign: 'start',
    fontWeight: tokens.fontWeightRegular,
  },
});

function grouped(options: readonly Question[]): [title: Text, options: Question[]][] {
  const groups = FIELD_GROUPS.map(({ title, labels }): [Text, Question[]] => [
    title,
    [...labels.keys()].flatMap((name) => options.filter(({ field }) => field.name === name)),
  ]);
  const rest = options.filter((option) => !groups.some(([, listed]) => listed.includes(option)));
  groups.push([words.others, rest]);
  return groups.filter(([, listed]) => listed.length > 0);
}

interface Props {
  readonly options: readonly Question[];
  onPick(option: Question): void;
  onClose(): void;
}

/** Options by topic, with a search. Enter takes the first that matches. */
export function OptionPicker({ options, onPick, onClose }: Props): ReactElement {
  const { say } = usePane();
  const styles = useStyles();
  const [query, setQuery] = useState('');
  const panel = useRef<HTMLDivElement>(null);
  useEffect(() => void panel.current?.scrollIntoView({ block: 'nearest' }), []);
  const groups = grouped(options.filter((option) => questionMatches(query, option)));

  function pressed({ key, target }: KeyboardEvent): void {
    const first = groups[0]?.[1][0];
    if (key === 'Escape') onClose();
    if (key === 'Enter' && target instanceof HTMLInputElement && query.trim() && first) onPick(first);
  }

  return (
    <div ref={panel} className={styles.panel} role="group" aria-label={say(words.title)} onKeyDown={pressed}>
      <SearchField label={words.search} placeholder={words.search} value={query} onChange={setQuery} autoFocus />
      <div className={styles.list}>
        {groups.map(([title, listed]) => (
          <div key={title.en} role="group" aria-label={say(title)}>
            <p className={styles.title} aria-hidden>
              {say(title)}
            </p>
            {listed.map((option) => (
              <Button key={option.key} className={styles.option} appearance="subtle" onClick={() => onPick(option)}>
                {say(labelOf(option))}
              </Button>
            ))}
          </div>
        ))}
        {groups.length === 0 && <Note>{say(words.nothing)}</Note>}
      </div>
    </div>
  );
}
