import type { ReactElement } from 'react';
import { Page } from '../../controls/layout';
import { screenWords } from '../../words/common';

export function BudgetScreen(): ReactElement {
  return <Page title={screenWords.budget}>{null}</Page>;
}
