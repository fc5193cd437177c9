import {
  IDescriptionService,
  IFunctionService,
  LexerTreeBuilder,
  UniverSheetsCorePreset,
  type FWorkbook,
} from '@univerjs/preset-sheets-core';
import '@univerjs/preset-sheets-core/lib/index.css';
import { UniverSheetsConditionalFormattingPreset } from '@univerjs/preset-sheets-conditional-formatting';
import '@univerjs/preset-sheets-conditional-formatting/lib/index.css';
import { UniverSheetsDataValidationPreset } from '@univerjs/preset-sheets-data-validation';
import '@univerjs/preset-sheets-data-validation/lib/index.css';
import { createUniver, greenTheme, LocaleType, type FUniver, type Injector } from '@univerjs/presets';
import type { Language } from '../../engine/basics/text';
import type { Handler } from '../../functions/excel';
import type { FunctionMetadata } from '../../functions/metadata';
import type { Theme } from '../../taskpane/host/host';
import { describeFunction, GridFunction } from './functions';
import { gridWords } from './words';

export const NEW_SHEET = { rowCount: 5000, columnCount: 52 };

export interface Grid {
  readonly api: FUniver;
  readonly book: FWorkbook;
  readonly injector: Injector;
}

export interface GridSettings {
  readonly container: HTMLElement;
  readonly language: Language;
  readonly theme: Theme;
  readonly firstSheet: string;
  /** Takes the place of the grid's reader of formulas. */
  readonly lexer?: typeof LexerTreeBuilder;
}

export async function createGrid({ container, language, theme, firstSheet, lexer }: GridSettings): Promise<Grid> {
  const locale = language === 'pl' ? LocaleType.PL_PL : LocaleType.EN_US;
  const { univer, univerAPI: api } = createUniver({
    locale,
    locales: { [locale]: await gridWords(language) },
    theme: greenTheme,
    darkMode: theme === 'dark',
    presets: [
      UniverSheetsCorePreset({
        container,
        ribbonType: 'simple',
        sheets: { disableForceStringAlert: true, disableForceStringMark: true },
      }),
      UniverSheetsConditionalFormattingPreset(),
      UniverSheetsDataValidationPreset({ showEditOnDropdown: false }),
    ],
  });
  if (lexer) univer.__getInjector().replace([LexerTreeBuilder, { useClass: lexer }]);
  const rendered = new Promise<void>((resolve) =>
    api.addEvent(api.Event.LifeCycleChanged, ({ stage }) => stage >= api.Enum.LifecycleStages.Rendered && resolve()),
  );
  const book = api.createWorkbook({
    name: 'Taryfa',
    locale,
    sheetOrder: ['first'],
    sheets: { first: { id: 'first', name: firstSheet, ...NEW_SHEET } },
  });
  await rendered;
  book.setNumfmtLocal(language);
  return { api, book, injector: univer.__getInjector() };
}

export function addFunctions(
  { injector }: Grid,
  functions: readonly FunctionMetadata[],
  handlers: Readonly<Record<string, Handler>>,
): void {
  for (const metadata of functions) {
    const handler = handlers[metadata.id];
    if (!handler) throw new Error(`functions.js does not define ${metadata.id}`);
    injector.get(IFunctionService).registerExecutors(new GridFunction(metadata, handler));
  }
  injector.get(IDescriptionService).registerDescriptions(functions.map(describeFunction));
}
