import { Button, tokens } from '@fluentui/react-components';
import { ErrorCircle20Filled, Info20Regular, Warning20Filled } from '@fluentui/react-icons';
import { type ReactElement, useState } from 'react';
import { usePane } from '../../context/pane-context';
import { FigureList } from '../../controls/figure-list';
import { ItemList } from '../../controls/item-list';
import { Message } from '../../controls/message';
import { useTask } from '../../controls/use-task';
import { a1 } from '../../workbook/address';
import type { Finding } from './coded-draft';
import { reviewWords as words } from './words';

const FIRST_SHOWN = 5;

const ICONS = new Map([
  ['blad', <ErrorCircle20Filled color={tokens.colorStatusDangerForeground1} />],
  ['ostrzezenie', <Warning20Filled color={tokens.colorStatusWarningForeground3} />],
]);

/** The first few of a long list, and the button that shows the rest. */
export function useFirstFew<Item>(items: readonly Item[]): [readonly Item[], ReactElement | null] {
  const { say } = usePane();
  const [all, setAll] = useState(false);
  if (all || items.length <= FIRST_SHOWN) return [items, null];
  return [
    items.slice(0, FIRST_SHOWN),
    <Button appearance="subtle" size="small" onClick={() => setAll(true)}>
      {say(words.showAll(items.length))}
    </Button>,
  ];
}

/** A finding that has a cell leads to it. */
export function FindingList({ findings }: { findings: readonly Finding[] }): ReactElement {
  const { workbook, say } = usePane();
  const task = useTask();
  const [shown, showAll] = useFirstFew(findings);
  const titleOf = ({ level, cell }: Finding): string => {
    const name = words.levels.get(level);
    return [name && say(name), cell && a1(cell)].filter(Boolean).join(' · ');
  };
  const placed = shown.flatMap(({ cell, ...finding }, index) =>
    cell
      ? {
          key: String(index),
          icon: ICONS.get(finding.level) ?? <Info20Regular />,
          title: titleOf({ ...finding, cell }),
          detail: finding.message,
          onClick: () => task.run(() => workbook.select(cell)),
        }
      : [],
  );
  const others = shown
    .filter(({ cell }) => !cell)
    .map((each) => ({ label: titleOf(each), value: '', details: [each.message] }));
  return (
    <>
      {placed.length > 0 && <ItemList items={placed} />}
      {others.length > 0 && <FigureList label={say(words.checks)} figures={others} />}
      {showAll}
    </>
  );
}

export function Findings({ findings }: { findings: readonly Finding[] }): ReactElement {
  const { say } = usePane();
  const [errors = [], warnings = []] = [...ICONS.keys()].map((wanted) =>
    findings.filter(({ level }) => level === wanted),
  );
  const serious = [...errors, ...warnings];
  return (
    <>
      <Message intent={errors.length > 0 ? 'error' : warnings.length > 0 ? 'warning' : 'success'}>
        {say(serious.length > 0 ? words.found(errors.length, warnings.length) : words.clean)}
      </Message>
      <FindingList findings={serious} />
    </>
  );
}
