import type { ReactElement } from 'react';
import { Bar, BarChart, ReferenceLine, XAxis, YAxis } from 'recharts';
import { AXIS, ChartFrame } from './chart-frame';
import { seriesColour } from './themes';

export interface Change {
  readonly name: string;
  readonly from: number;
  readonly to: number;
  /** The figure in words. */
  readonly shown: string;
  /** A sum, as opposed to a rise or a fall. */
  readonly total?: boolean;
}

const BAR_HEIGHT = 26;

/** A bar for each change, between its name and its figure. */
export function ChangeChart({ changes, nameWidth }: { changes: readonly Change[]; nameWidth: number }): ReactElement {
  const data = changes.map(({ name, from, to, shown, total }) => ({
    name,
    shown,
    span: [Math.min(from, to), Math.max(from, to)],
    fill: seriesColour(total ? 2 : Number(to > from)),
  }));
  const figureWidth = 12 + 6 * Math.max(...changes.map(({ shown }) => shown.length));
  return (
    <ChartFrame
      summary={data.map(({ name, shown }) => `${name}: ${shown}`).join('; ')}
      height={data.length * BAR_HEIGHT + 4}
    >
      <BarChart data={data} layout="vertical" accessibilityLayer={false} margin={{}}>
        <XAxis type="number" hide domain={['dataMin', 'dataMax']} />
        <YAxis {...AXIS} type="category" dataKey="name" width={nameWidth} interval={0} axisLine={false} />
        <YAxis
          {...AXIS}
          yAxisId="figures"
          type="category"
          orientation="right"
          dataKey="name"
          tickFormatter={(_, index) => data[index]?.shown ?? ''}
          width={figureWidth}
          interval={0}
          axisLine={false}
        />
        <ReferenceLine x={0} stroke={AXIS.stroke} />
        <Bar dataKey="span" isAnimationActive={false} />
      </BarChart>
    </ChartFrame>
  );
}
