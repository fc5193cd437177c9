import { Button, makeStyles, tokens, typographyStyles } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { usePane } from '../context/pane-context';
import { frameWords } from '../words/common';
import { dottedPeriod } from '../words/format';
import { Message } from './message';

const useStyles = makeStyles({
  bar: {
    display: 'flex',
    alignItems: 'center',
    justifyContent: 'space-between',
    gap: '8px',
    padding: '6px 8px 6px 10px',
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorBrandBackground2,
  },
  name: typographyStyles.body1Strong,
  detail: { ...typographyStyles.caption1, color: tokens.colorNeutralForeground2 },
  button: { flexShrink: 0, minWidth: 0 },
});

/** The tariff that the screen works with. */
export function TariffBar(): ReactElement {
  const { choice, say, go } = usePane();
  const { tariff, table, problem } = choice;
  const styles = useStyles();
  const undated = !Object.values(tariff.validity).some(Number.isFinite);
  const origin = table ? say(frameWords.onSheet(table.sheet)) : problem ? String(choice.input) : tariff.id;
  return (
    <>
      <div className={styles.bar}>
        <div>
          {!problem && <div className={styles.name}>{tariff.operator || say(frameWords.ownTariff)}</div>}
          <div className={styles.detail}>
            {problem || undated ? origin : `${origin} · ${dottedPeriod(tariff.validity)}`}
          </div>
        </div>
        <Button
          className={styles.button}
          size="small"
          aria-label={say(frameWords.changeTariff)}
          onClick={() => go('tariffs')}
        >
          {say(frameWords.change)}
        </Button>
      </div>
      {problem && <Message intent="error">{say(problem)}</Message>}
    </>
  );
}
