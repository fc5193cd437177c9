import { type ReactElement, useState } from 'react';
import { invalid } from '../../../engine/basics/errors';
import { shorten, type Text } from '../../../engine/basics/text';
import { ItemList } from '../../controls/item-list';
import { Note, Page, Section } from '../../controls/layout';
import { Message } from '../../controls/message';
import { TaskButton } from '../../controls/task-button';
import { useTask } from '../../controls/use-task';
import { repairFormulas } from '../../formulas/repair';
import { taryfaFormulas } from '../../formulas/survey';
import { type Pane, usePane } from '../../context/pane-context';
import { screenWords } from '../../words/common';
import { handoverWords as words } from './words';
import { a1 } from '../../workbook/address';
import { LONGEST_SHEET_NAME } from '../../workbook/sheet-name';
import type { CellState, Progress } from '../../workbook/workbook';

const MOST_LISTED = 20;

const addressOf = (cell: CellState): string => `${cell.sheet}!${a1(cell)}`;

async function copySheets(
  { workbook, say, ask }: Pane,
  sheets: readonly string[],
  formulas: readonly CellState[],
): Promise<Text | undefined> {
  const failed = formulas.filter(({ error }) => error).map(addressOf);
  const warning = { title: words.errorsTitle, body: words.errors(shorten(failed.join(', '), 120)) };
  if (failed.length > 0 && !(await ask({ ...warning, replies: [['copy', words.copyAnyway]] }))) return undefined;
  const suffix = say(words.suffix);
  const copies: string[] = [];
  for (const sheet of sheets)
    copies.push(await workbook.copyValues(sheet, sheet.slice(0, LONGEST_SHEET_NAME - suffix.length) + suffix));
  return words.copied(copies);
}

export function HandoverScreen(): ReactElement {
  const pane = usePane();
  const { workbook, say, go } = pane;
  const task = useTask();
  const [left, setLeft] = useState<readonly CellState[]>([]);

  async function copyOpen(): Promise<Text | undefined> {
    const { sheet } = (await workbook.selection()).area;
    if (!(await workbook.usedArea(sheet))) throw invalid(words.emptySheet);
    return copySheets(pane, [sheet], await taryfaFormulas(workbook, [sheet]));
  }

  async function copyAll(onProgress: Progress): Promise<Text | undefined> {
    const formulas = await taryfaFormulas(workbook, await workbook.sheets(), onProgress);
    if (formulas.length === 0) throw invalid(words.noFormulas);
    return copySheets(pane, [...new Set(formulas.map(({ sheet }) => sheet))], formulas);
  }

  async function repair(onProgress: Progress): Promise<Text | undefined> {
    const outcome = await repairFormulas(pane, onProgress);
    setLeft(outcome.left);
    if (outcome.addedTariffCell) return words.addedTariffCell(pane.choice.tariff.id);
    if (outcome.repaired > 0) return words.repaired(outcome.repaired);
    return outcome.left.length === 0 ? words.nothingBroken : undefined;
  }

  const items = left.slice(0, MOST_LISTED).map((cell) => ({
    key: addressOf(cell),
    title: addressOf(cell),
    detail: shorten(cell.formula ?? '', 80),
    onClick: () => task.run(() => workbook.select(cell)),
  }));
  return (
    <Page title={screenWords.handover} onBack={() => go('start')}>
      <Section title={words.copyTitle}>
        <Note>{say(words.copyLead)}</Note>
        <TaskButton primary label={words.copySheet} work={copyOpen} />
        <TaskButton label={words.copyAll} work={copyAll} />
        <Note>{say(words.nextStep)}</Note>
      </Section>
      <Section title={words.repairTitle}>
        <Note>{say(words.repairLead)}</Note>
        <TaskButton label={words.repair} work={repair} />
        {items.length > 0 && (
          <>
            <Message intent="warning">{say(words.stillBroken(left.length))}</Message>
            <ItemList items={items} />
          </>
        )}
      </Section>
    </Page>
  );
}
