import { makeStyles, Spinner } from '@fluentui/react-components';
import { lazy, type ReactElement, type ReactNode, Suspense, useEffect, useRef } from 'react';
import { type Screen, usePane } from '../context/pane-context';
import { type FormState, useFormState } from '../forms/use-form-state';
import { BillScreen } from '../screens/bill/bill-screen';
import { FunctionsScreen } from '../screens/functions/functions-screen';
import { StartScreen } from '../screens/start/start-screen';
import { TariffPicker } from '../screens/tariff/tariff-picker';
import { frameWords, screenWords } from '../words/common';
import { ScreenBoundary } from './screen-boundary';

// Excel starts the functions only once the pane's script has loaded, so these wait until they are opened.
const Audit = lazy(async () => ({ default: (await import('../screens/audit/audit-screen')).AuditScreen }));
const Budget = lazy(async () => ({ default: (await import('../screens/budget/budget-screen')).BudgetScreen }));
const Compare = lazy(async () => ({ default: (await import('../screens/compare/compare-screen')).CompareScreen }));
const Example = lazy(async () => ({ default: (await import('../screens/sheets/example-screen')).ExampleScreen }));
const Handover = lazy(async () => ({ default: (await import('../screens/handover/handover-screen')).HandoverScreen }));
const Import = lazy(async () => ({ default: (await import('../screens/import/import-screen')).ImportScreen }));
const Meter = lazy(async () => ({ default: (await import('../screens/meter/meter-screen')).MeterScreen }));
const Own = lazy(async () => ({ default: (await import('../screens/own-tariff/own-tariff-screen')).OwnTariffScreen }));
const Rates = lazy(async () => ({ default: (await import('../screens/rates/rates-screen')).RatesScreen }));
const Scenario = lazy(async () => ({ default: (await import('../screens/sheets/scenario-screen')).ScenarioScreen }));
const SelfCheck = lazy(async () => ({ default: (await import('../screens/self-check-screen')).SelfCheckScreen }));
const Tariff = lazy(async () => ({ default: (await import('../screens/tariff/tariff-screen')).TariffScreen }));

const SCREENS: Readonly<Record<Screen, (bill: FormState) => ReactElement>> = {
  start: () => <StartScreen />,
  bill: (bill) => <BillScreen state={bill} />,
  audit: () => <Audit />,
  meter: () => <Meter />,
  budget: () => <Budget />,
  scenario: (bill) => <Scenario bill={bill} />,
  tariff: () => <Tariff />,
  tariffs: () => <TariffPicker />,
  importTariff: () => <Import />,
  ownTariff: () => <Own />,
  compare: () => <Compare />,
  rates: () => <Rates />,
  functions: () => <FunctionsScreen />,
  example: () => <Example />,
  handover: () => <Handover />,
  selfCheck: () => <SelfCheck />,
};

/** These start afresh each time, with an empty search. */
const FORGETFUL: readonly Screen[] = ['start', 'tariffs'];

const useStyles = makeStyles({
  screen: { display: 'flex', flexDirection: 'column', flex: 1, minHeight: 0, '&[hidden]': { display: 'none' } },
  waiting: { flex: 1 },
});

interface PanelProps {
  readonly screen: Screen;
  readonly shown: boolean;
  readonly takesFocus: boolean;
  readonly children: ReactNode;
}

function Panel({ screen, shown, takesFocus, children }: PanelProps): ReactElement {
  const { say } = usePane();
  const panel = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const active = document.activeElement;
    if (!shown || !takesFocus || active?.closest('[role="tablist"]') || panel.current?.contains(active)) return;
    panel.current?.querySelector('h1')?.focus();
  }, [shown, takesFocus]);
  return (
    <div
      ref={panel}
      className={useStyles().screen}
      role="tabpanel"
      aria-label={say(screenWords[screen])}
      data-panel={screen}
      hidden={!shown}
    >
      {children}
    </div>
  );
}

/** A screen that has been opened stays mounted, so that nothing typed or loaded is lost on the way to another. */
export function Screens({ current, visit }: { current: Screen; visit: number }): ReactElement {
  const { language, say, wanted } = usePane();
  const styles = useStyles();
  const bill = useFormState();
  const opened = useRef(new Set<Screen>()).current.add(current);
  const { add } = bill;
  const wantedOnBill = current === 'bill' ? wanted : undefined;
  // `add` changes with every answer, and the option is to be added only once.
  useEffect(() => void (wantedOnBill?.option && add(wantedOnBill.option)), [wantedOnBill]);
  const waiting = <Spinner className={styles.waiting} size="small" aria-label={say(frameWords.working)} />;

  return (
    <>
      {[...opened]
        .filter((screen) => screen === current || !FORGETFUL.includes(screen))
        .map((screen) => (
          <ScreenBoundary
            key={FORGETFUL.includes(screen) ? screen + visit : screen}
            language={language}
            shown={screen === current}
          >
            <Suspense fallback={screen === current && waiting}>
              {/* The pane does not take the focus from the sheet when it opens. */}
              <Panel screen={screen} shown={screen === current} takesFocus={opened.size > 1}>
                {SCREENS[screen](bill)}
              </Panel>
            </Suspense>
          </ScreenBoundary>
        ))}
    </>
  );
}
