import { type ReactElement, useMemo } from 'react';
import { tariffDifferences } from '../../../engine/analysis/differences';
import { parseConditions } from '../../../engine/tariff/conditions';
import type { Tariff } from '../../../engine/tariff/model';
import { unitOfBasis } from '../../../engine/tariff/units';
import { OPERATOR_CODES } from '../../../engine/tariff/vocabulary';
import { usePane } from '../../context/pane-context';
import { FigureList } from '../../controls/figure-list';
import { Note } from '../../controls/layout';
import { describeConditions } from '../../forms/describe';
import { codeLabel } from '../../forms/labels';
import { attempt } from '../../forms/outcome';
import { figure } from '../../words/format';
import { reviewWords as words } from './words';

const MOST_CHANGES = 8;

/** The rates that moved most. A national rate is shown once, not for each group. */
export function Changes({ before, after }: { before: Tariff; after: Tariff }): ReactElement {
  const { say, language } = usePane();
  const rows = useMemo(() => attempt(() => tariffDifferences({ tariff: before }, { tariff: after })), [before, after]);
  if (rows.error) return <Note>{say(rows.error.text)}</Note>;
  const seen = new Set<string>();
  const figures = rows.value
    .flatMap(({ before: old, after: fresh, change, ...row }) =>
      old && fresh && change && !change.isZero() ? { ...row, old, fresh, change: change.toNumber() } : [],
    )
    .filter(({ code, old, fresh }) => seen.size < seen.add(`${code} ${old.value} ${fresh.value}`).size)
    .sort((first, second) => Math.abs(Math.log1p(second.change)) - Math.abs(Math.log1p(first.change)))
    .slice(0, MOST_CHANGES)
    .map(({ group, code, zone, conditions, old, fresh, change }) => ({
      label: `${OPERATOR_CODES.includes(code) ? `${group}: ` : ''}${say(codeLabel(code))}`,
      value: `${change > 0 ? '+' : '−'}${say(figure(Math.abs(change) * 100, 0, 0))}%`,
      details: [
        `${say(figure(old.value.toNumber()))} → ${say(figure(fresh.value.toNumber()))} ${unitOfBasis(fresh.basis)}`,
        [zone && say(codeLabel(zone)), describeConditions(parseConditions(conditions), language)]
          .filter(Boolean)
          .join(', '),
      ],
    }));
  return (
    <>
      <Note>{say(figures.length > 0 ? words.changesLead : words.unchanged)}</Note>
      <FigureList label={say(words.changes)} figures={figures} />
    </>
  );
}
