import { Button, Field, Input, makeStyles, tokens } from '@fluentui/react-components';
import { type FormEvent, type ReactElement, useEffect, useState } from 'react';
import { parseNumber } from '../../../engine/basics/typed-number';
import type { ReadRate } from '../../../engine/printed/read-printed';
import { usePane } from '../../context/pane-context';
import { Note, Section } from '../../controls/layout';
import { useFirstFew } from './findings';
import { reviewWords as words } from './words';

const useStyles = makeStyles({
  card: {
    display: 'flex',
    flexDirection: 'column',
    gap: '6px',
    padding: '8px',
    border: `1px solid ${tokens.colorStatusWarningBorder1}`,
    borderRadius: tokens.borderRadiusMedium,
  },
  piece: { maxWidth: '100%', alignSelf: 'start', backgroundColor: '#fff' },
  row: { display: 'flex', gap: '6px' },
});

export interface DoubtActions {
  /** The figure's piece of the page, as the address of a picture. */
  pictureOf?(rate: ReadRate): Promise<string | undefined>;
  showCell?(rate: ReadRate): void;
  confirm(rate: ReadRate, figure: string): void;
}

function Doubt({ rate, actions }: { rate: ReadRate; actions: DoubtActions }): ReactElement {
  const { say } = usePane();
  const styles = useStyles();
  const [typed, setTyped] = useState(rate.suggested ?? rate.printed);
  const [picture, setPicture] = useState<string>();
  const { pictureOf, showCell } = actions;
  const isFigure = parseNumber(typed) !== undefined;

  // Without its picture, a figure can still be checked in the document.
  useEffect(() => void pictureOf?.(rate).then(setPicture, () => undefined), [pictureOf, rate.row, rate.column]);

  function submit(event: FormEvent): void {
    event.preventDefault();
    if (isFigure) actions.confirm(rate, typed.trim());
  }

  return (
    <form className={styles.card} onSubmit={submit}>
      {picture && <img className={styles.piece} src={picture} alt={say(words.piece(rate.printed))} />}
      <Field
        label={say(rate.meaning)}
        hint={rate.doubts.map(say).join(' ')}
        validationMessage={isFigure ? undefined : say(words.notAFigure)}
      >
        <div className={styles.row}>
          <Input style={{ width: 0, flex: 1 }} value={typed} onChange={(_, { value }) => setTyped(value)} />
          <Button type="submit">{say(words.confirm)}</Button>
        </div>
      </Field>
      {showCell && (
        <Button appearance="subtle" size="small" onClick={() => showCell(rate)}>
          {say(words.showCell)}
        </Button>
      )}
    </form>
  );
}

export function Doubts({ rates, actions }: { rates: readonly ReadRate[]; actions: DoubtActions }): ReactElement | null {
  const { say } = usePane();
  const [shown, showAll] = useFirstFew(rates);
  if (rates.length === 0) return null;
  return (
    <Section title={words.doubts(rates.length)}>
      <Note>{say(words.doubtsLead)}</Note>
      {shown.map((rate) => (
        <Doubt key={`${rate.row} ${rate.column} ${rate.place} ${rate.printed}`} rate={rate} actions={actions} />
      ))}
      {showAll}
    </Section>
  );
}
