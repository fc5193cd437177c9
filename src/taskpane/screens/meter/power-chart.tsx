import { tokens } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { CartesianGrid, Line, LineChart, ReferenceDot, Tooltip, XAxis, YAxis } from 'recharts';
import { Note } from '../../controls/layout';
import { Legend } from '../../controls/legend';
import { Message } from '../../controls/message';
import { difference } from '../../forms/outcome';
import { usePane } from '../../context/pane-context';
import { seriesColour } from '../../controls/themes';
import { figure, zloty } from '../../words/format';
import { chartWords, meterWords } from './words';
import type { Analysis } from './analysis';
import { AXIS, ChartFrame, GRID, moneyTooltip, wholeNumbers } from '../../controls/chart-frame';

export function PowerChart({ analysis: { net, power, coverage } }: { analysis: Analysis }): ReactElement {
  const { language, say } = usePane();
  if (power.error) return <Note>{say(power.error.text)}</Note>;
  const { best, present, curve } = power.value;
  const lowest = curve.find((point) => point.power === best)?.net ?? net;
  const saving = difference(net, lowest);
  const unsuited = curve.some((point) => point.power === present && !point.allowed);
  const kilowatts = (value: unknown): string => `${say(figure(Number(value)))} kW`;
  const marks = [
    { power: best, net: lowest, label: `${say(chartWords.best)}: ${kilowatts(best)}` },
    { power: present, net, label: `${say(chartWords.now)}: ${kilowatts(present)}` },
  ];
  const verdict =
    saving > 0
      ? chartWords.changePower(best, saving, coverage)
      : unsuited
        ? chartWords.raisePower(best)
        : chartWords.keepPower;
  return (
    <>
      <Message intent={saving > 0 ? 'success' : unsuited ? 'warning' : 'info'}>{say(verdict)}</Message>
      <ChartFrame summary={marks.map((mark) => `${mark.label}, ${say(zloty(mark.net))}`).join('; ')} height={170}>
        <LineChart
          data={curve.filter(({ allowed }) => allowed)}
          accessibilityLayer={false}
          margin={{ top: 8, right: 20 }}
        >
          <CartesianGrid {...GRID} />
          <XAxis
            {...AXIS}
            type="number"
            dataKey="power"
            domain={['auto', 'auto']}
            allowDecimals={false}
            tickFormatter={kilowatts}
          />
          <YAxis
            {...AXIS}
            width="auto"
            axisLine={false}
            domain={['auto', 'auto']}
            tickFormatter={wholeNumbers(language)}
          />
          <Tooltip {...moneyTooltip(language)} labelFormatter={kilowatts} />
          <Line
            dataKey="net"
            name={say(meterWords.periodCost)}
            stroke={tokens.colorNeutralForeground2}
            strokeWidth={2}
            dot={false}
            isAnimationActive={false}
          />
          {marks.map((mark, index) => (
            <ReferenceDot
              key={index}
              x={mark.power}
              y={mark.net}
              r={index === 0 ? 7 : 5}
              fill={seriesColour(index)}
              stroke={tokens.colorNeutralBackground1}
              ifOverflow="extendDomain"
            />
          ))}
        </LineChart>
      </ChartFrame>
      <Legend labels={marks.map(({ label }) => label)} />
      <Note>{say(chartWords.powerCaveat)}</Note>
    </>
  );
}
