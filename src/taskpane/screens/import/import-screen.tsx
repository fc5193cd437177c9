import { type ReactElement, useState } from 'react';
import { invalid } from '../../../engine/basics/errors';
import type { TariffDocument } from '../../../files/document/read-document';
import { usePane } from '../../context/pane-context';
import { BLANK_HEADING } from '../own-tariff/heading';
import { readingOf } from '../own-tariff/printed-draft';
import { ReviewPage } from './review-page';
import { SourcePage } from './source-page';
import { importWords as words } from './words';

export function ImportScreen(): ReactElement {
  const { language } = usePane();
  const [read, setRead] = useState<{ document: TariffDocument; name: string }>();

  function take(document: TariffDocument, name: string): void {
    const { rates } = readingOf({ grid: document.grid, heading: BLANK_HEADING, pattern: undefined }, language);
    if (rates.length === 0) throw invalid(words.noRates);
    setRead({ document, name });
  }

  return read ? <ReviewPage {...read} onClose={() => setRead(undefined)} /> : <SourcePage onRead={take} />;
}
