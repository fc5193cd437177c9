import { tokens } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { Bar, BarChart, LabelList, XAxis, YAxis } from 'recharts';
import { findGroup } from '../../../engine/tariff/groups';
import { Folds } from '../../controls/folds';
import { Note } from '../../controls/layout';
import { Message } from '../../controls/message';
import { groupOf, tariffOf } from '../../forms/form';
import { difference } from '../../forms/outcome';
import { usePane } from '../../context/pane-context';
import { seriesColour } from '../../controls/themes';
import { zloty } from '../../words/format';
import { chartWords } from './words';
import type { Analysis } from './analysis';
import { AXIS, ChartFrame, LABEL } from '../../controls/chart-frame';

const BAR_HEIGHT = 26;

export function RankingChart({
  analysis: { form, net, lines, ranking, coverage },
}: {
  analysis: Analysis;
}): ReactElement {
  const { say } = usePane();
  if (ranking.error) return <Note>{say(ranking.error.text)}</Note>;
  const yours = groupOf(form).name;
  const others = ranking.value.flatMap(({ grupa, netto }) =>
    typeof netto === 'number' && grupa !== yours ? [{ group: String(grupa), net: netto }] : [],
  );
  const offers = [{ group: yours, net }, ...others].sort((cheaper, dearer) => cheaper.net - dearer.net);
  const best = offers[0]!;
  const data = offers.map((offer) => ({
    net: offer.net,
    name: offer.group === yours ? say(chartWords.yours(yours)) : offer.group,
    amount: say(zloty(offer.net)),
    fill: offer === best ? seriesColour(0) : offer.group === yours ? seriesColour(1) : tokens.colorNeutralStroke1,
  }));
  const noteOn = ({ grupa, uwagi }: (typeof ranking.value)[number]): ReactElement => (
    <Note key={String(grupa)}>{[grupa, uwagi].filter(Boolean).join(': ')}</Note>
  );
  const noted = ranking.value.filter(({ uwagi }) => uwagi !== '');
  const unbilled = ranking.value
    .filter(({ grupa, netto }) => grupa && typeof netto !== 'number')
    .map(({ grupa }) => String(grupa));
  return (
    <>
      <Message intent={best.group === yours ? 'info' : 'success'}>
        {best.group === yours
          ? say(chartWords.keepGroup(yours))
          : `${say(chartWords.switchGroup(best.group, difference(net, best.net), coverage))} ${findGroup(tariffOf(form), best.group).remark}`}
      </Message>
      <ChartFrame
        summary={data.map(({ name, amount }) => `${name}: ${amount}`).join('; ')}
        height={data.length * BAR_HEIGHT + 4}
      >
        <BarChart data={data} layout="vertical" accessibilityLayer={false} margin={{ right: 84 }}>
          <XAxis type="number" hide domain={[0, 'dataMax']} />
          <YAxis {...AXIS} type="category" dataKey="name" width={88} interval={0} />
          <Bar dataKey="net" isAnimationActive={false}>
            <LabelList dataKey="amount" position="right" {...LABEL} />
          </Bar>
        </BarChart>
      </ChartFrame>
      {unbilled.length > 0 && <Note>{say(chartWords.notCompared(unbilled))}</Note>}
      {!lines.some(({ kod }) => kod === 'energia') && <Note>{say(chartWords.distributionOnly)}</Note>}
      {noted.length > 0 && <Folds folds={[{ title: chartWords.remarks, content: noted.map(noteOn) }]} />}
    </>
  );
}
