import type { ReactElement } from 'react';
import { Page } from '../../controls/layout';
import { screenWords } from '../../words/common';

export function CompareScreen(): ReactElement {
  return <Page title={screenWords.compare}>{null}</Page>;
}
