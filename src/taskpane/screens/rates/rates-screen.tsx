import type { ReactElement } from 'react';
import { Page } from '../../controls/layout';
import { screenWords } from '../../words/common';

export function RatesScreen(): ReactElement {
  return <Page title={screenWords.rates}>{null}</Page>;
}
