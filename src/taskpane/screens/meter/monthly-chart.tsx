import type { ReactElement } from 'react';
import { Bar, BarChart, CartesianGrid, Tooltip, XAxis, YAxis } from 'recharts';
import { Decimal } from '../../../engine/basics/decimal';
import { FigureList } from '../../controls/figure-list';
import { Folds } from '../../controls/folds';
import { Note, Section } from '../../controls/layout';
import { Legend } from '../../controls/legend';
import { tariffOf } from '../../forms/form';
import { codeLabel } from '../../forms/labels';
import { amountOf } from '../../forms/outcome';
import { usePane } from '../../context/pane-context';
import { seriesColour } from '../../controls/themes';
import { monthName, shortMonth, zloty } from '../../words/format';
import { chartWords } from './words';
import type { Analysis, MonthCost } from './analysis';
import { AXIS, ChartFrame, GRID, moneyTooltip, wholeNumbers } from '../../controls/chart-frame';

export function MonthlyChart({ analysis: { form, lines, months, notes } }: { analysis: Analysis }): ReactElement {
  const { language, say } = usePane();
  const codes = [...new Set(lines.map(({ kod }) => String(kod)))].filter((code) => amountOf(lines, code) !== 0);
  const data = months.map((month) => ({
    month: say(shortMonth(month.start)),
    ...Object.fromEntries(codes.map((code) => [code, amountOf(month.lines, code)])),
  }));
  const totalOf = (month: MonthCost): number =>
    Decimal.sum(0, ...codes.map((code) => amountOf(month.lines, code))).toNumber();
  const summary = months.map((month) => `${say(monthName(month.start))}: ${say(zloty(totalOf(month)))}`).join('; ');
  const figures = codes.map((code) => ({ label: say(codeLabel(code)), value: say(zloty(amountOf(lines, code))) }));
  const details = (
    <>
      <FigureList label={say(chartWords.monthlyFigures)} figures={figures} />
      {notes && <Note>{notes}</Note>}
    </>
  );
  return (
    <Section title={tariffOf(form).gross ? chartWords.monthlyGross : chartWords.monthly}>
      <ChartFrame summary={summary} height={180}>
        <BarChart data={data} accessibilityLayer={false} maxBarSize={48} margin={{ top: 6, right: 4 }}>
          <CartesianGrid {...GRID} />
          <XAxis {...AXIS} dataKey="month" />
          <YAxis {...AXIS} width="auto" axisLine={false} tickFormatter={wholeNumbers(language)} />
          <Tooltip {...moneyTooltip(language)} position={{ x: 30, y: 150 }} />
          {codes.map((code, index) => (
            <Bar
              key={code}
              dataKey={code}
              name={say(codeLabel(code))}
              stackId="cost"
              fill={seriesColour(index)}
              isAnimationActive={false}
            />
          ))}
        </BarChart>
      </ChartFrame>
      <Legend labels={figures.map(({ label }) => label)} />
      <Folds folds={[{ title: chartWords.monthlyFigures, content: details }]} />
    </Section>
  );
}
