import { Button, Link, makeStyles, tokens, typographyStyles } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { type Text, text } from '../../engine/basics/text';
import { hasExpired } from '../choice/cautions';
import { type Choice, tariffKey, tariffName } from '../choice/choice';
import { today } from '../choice/defaults';
import { usePane } from '../context/pane-context';
import { dottedDate, dottedPeriod } from '../words/format';
import { Message } from './message';
import { useTask } from './use-task';

const words = {
  change: text('Zmień', 'Change'),
  changeTariff: text('Zmień taryfę', 'Change the tariff'),
  own: text('Własna taryfa', 'Your own tariff'),
  expired: (day: string): Text => text(`Ta taryfa wygasła ${day}.`, `This tariff expired on ${day}.`),
  importNew: text('Wczytaj nową z pliku PDF', 'Import the new one from its PDF'),
  sheetKeeps: (tariff: Text): Text =>
    text(`Otwarty arkusz zachowuje swoją taryfę (${tariff.pl}).`, `The open sheet keeps its tariff (${tariff.en}).`),
  reprice: text('Przelicz go według wybranej', 'Re-price it with the chosen one'),
};

const useStyles = makeStyles({
  frame: {
    padding: '6px 8px 6px 10px',
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorBrandBackground2,
  },
  bar: { display: 'flex', alignItems: 'center', justifyContent: 'space-between', gap: '8px' },
  name: typographyStyles.body1Strong,
  detail: { ...typographyStyles.caption1, color: tokens.colorNeutralForeground2 },
  aside: {
    ...typographyStyles.caption1,
    margin: '6px 0 0',
    paddingTop: '6px',
    borderTop: `1px solid ${tokens.colorBrandStroke2}`,
    '& > button': { fontSize: 'inherit', color: tokens.colorBrandForeground2 },
  },
  button: { flexShrink: 0, minWidth: 0 },
});

export function operatorOf({ tariff, problem }: Choice): Text {
  return problem || !tariff.operator ? words.own : text(tariff.operator, tariff.operator);
}

/** Its id or its sheet, and its dates. */
export function originOf(choice: Choice): Text {
  const { validity } = choice.tariff;
  const { pl, en } = tariffName(choice);
  const dates =
    choice.problem || !Object.values(validity).some(Number.isFinite)
      ? ''
      : ` · ${dottedPeriod(validity).replaceAll(' ', '\u00a0')}`;
  return text(pl + dates, en + dates);
}

/** The tariff that the screen works with. */
export function TariffBar(): ReactElement {
  const { choice, sheetTariffs, say, go, repriceSheet } = usePane();
  const { tariff, problem } = choice;
  const styles = useStyles();
  const task = useTask();
  const kept = sheetTariffs.find(({ source }) => tariffKey(source) !== tariffKey(choice))?.source;
  return (
    <>
      <div className={styles.frame}>
        <div className={styles.bar}>
          <div>
            <div className={styles.name}>{say(operatorOf(choice))}</div>
            <div className={styles.detail}>{say(originOf(choice))}</div>
          </div>
          <Button
            className={styles.button}
            size="small"
            aria-label={say(words.changeTariff)}
            onClick={() => go('tariffs')}
          >
            {say(words.change)}
          </Button>
        </div>
        {!problem && hasExpired(tariff, today()) && (
          <p className={styles.aside}>
            {say(words.expired(dottedDate(tariff.validity.to)))}{' '}
            <Link inline onClick={() => go('importTariff')}>
              {say(words.importNew)}
            </Link>
          </p>
        )}
        {!problem && kept && (
          <p className={styles.aside}>
            {say(words.sheetKeeps(tariffName(kept)))}{' '}
            <Link inline onClick={() => task.run(repriceSheet)}>
              {say(words.reprice)}
            </Link>
          </p>
        )}
      </div>
      {problem && <Message intent="error">{say(problem)}</Message>}
    </>
  );
}
