import type { ReactElement } from 'react';
import { Bar, BarChart, CartesianGrid, Tooltip, XAxis, YAxis } from 'recharts';
import { dayOf } from '../../../engine/basics/day';
import { bridgeLabels } from '../../../functions/budget/words';
import { usePane } from '../../context/pane-context';
import { type Change, ChangeChart } from '../../controls/change-chart';
import { AXIS, ChartFrame, GRID, moneyTooltip, wholeNumbers } from '../../controls/chart-frame';
import { Section } from '../../controls/layout';
import { Legend } from '../../controls/legend';
import { seriesColour } from '../../controls/themes';
import { shortMonth, signedZloty, zloty } from '../../words/format';
import type { Value } from '../../workbook/workbook';
import { viewWords as words } from './words';
import { TOTAL_COLUMN } from './workings';

/** From last year's cost, by its steps, to the budget. */
type Bridge = readonly (readonly Value[])[];

export function MonthsChart({ bridge }: { bridge: Bridge }): ReactElement {
  const { say, language } = usePane();
  const series = [
    { key: 'budget', name: say(words.budget) },
    { key: 'before', name: say(words.lastYear) },
  ];
  const data = Array.from({ length: 12 }, (_, index) => ({
    month: say(shortMonth(dayOf(2000, index + 1, 1))).replace(/\s\d+$/, ''),
    before: Number(bridge[0]?.[index + 1]),
    budget: Number(bridge.at(-1)?.[index + 1]),
  }));
  return (
    <Section title={words.months}>
      <ChartFrame summary={data.map(({ month, budget }) => `${month}: ${say(zloty(budget))}`).join('; ')} height={160}>
        <BarChart data={data} accessibilityLayer={false} barGap={0} margin={{ top: 6, right: 4 }}>
          <CartesianGrid {...GRID} />
          <XAxis {...AXIS} dataKey="month" interval={1} />
          <YAxis {...AXIS} width="auto" axisLine={false} tickFormatter={wholeNumbers(language)} />
          <Tooltip {...moneyTooltip(language)} />
          {series.map(({ key, name }, index) => (
            <Bar key={key} dataKey={key} name={name} fill={seriesColour(index)} isAnimationActive={false} />
          ))}
        </BarChart>
      </ChartFrame>
      <Legend labels={series.map(({ name }) => name)} />
    </Section>
  );
}

/** The steps alone: beside the two totals they would be too small to see. */
export function BridgeChart({ bridge }: { bridge: Bridge }): ReactElement {
  const { say } = usePane();
  const changes: Change[] = [];
  for (const row of bridge.slice(1, -1)) {
    const [from, amount] = [changes.at(-1)?.to ?? 0, Number(row[TOTAL_COLUMN])];
    const name = say(bridgeLabels[row[0] as keyof typeof bridgeLabels]);
    changes.push({ name, from, to: from + amount, shown: say(signedZloty(amount)) });
  }
  const to = Math.round((changes.at(-1)?.to ?? 0) * 100) / 100;
  changes.push({ name: say(bridgeLabels.razem), from: 0, to, shown: say(signedZloty(to)), total: true });
  return (
    <Section title={words.bridge}>
      <ChangeChart changes={changes} nameWidth={100} />
    </Section>
  );
}
