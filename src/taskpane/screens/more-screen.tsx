import { Link } from '@fluentui/react-components';
import {
  ArrowTrendingLines20Regular,
  BookOpen20Regular,
  DocumentSearch20Regular,
  Share20Regular,
  Stethoscope20Regular,
  TableEdit20Regular,
} from '@fluentui/react-icons';
import type { ReactElement } from 'react';
import { ItemList } from '../controls/item-list';
import { Note, Page } from '../controls/layout';
import { usePane } from '../context/pane-context';
import { moreWords, screenWords } from '../words/common';

const TOOLS = [
  ['audit', <DocumentSearch20Regular />],
  ['scenario', <ArrowTrendingLines20Regular />],
  ['ownTariff', <TableEdit20Regular />],
  ['example', <BookOpen20Regular />],
  ['handover', <Share20Regular />],
  ['selfCheck', <Stethoscope20Regular />],
] as const;

export function MoreScreen(): ReactElement {
  const { say, go, helpUrl } = usePane();
  const items = TOOLS.map(([screen, icon]) => ({
    key: screen,
    icon,
    title: say(screenWords[screen]),
    detail: say(moreWords[screen]),
    onClick: () => go(screen),
  }));
  return (
    <Page title={moreWords.title}>
      <ItemList items={items} />
      <Link href={helpUrl} target="_blank" rel="noopener">
        {say(moreWords.reference)}
      </Link>
      <Note>{say(moreWords.privacy)}</Note>
    </Page>
  );
}
