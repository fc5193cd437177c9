import type { ReactElement } from 'react';
import { text } from '../../../engine/basics/text';
import { today } from '../../choice/defaults';
import { Page } from '../../controls/layout';
import { Steps } from '../../controls/steps';
import { TaskButton } from '../../controls/task-button';
import { usePane } from '../../context/pane-context';
import { screenWords } from '../../words/common';
import { buildExample } from './example-workbook';

const words = {
  lead: text(
    'Dodaje arkusze z działającymi formułami: zużycie jest przykładowe, stawki prawdziwe. Twoje arkusze zostają bez zmian.',
    'Adds sheets with working formulas. The consumption is made up, the rates are real. Your own sheets stay as they are.',
  ),
  contents: [
    text('Rachunek za miesiąc, pozycja po pozycji', "A month's bill, line by line"),
    text('Audyt kilku faktur, w tym jednej zawyżonej', 'An audit of invoices, one of them too high'),
    text('Scenariusz podwyżki stawek', 'A scenario of higher rates'),
    text('Dane z licznika za kwartał i ich analiza', 'A quarter of meter data and its analysis'),
  ],
  create: text('Zbuduj przykładowy skoroszyt', 'Build the example workbook'),
  done: text(
    'Gotowe. Przejrzyj nowe arkusze i spróbuj zmienić żółte komórki.',
    'Done. Look through the new sheets and change some yellow cells.',
  ),
};

export function ExampleScreen(): ReactElement {
  const pane = usePane();
  return (
    <Page title={screenWords.example} lead={words.lead} onBack={() => pane.go('start')}>
      <Steps steps={words.contents} />
      <TaskButton
        primary
        label={words.create}
        work={(onProgress) => buildExample(pane, today(), onProgress).then(() => words.done)}
      />
    </Page>
  );
}
