import { makeStyles, typographyStyles } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { seriesColour } from './themes';

const useStyles = makeStyles({
  list: {
    ...typographyStyles.caption1,
    listStyle: 'none',
    margin: 0,
    padding: 0,
    display: 'flex',
    flexWrap: 'wrap',
    gap: '2px 12px',
  },
  swatch: {
    display: 'inline-block',
    width: '10px',
    height: '10px',
    marginRight: '5px',
    borderRadius: '2px',
    forcedColorAdjust: 'none',
  },
});

/** Names the series colours, in their order. */
export function Legend({ labels }: { labels: readonly string[] }): ReactElement {
  const styles = useStyles();
  return (
    <ul className={styles.list}>
      {labels.map((label, index) => (
        <li key={index}>
          <span className={styles.swatch} style={{ backgroundColor: seriesColour(index) }} />
          {label}
        </li>
      ))}
    </ul>
  );
}
