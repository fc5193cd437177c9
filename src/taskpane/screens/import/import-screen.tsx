import type { ReactElement } from 'react';
import { Page } from '../../controls/layout';
import { screenWords } from '../../words/common';

export function ImportScreen(): ReactElement {
  return <Page title={screenWords.importTariff}>{null}</Page>;
}
