import { type Text, text } from '../../engine/basics/text';
import { tariffName } from '../choice/choice';
import { holdsOwnEntry, sheetsFollowing } from '../choice/sheet-tariffs';
import type { ChoiceState } from '../choice/use-choice';
import type { Pane } from '../context/pane-context';
import { a1 } from '../workbook/address';

const words = {
  title: text('Zmienić taryfę arkusza?', "Change the sheet's tariff?"),
  shared: (sheets: readonly string[]): Text =>
    text(
      `Te arkusze mają wspólną taryfę, więc kwoty zmienią się w każdym z nich: „${sheets.join('”, „')}”.`,
      `These sheets share one tariff, so the amounts will change on each: "${sheets.join('", "')}".`,
    ),
  ownEntry: (sheet: string, cell: string): Text =>
    text(
      `Komórka taryfy (${cell} w arkuszu „${sheet}”) zawiera Twój wpis albo formułę. Nowa taryfa je zastąpi.`,
      `The tariff cell (${cell} on the sheet "${sheet}") holds your own entry or formula. The new tariff replaces it.`,
    ),
  confirm: text('Zmień i przelicz', 'Change and recalculate'),
  done: (sheet: string, tariff: Text): Text =>
    text(`Arkusz „${sheet}” ma teraz taryfę: ${tariff.pl}.`, `The sheet "${sheet}" now has the tariff: ${tariff.en}.`),
};

/** The user has asked for the open sheet, so anything else that would change is asked about first. */
export async function repriceSheet(
  { workbook, ask, notify }: Pick<Pane, 'workbook' | 'ask' | 'notify'>,
  { choice, refresh, store }: ChoiceState,
): Promise<void> {
  const { sheet, onSheet } = await refresh();
  if (onSheet.length === 0) return;
  const following = await sheetsFollowing(workbook, onSheet);
  const doubts = following.some((other) => other !== sheet) ? [words.shared(following)] : [];
  for (const { cell } of onSheet) {
    if (await holdsOwnEntry(workbook, cell)) doubts.push(words.ownEntry(cell.sheet, a1(cell)));
  }
  for (const body of doubts) {
    if (!(await ask({ title: words.title, body, replies: [['change', words.confirm]] }))) return;
  }
  await store(onSheet, choice);
  notify({ intent: 'success', text: words.done(sheet, tariffName(choice)) });
}
