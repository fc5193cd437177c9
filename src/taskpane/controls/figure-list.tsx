import { makeStyles, mergeClasses, tokens, typographyStyles } from '@fluentui/react-components';
import type { ReactElement } from 'react';

export interface Figure {
  readonly label: string;
  readonly value: string;
  /** Small lines under the label; blank ones are left out. */
  readonly details?: readonly string[];
  readonly strong?: boolean;
}

const useStyles = makeStyles({
  list: { listStyle: 'none', margin: 0, padding: 0 },
  item: { padding: '5px 0', borderBottom: `1px solid ${tokens.colorNeutralStroke3}` },
  line: { display: 'flex', justifyContent: 'space-between', gap: '12px' },
  strong: { fontWeight: tokens.fontWeightSemibold },
  value: { flexShrink: 0, maxWidth: '62%', textAlign: 'end', fontVariantNumeric: 'tabular-nums' },
  detail: { ...typographyStyles.caption1, color: tokens.colorNeutralForeground3 },
});

/** A table of label and figure that fits a narrow pane. */
export function FigureList({ label, figures }: { label: string; figures: readonly Figure[] }): ReactElement {
  const styles = useStyles();
  return (
    <ul className={styles.list} aria-label={label}>
      {figures.map(({ label, value, details = [], strong }, index) => (
        <li key={index} className={styles.item}>
          <div className={mergeClasses(styles.line, strong && styles.strong)}>
            <span>{label}</span> <span className={styles.value}>{value}</span>
          </div>
          {details.filter(Boolean).map((detail, line) => (
            <div key={line} className={styles.detail}>
              {detail}
            </div>
          ))}
        </li>
      ))}
    </ul>
  );
}
