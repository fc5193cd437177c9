import { makeStyles } from '@fluentui/react-components';
import { type ReactElement, useEffect, useRef } from 'react';
import { type FormState, useFormState } from '../forms/use-form-state';
import { BillScreen } from '../screens/bill/bill-screen';
import { ImportScreen } from '../screens/import/import-screen';
import { BudgetScreen } from '../screens/budget/budget-screen';
import { RatesScreen } from '../screens/rates/rates-screen';
import { CompareScreen } from '../screens/compare/compare-screen';
import { FunctionsScreen } from '../screens/functions/functions-screen';
import { HandoverScreen } from '../screens/handover/handover-screen';
import { MeterScreen } from '../screens/meter/meter-screen';
import { MoreScreen } from '../screens/more-screen';
import { OwnTariffScreen } from '../screens/own-tariff/own-tariff-screen';
import { SelfCheckScreen } from '../screens/self-check-screen';
import { AuditScreen } from '../screens/audit/audit-screen';
import { ExampleScreen } from '../screens/sheets/example-screen';
import { ScenarioScreen } from '../screens/sheets/scenario-screen';
import { TariffPicker } from '../screens/tariff/tariff-picker';
import { TariffScreen } from '../screens/tariff/tariff-screen';
import { screenWords } from '../words/common';
import { type Screen, usePane } from '../context/pane-context';
import { ScreenBoundary } from './screen-boundary';

const SCREENS: Readonly<Record<Screen, (bill: FormState) => ReactElement>> = {
  bill: (bill) => <BillScreen state={bill} />,
  tariff: () => <TariffScreen />,
  tariffs: () => <TariffPicker />,
  functions: () => <FunctionsScreen />,
  meter: () => <MeterScreen />,
  more: () => <MoreScreen />,
  ownTariff: () => <OwnTariffScreen />,
  audit: () => <AuditScreen />,
  scenario: (bill) => <ScenarioScreen bill={bill} />,
  example: () => <ExampleScreen />,
  handover: () => <HandoverScreen />,
  importTariff: () => <ImportScreen />,
  budget: () => <BudgetScreen />,
  rates: () => <RatesScreen />,
  compare: () => <CompareScreen />,
  selfCheck: () => <SelfCheckScreen />,
};

const useStyles = makeStyles({
  screen: { display: 'flex', flexDirection: 'column', flex: 1, minHeight: 0, '&[hidden]': { display: 'none' } },
});

/** A screen that has been opened stays mounted, so that nothing typed or loaded is lost on the way to another. */
export function Screens({ current }: { current: Screen }): ReactElement {
  const { language, say } = usePane();
  const styles = useStyles();
  const bill = useFormState();
  const opened = useRef(new Set<Screen>()).current.add(current);
  const shown = useRef<HTMLDivElement>(null);

  useEffect(() => {
    // The pane does not take the focus from the sheet when it opens, nor from the tabs while they are in use.
    if (opened.size === 1 || document.activeElement?.closest('[role="tablist"]')) return;
    const first = shown.current?.querySelector<HTMLElement>('[data-first]');
    (first ?? shown.current?.querySelector('h1'))?.focus();
  }, [current, opened]);

  return (
    <>
      {[...opened].map((screen) => (
        <div
          key={screen}
          ref={screen === current ? shown : undefined}
          className={styles.screen}
          role="tabpanel"
          aria-label={say(screenWords[screen])}
          hidden={screen !== current}
        >
          <ScreenBoundary language={language}>{SCREENS[screen](bill)}</ScreenBoundary>
        </div>
      ))}
    </>
  );
}
