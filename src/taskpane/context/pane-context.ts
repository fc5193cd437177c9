import { createContext, useContext } from 'react';
import type { Group } from '../../engine/tariff/model';
import type { Text } from '../../engine/basics/text';
import type { Choice, TariffSource } from '../choice/choice';
import type { PaneHost } from '../host/host';
import type { screenWords } from '../words/common';

export type Screen = keyof typeof screenWords;

export interface Notice {
  readonly intent: 'success' | 'error' | 'info';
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
  say(words: Text): string;
  /** Says whether the tariff was changed. */
  choose(source: TariffSource): Promise<boolean>;
  setGroup(name: string): void;
  go(screen: Screen): void;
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
