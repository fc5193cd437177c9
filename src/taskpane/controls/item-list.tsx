import { Button, makeStyles, mergeClasses, tokens, typographyStyles } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { Text } from '../../engine/basics/text';
import { Section } from './layout';

export interface Item {
  readonly key: string;
  readonly title: string;
  readonly detail: string;
  /** What to know before choosing it. */
  readonly caution?: string;
  readonly icon?: ReactElement;
  /** Marks the one that is chosen now. */
  readonly current?: boolean;
  onClick(): void;
}

const useStyles = makeStyles({
  list: { listStyle: 'none', margin: 0, padding: 0, display: 'flex', flexDirection: 'column', gap: '4px' },
  button: {
    width: '100%',
    justifyContent: 'start',
    gap: '10px',
    padding: '6px 10px',
    textAlign: 'start',
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    '&[aria-current="true"]': {
      border: `1px solid ${tokens.colorBrandStroke1}`,
      backgroundColor: tokens.colorBrandBackground2,
    },
  },
  quiet: { padding: '2px 10px', border: '1px solid transparent', fontWeight: tokens.fontWeightRegular },
  caution: { ...typographyStyles.caption1Strong, display: 'block' },
  icon: { display: 'flex', color: tokens.colorBrandForeground1 },
  detail: { ...typographyStyles.caption1, display: 'block', color: tokens.colorNeutralForeground2 },
});

interface Props {
  readonly items: readonly Item[];
  /** Without frames, for what matters less. */
  readonly quiet?: boolean;
}

/** Things to open or to choose, each with a line about it. */
export function ItemList({ items, quiet }: Props): ReactElement {
  const styles = useStyles();
  return (
    <ul className={styles.list}>
      {items.map(({ key, title, detail, caution, icon, current, onClick }) => (
        <li key={key}>
          <Button
            className={mergeClasses(styles.button, quiet && styles.quiet)}
            aria-current={current}
            data-item={key}
            onClick={onClick}
          >
            {icon && <span className={styles.icon}>{icon}</span>}
            <span>
              {title} <span className={styles.detail}>{detail}</span>{' '}
              {caution && <span className={styles.caution}>{caution}</span>}
            </span>
          </Button>
        </li>
      ))}
    </ul>
  );
}

/** A list under its heading; neither is shown if there are no items. */
export function ItemSection({ title, ...list }: Props & { title: Text }): ReactElement | null {
  if (list.items.length === 0) return null;
  return (
    <Section title={title}>
      <ItemList {...list} />
    </Section>
  );
}
