import { Button, makeStyles, tokens, typographyStyles } from '@fluentui/react-components';
import type { ReactElement } from 'react';

export interface Item {
  readonly key: string;
  readonly title: string;
  readonly detail: string;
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
  icon: { display: 'flex', color: tokens.colorBrandForeground1 },
  detail: { ...typographyStyles.caption1, display: 'block', color: tokens.colorNeutralForeground2 },
});

/** Things to open or to choose, each with a line about it. */
export function ItemList({ items }: { items: readonly Item[] }): ReactElement {
  const styles = useStyles();
  return (
    <ul className={styles.list}>
      {items.map(({ key, title, detail, icon, current, onClick }) => (
        <li key={key}>
          <Button className={styles.button} aria-current={current} data-item={key} onClick={onClick}>
            {icon && <span className={styles.icon}>{icon}</span>}
            <span>
              {title} <span className={styles.detail}>{detail}</span>
            </span>
          </Button>
        </li>
      ))}
    </ul>
  );
}
