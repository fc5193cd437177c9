import { Field, Select } from '@fluentui/react-components';
import { type ReactElement, useCallback, useDeferredValue, useMemo, useState } from 'react';
import type { Grid } from '../../../engine/basics/cell';
import { invalid } from '../../../engine/basics/errors';
import { verbatim } from '../../../engine/basics/text';
import type { ReadRate } from '../../../engine/printed/read-printed';
import type { TariffDocument } from '../../../files/document/read-document';
import { usePane } from '../../context/pane-context';
import { Note, Page } from '../../controls/layout';
import { Message } from '../../controls/message';
import { useListedTariff } from '../../controls/tariff-select';
import { TaskButton } from '../../controls/task-button';
import { attempt } from '../../forms/outcome';
import type { Progress } from '../../workbook/workbook';
import { ActionBar } from '../own-tariff/action-bar';
import { isDated } from '../own-tariff/heading';
import { HeadingFields } from '../own-tariff/heading-fields';
import { doubtfulRates, readingOf, summaryOf } from '../own-tariff/printed-draft';
import { writePrinted } from '../own-tariff/printed-layout';
import { Review } from '../own-tariff/review';
import { headingWords } from '../own-tariff/words';
import { proposedHeading } from './proposal';
import { importWords as words } from './words';

interface Props {
  readonly document: TariffDocument;
  readonly name: string;
  onClose(): void;
}

export function ReviewPage({ document, name, onClose }: Props): ReactElement {
  const pane = usePane();
  const { say, language } = pane;
  const [grid, setGrid] = useState<Grid>(document.grid);
  const [heading, setHeading] = useState(() => proposedHeading(document.proposals, pane.tariffs));
  const [insists, setInsists] = useState(false);
  const pattern = useListedTariff(heading.pattern);
  const settled = useDeferredValue(heading);
  // An end that is still being typed must not take the review, and the field itself, away.
  const draft = useMemo(
    () => ({ grid, heading: isDated(settled) ? settled : { ...settled, to: '' }, pattern: pattern?.tariff }),
    [grid, settled, pattern],
  );
  const { value: reading, error } = useMemo(() => attempt(() => readingOf(draft, language)), [draft, language]);
  const pictureOf = useCallback(
    async ({ row, column }: ReadRate) => {
      const place = document.places[row]?.[column];
      return place && document.picture(place);
    },
    [document],
  );

  async function save(onProgress: Progress): Promise<void> {
    setInsists(true);
    if (!isDated(heading)) throw invalid(words.needsDates);
    if (error) throw error;
    if (pattern?.problem) throw invalid(pattern.problem);
    const own = await writePrinted(pane, { draft: { ...draft, heading }, pattern }, onProgress);
    await pane.choose(own);
    onClose();
    pane.go('tariff');
    pane.notify({ intent: 'success', text: words.saved(own.table?.sheet ?? '', doubtfulRates(reading).length) });
  }

  const { firstDay, lastDay, datesFromYear } = document.proposals;
  const remarks = [
    document.scanned && words.scanned,
    ...document.notes,
    !(firstDay && lastDay) ? words.noDates : datesFromYear && words.datesFromYear,
  ].filter((remark) => !!remark);
  const fields = (
    <>
      {remarks.length > 0 && <Note>{remarks.map(say).join(' ')}</Note>}
      <HeadingFields heading={heading} insists={insists} onChange={setHeading} />
      <Field label={say(headingWords.prices)}>
        <Select
          value={heading.prices || (reading?.tariff.gross ? 'brutto' : 'netto')}
          onChange={(_, { value }) => setHeading({ ...heading, prices: value })}
        >
          <option value="netto">{say(headingWords.net)}</option>
          <option value="brutto">{say(headingWords.gross)}</option>
        </Select>
      </Field>
    </>
  );
  return (
    <Page
      title={verbatim(name)}
      onBack={onClose}
      backLabel={words.another}
      focusTitle
      footer={
        <ActionBar>
          <TaskButton primary label={words.save} work={save} />
        </ActionBar>
      }
    >
      <Message intent={error ? 'error' : doubtfulRates(reading).length > 0 ? 'warning' : 'success'}>
        {say(error ? error.text : summaryOf(reading))} {document.pages.length > 0 && say(words.found(document.pages))}
      </Message>
      {reading ? (
        <Review draft={draft} reading={reading} pictureOf={pictureOf} onChange={setGrid}>
          {fields}
        </Review>
      ) : (
        fields
      )}
    </Page>
  );
}
