import type { Language } from '../../engine/basics/text';
import type { Workbook } from '../workbook/workbook';

export type Theme = 'light' | 'dark';

/** Small choices kept on this computer between sessions. No result may depend on them. */
export interface Preferences {
  get(key: string): string | undefined;
  set(key: string, value: string): void;
}

/** What the pane is started with, by Excel's page or by the playground. */
export interface PaneHost {
  readonly kind: 'excel' | 'playground';
  readonly workbook: Workbook;
  readonly language: Language;
  readonly theme: Theme;
  readonly preferences: Preferences;
  /** The address of the function reference; `#` and a function's name lead to that function. */
  readonly helpUrl: string;
}
