import { makeStyles, tokens, typographyStyles } from '@fluentui/react-components';
import type { ReactElement, ReactNode } from 'react';

const useStyles = makeStyles({
  bar: {
    display: 'flex',
    flexDirection: 'column',
    gap: '6px',
    padding: '8px 12px 10px',
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    backgroundColor: tokens.colorNeutralBackground2,
  },
  line: {
    display: 'flex',
    justifyContent: 'space-between',
    alignItems: 'baseline',
    gap: '8px',
    minHeight: '28px',
    lineHeight: '28px',
  },
  label: { minWidth: 0, overflow: 'hidden', textOverflow: 'ellipsis', whiteSpace: 'nowrap' },
  status: { ...typographyStyles.caption1, alignSelf: 'center', lineHeight: '14px' },
  value: {
    ...typographyStyles.subtitle1,
    flexShrink: 0,
    color: tokens.colorBrandForeground2,
    fontVariantNumeric: 'tabular-nums',
  },
  actions: { display: 'flex', gap: '8px', '& > *': { flex: '1 1 auto' } },
});

interface Props {
  readonly label: string;
  readonly value?: string;
  readonly children: ReactNode;
}

/** The live result and what can be done with it, always in sight. */
export function ResultBar({ label, value, children }: Props): ReactElement {
  const styles = useStyles();
  return (
    <div className={styles.bar}>
      <output className={styles.line}>
        <span className={value === undefined ? styles.status : styles.label}>{label}</span>{' '}
        <span className={styles.value}>{value}</span>
      </output>
      <div className={styles.actions}>{children}</div>
    </div>
  );
}
