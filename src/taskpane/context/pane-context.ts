import { createContext, useContext } from 'react';
import type { Group } from '../../engine/tariff/model';
import type { Text } from '../../engine/basics/text';
import type { Choice, TariffSource } from '../choice/choice';
import type { OwnTable } from '../choice/own-tariffs';
import type { SheetTariff } from '../choice/sheet-tariffs';
import type { PaneHost } from '../host/host';
import type { screenWords } from '../words/common';

export type Screen = keyof typeof screenWords;

export interface Wanted {
  readonly functionName: string;
  readonly option?: string;
}

export interface Notice {
  readonly intent: 'success' | 'warning' | 'error' | 'info';
  readonly text: Text;
}

export interface Prompt<Reply extends string> {
  readonly title: Text;
  readonly body: Text;
  /** The first is the safe one. */
  readonly replies: readonly (readonly [Reply, Text])[];
}

/** What every screen shares. */
export interface Pane extends PaneHost {
  readonly choice: Choice;
  /** The group that the screens have in common. */
  readonly group: Group;
  /** All that can be chosen: the workbook's own tariffs, then the bundled ones from the latest. */
  readonly tariffs: readonly Choice[];
  /** The tariffs that the sheet beside the pane calculates with. */
  readonly sheetTariffs: readonly SheetTariff[];
  /** What the user searched for on the way to this screen. */
  readonly wanted?: Wanted;
  say(words: Text): string;
  /** Sets the tariff for new work, and leaves every sheet as it is. A table becomes an own tariff. */
  choose(source: TariffSource): Promise<boolean>;
  /** Makes a table on a sheet, or the spill of a formula, a tariff that every picker lists. */
  addOwnTariff(table: OwnTable): Promise<Choice>;
  /** Makes the open sheet calculate with the chosen tariff. */
  repriceSheet(): Promise<void>;
  setGroup(name: string): void;
  go(screen: Screen, wanted?: Wanted): void;
  /** To the screen that was open before this one. */
  back(): void;
  notify(notice: Notice | undefined): void;
  /** Gives nothing if the user cancels. */
  ask<Reply extends string>(prompt: Prompt<Reply>): Promise<Reply | undefined>;
}

export const PaneContext = createContext<Pane | undefined>(undefined);

export function usePane(): Pane {
  const pane = useContext(PaneContext);
  if (!pane) throw new Error('A screen is used outside the pane.');
  return pane;
}
