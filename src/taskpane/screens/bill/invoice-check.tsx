import { Button, Input, makeStyles, Select, tokens, typographyStyles } from '@fluentui/react-components';
import { ChevronDown16Regular, ChevronUp16Regular } from '@fluentui/react-icons';
import { type ReactElement, useEffect, useId, useState } from 'react';
import { checkLabel } from '../../../engine/analysis/audit/words';
import type { Text } from '../../../engine/basics/text';
import { COMPONENT_CODES } from '../../../engine/tariff/vocabulary';
import { usePane } from '../../context/pane-context';
import { TaskButton } from '../../controls/task-button';
import type { Form } from '../../forms/form';
import type { FormState } from '../../forms/use-form-state';
import { insertAudit } from '../../layouts/audit';
import { insertWords } from '../../words/common';
import { figure } from '../../words/format';
import { tableOfBills } from './bill-table';
import { checkedBill, type CheckedLine, lineKey } from './checked-bill';
import { checkWords as words } from './words';

const useStyles = makeStyles({
  panel: {
    display: 'flex',
    flexDirection: 'column',
    flexShrink: 0,
    maxHeight: 'clamp(35%, 100% - 360px, 46%)',
    borderTop: `1px solid ${tokens.colorNeutralStroke1}`,
    backgroundColor: tokens.colorNeutralBackground2,
  },
  top: {
    display: 'flex',
    alignItems: 'center',
    justifyContent: 'space-between',
    padding: '4px 6px 0 12px',
    fontWeight: tokens.fontWeightSemibold,
  },
  body: {
    ...typographyStyles.caption1,
    display: 'flex',
    flexDirection: 'column',
    gap: '2px',
    overflowY: 'auto',
    padding: '0 12px 6px',
    '& > *': { flexShrink: 0 },
  },
  line: {
    display: 'grid',
    gridTemplateColumns: 'minmax(0, 1fr) auto 76px',
    columnGap: '8px',
    alignItems: 'center',
    fontVariantNumeric: 'tabular-nums',
  },
  heads: { color: tokens.colorNeutralForeground3, ':last-child': { textAlign: 'end' } },
  input: { minWidth: 0, '& input': { textAlign: 'end' } },
  remark: { gridColumn: '1 / -1', textAlign: 'end' },
  good: { color: tokens.colorPaletteGreenForeground1 },
  bad: { color: tokens.colorPaletteRedForeground1 },
  doubtful: { color: tokens.colorNeutralForeground2 },
});

function Line({ line, state }: { line: CheckedLine; state: FormState }): ReactElement {
  const { say } = usePane();
  const styles = useStyles();
  const id = useId();
  const { key, label, due, remark } = line;
  const typed = state.answers[key];
  return (
    <div className={styles.line}>
      <span>{say(label)}</span>
      <span>{say(figure(due.toNumber(), 2, 2))}</span>
      <Input
        size="small"
        className={styles.input}
        autoComplete="off"
        inputMode="decimal"
        aria-label={say(words.amountOf(label))}
        aria-describedby={remark && id}
        value={typeof typed === 'string' ? typed : ''}
        onChange={(_, { value }) => state.answer(key, value)}
      />
      {remark && (
        <span id={id} className={styles.remark}>
          <span className={styles[remark.tone]}>{say(remark.words)}</span>
        </span>
      )}
    </div>
  );
}

/** The bill's lines, always in sight, each with a box for its invoiced amount. */
export function InvoiceCheck({ form, state }: { form: Form; state: FormState }): ReactElement {
  const pane = usePane();
  const { say, language } = pane;
  const styles = useStyles();
  const [open, setOpen] = useState(true);
  const { lines, verdict } = checkedBill(form);
  const spare = COMPONENT_CODES.filter((code) => !lines.some(({ key }) => key === lineKey(code)));

  // The panel appears while the form's last box is being typed in, and must not cover it.
  useEffect(() => void document.activeElement?.closest('[data-question]')?.scrollIntoView({ block: 'nearest' }), []);

  async function toSheet(): Promise<Text> {
    const cells = Object.fromEntries(lines.map(({ key, invoiced }) => [key, invoiced?.toNumber() ?? '']));
    return insertWords.inserted(await insertAudit(pane, tableOfBills([{ bill: form, cells }], language)));
  }

  return (
    <section className={styles.panel} aria-label={say(words.title)}>
      <div className={styles.top}>
        <span role="status" className={verdict && styles[verdict.tone]}>
          {say(verdict?.words ?? words.prompt)}
        </span>
        <Button
          appearance="subtle"
          size="small"
          icon={open ? <ChevronDown16Regular /> : <ChevronUp16Regular />}
          aria-label={say(words.title)}
          aria-expanded={open}
          onClick={() => setOpen(!open)}
        />
      </div>
      {open && (
        <div className={styles.body}>
          <div className={styles.line} aria-hidden>
            {[words.line, words.due, words.invoiced].map((head) => (
              <span key={head.en} className={styles.heads}>
                {say(head)}
              </span>
            ))}
          </div>
          {lines.map((line) => (
            <Line key={line.key} line={line} state={state} />
          ))}
          <Select
            size="small"
            aria-label={say(words.another)}
            value=""
            onChange={(_, { value }) => state.answer(lineKey(value), '')}
          >
            <option value="">{say(words.another)}</option>
            {spare.map((code) => (
              <option key={code} value={code}>
                {say(checkLabel(code))}
              </option>
            ))}
          </Select>
          {verdict && <TaskButton label={words.toSheet} work={toSheet} />}
        </div>
      )}
    </section>
  );
}
