import { makeStyles, Tab, TabList, tokens } from '@fluentui/react-components';
import {
  Apps20Regular,
  DataBarVertical20Regular,
  Flash20Regular,
  MathFormula20Regular,
  Receipt20Regular,
} from '@fluentui/react-icons';
import type { ReactElement } from 'react';
import { frameWords, screenWords } from '../words/common';
import { type Screen, usePane } from '../context/pane-context';

const TABS: readonly (readonly [Screen, ReactElement])[] = [
  ['bill', <Receipt20Regular />],
  ['tariff', <Flash20Regular />],
  ['functions', <MathFormula20Regular />],
  ['meter', <DataBarVertical20Regular />],
  ['more', <Apps20Regular />],
];

const useStyles = makeStyles({
  list: { borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  tab: { flex: '1 1 0', padding: '8px 0' },
  label: { display: 'flex', flexDirection: 'column', alignItems: 'center', fontSize: tokens.fontSizeBase200 },
});

function tabOf(screen: Screen): Screen {
  if (screen === 'tariffs') return 'tariff';
  return TABS.some(([tab]) => tab === screen) ? screen : 'more';
}

export function Navigation({ screen }: { screen: Screen }): ReactElement {
  const { say, go } = usePane();
  const styles = useStyles();
  return (
    <TabList
      className={styles.list}
      size="small"
      aria-label={say(frameWords.sections)}
      reserveSelectedTabSpace={false}
      selectedValue={tabOf(screen)}
      onTabSelect={(_, { value }) => go(value as Screen)}
    >
      {TABS.map(([tab, icon]) => (
        <Tab key={tab} value={tab} className={styles.tab} content={{ className: styles.label }}>
          {icon}
          {say(screenWords[tab])}
        </Tab>
      ))}
    </TabList>
  );
}
