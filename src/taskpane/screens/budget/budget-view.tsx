import { Button, Field, Link, Select } from '@fluentui/react-components';
import { type ReactElement, useState } from 'react';
import { WARNING } from '../../../engine/analysis/budget/words';
import { parseDate } from '../../../engine/basics/typed-date';
import { verbatim } from '../../../engine/basics/text';
import { tariffKey } from '../../choice/choice';
import { usePane } from '../../context/pane-context';
import { FigureList } from '../../controls/figure-list';
import { Note, Section } from '../../controls/layout';
import { Message } from '../../controls/message';
import { TariffField } from '../../controls/tariff-select';
import { useTask } from '../../controls/use-task';
import { dottedDate, zloty } from '../../words/format';
import { a1 } from '../../workbook/address';
import { BridgeChart, MonthsChart } from './budget-charts';
import { type Budget, chooseNewTariff } from './budget-workbook';
import { BASE, SCENARIOS, viewWords as words } from './words';
import { NOTES_COLUMN, TOTAL_COLUMN } from './workings';

interface Props {
  readonly budget: Budget;
  onChanged(): Promise<void>;
  onAnother(): void;
}

export function BudgetView({ budget, onChanged, onAnother }: Props): ReactElement {
  const pane = usePane();
  const { say, tariffs, go } = pane;
  const task = useTask();
  const [scenario, setScenario] = useState(BASE);
  const bridge = budget.bridges[scenario] ?? [];
  const [before, total] = [bridge[0]?.[TOTAL_COLUMN], bridge.at(-1)?.[TOTAL_COLUMN]];
  const notes = String(bridge.at(-1)?.[NOTES_COLUMN]);
  const asOn = parseDate(budget.asOn);
  const choose = (place: number, key: string): void =>
    task.run(async () => {
      await chooseNewTariff(
        pane,
        budget,
        place,
        tariffs.find((each) => tariffKey(each) === key),
      );
      await onChanged();
    });
  return (
    <>
      <Field label={say(words.scenario)}>
        <Select value={scenario} onChange={(_, { value }) => setScenario(Number(value))}>
          {SCENARIOS.map((name, place) => (
            <option key={place} value={place}>
              {say(name)}
            </option>
          ))}
        </Select>
      </Field>
      {typeof before === 'number' && typeof total === 'number' ? (
        <>
          <FigureList
            label={say(words.budget)}
            figures={[
              { label: say(words.lastYear), value: say(zloty(before)) },
              { label: say(words.total), value: say(zloty(total)), strong: true },
            ]}
          />
          <Message intent={asOn ? 'warning' : 'success'}>
            {say(asOn ? words.forecast(dottedDate(asOn)) : words.real)}
          </Message>
          {notes.startsWith(say(WARNING)) && <Message intent="warning">{notes}</Message>}
          <MonthsChart bridge={bridge} />
          <BridgeChart bridge={bridge} />
        </>
      ) : (
        <Message intent="error">{budget.failures[scenario] ?? say(words.failed)}</Message>
      )}
      <Section title={words.newTariffs}>
        {budget.newTariffs.map(({ label, key }, place) => (
          <TariffField
            key={place}
            label={verbatim(label)}
            blank={words.unknownYet}
            value={key}
            onChange={(next) => choose(place, next)}
          />
        ))}
        {asOn !== undefined && (
          <Note>
            {say(words.howToFinish(a1(budget.asOnCell)))}{' '}
            <Link inline onClick={() => go('importTariff')}>
              {say(words.importTariff)}
            </Link>
          </Note>
        )}
      </Section>
      <Button onClick={onAnother}>{say(words.another)}</Button>
    </>
  );
}
