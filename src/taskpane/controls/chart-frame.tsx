import { makeStyles, tokens } from '@fluentui/react-components';
import type { ComponentProps, ReactElement } from 'react';
import { ResponsiveContainer, type Tooltip } from 'recharts';
import type { Language } from '../../engine/basics/text';
import { figure, zloty } from '../words/format';

export const LABEL = { fill: tokens.colorNeutralForeground2, fontSize: 11 };
export const AXIS = { tick: LABEL, tickLine: false, stroke: tokens.colorNeutralStroke1 };
export const GRID = { vertical: false, stroke: tokens.colorNeutralStroke2 };

export function wholeNumbers(language: Language): (value: number) => string {
  return (value) => figure(value, 0, 0)[language];
}

export function moneyTooltip(language: Language): ComponentProps<typeof Tooltip> {
  return {
    formatter: (amount) => zloty(Number(amount))[language],
    contentStyle: {
      background: tokens.colorNeutralBackground1,
      borderColor: tokens.colorNeutralStroke1,
      fontSize: 11,
      padding: 6,
    },
    itemStyle: { color: tokens.colorNeutralForeground1, padding: 0 },
    cursor: { fill: tokens.colorNeutralBackground1Hover },
    separator: ': ',
    itemSorter: () => 0,
    wrapperStyle: { zIndex: 1 },
    isAnimationActive: false,
  };
}

const useStyles = makeStyles({ frame: { '& *': { outline: 'none' } } });

/** To a screen reader the chart is one picture, and `summary` gives its figures. */
export function ChartFrame({
  summary,
  height,
  children,
}: {
  summary: string;
  height: number;
  children: ReactElement;
}): ReactElement {
  return (
    <div className={useStyles().frame} role="img" aria-label={summary}>
      <ResponsiveContainer width="100%" height={height}>
        {children}
      </ResponsiveContainer>
    </div>
  );
}
