import { makeStyles, Tab, TabList, tokens } from '@fluentui/react-components';
import {
  DataBarVertical20Regular,
  Flash20Regular,
  Home20Regular,
  Receipt20Regular,
  Wallet20Regular,
} from '@fluentui/react-icons';
import { type ReactElement, useRef } from 'react';
import { text } from '../../engine/basics/text';
import { type Job, JOB_NAMES, type JobName, jobOf, JOBS } from '../context/jobs';
import { type Screen, usePane } from '../context/pane-context';

const SECTIONS = text('Zadania', 'Jobs');

const ICONS: Readonly<Record<JobName, ReactElement>> = {
  start: <Home20Regular />,
  invoices: <Receipt20Regular />,
  meter: <DataBarVertical20Regular />,
  budget: <Wallet20Regular />,
  tariff: <Flash20Regular />,
};

const useStyles = makeStyles({
  list: { borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  tab: { flex: '1 1 0', padding: '6px 0' },
  label: { display: 'flex', flexDirection: 'column', alignItems: 'center', fontSize: tokens.fontSizeBase200 },
  subList: { padding: '4px', backgroundColor: tokens.colorNeutralBackground3 },
  subTab: {
    flex: '1 1 auto',
    padding: '4px 0',
    '::before': { display: 'none' },
    '::after': { display: 'none' },
    '&[aria-selected="true"], &[aria-selected="true"]:enabled:hover': {
      backgroundColor: tokens.colorNeutralBackground1,
      boxShadow: tokens.shadow2,
    },
  },
  subLabel: { padding: 0, fontSize: tokens.fontSizeBase200 },
});

/** The jobs, and under them the screens of the open one. A job opens again where it was left. */
export function Navigation({ screen }: { screen: Screen }): ReactElement {
  const { say, go } = usePane();
  const styles = useStyles();
  const open = jobOf(screen);
  const { title, screens }: Job = JOBS[open];
  const left = useRef(new Map<JobName, Screen>()).current;
  if (open !== 'start') left.set(open, screen);
  const enter = (job: JobName): void => go(left.get(job) ?? JOBS[job].screens[0]![0]);

  return (
    <>
      <TabList
        className={styles.list}
        size="small"
        aria-label={say(SECTIONS)}
        reserveSelectedTabSpace={false}
        selectedValue={open}
        onTabSelect={(_, { value }) => enter(value as JobName)}
      >
        {JOB_NAMES.map((job) => (
          <Tab key={job} value={job} data-job={job} className={styles.tab} content={{ className: styles.label }}>
            {ICONS[job]}
            {say(JOBS[job].title)}
          </Tab>
        ))}
      </TabList>
      {screens.length > 1 && (
        <TabList
          key={open}
          className={styles.subList}
          size="small"
          aria-label={say(title)}
          reserveSelectedTabSpace={false}
          selectedValue={screen}
          onTabSelect={(_, { value }) => go(value as Screen)}
        >
          {screens.map(([own, label]) => (
            <Tab
              key={own}
              value={own}
              data-screen={own}
              className={styles.subTab}
              content={{ className: styles.subLabel }}
            >
              {say(label)}
            </Tab>
          ))}
        </TabList>
      )}
    </>
  );
}
