import { type ReactElement, useCallback, useState } from 'react';
import { usePane } from '../../context/pane-context';
import { Page } from '../../controls/layout';
import { screenWords } from '../../words/common';
import { useSheetWatch } from '../../workbook/use-sheet-watch';
import { BudgetStart } from './budget-start';
import { BudgetView } from './budget-view';
import { type Budget, findBudget } from './budget-workbook';
import { startWords } from './words';

export function BudgetScreen(): ReactElement {
  const { workbook, choice } = usePane();
  const [budget, setBudget] = useState<Budget>();
  const [starting, setStarting] = useState(false);
  const { ownTariffs } = choice;
  const look = useCallback(async () => setBudget(await findBudget(workbook, ownTariffs ?? [])), [workbook, ownTariffs]);
  useSheetWatch(workbook, look);
  if (budget && !starting) {
    return (
      <Page title={screenWords.budget}>
        <BudgetView budget={budget} onChanged={look} onAnother={() => setStarting(true)} />
      </Page>
    );
  }
  return (
    <Page title={screenWords.budget} lead={startWords.lead} onBack={budget && ((): void => setStarting(false))}>
      <BudgetStart onCreated={() => look().then(() => setStarting(false))} />
    </Page>
  );
}
