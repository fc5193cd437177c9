import {
  CalculationMode,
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
import {
  createUniver,
  greenTheme,
  LocaleType,
  type FUniver,
  type Injector,
  type IWorkbookData,
} from '@univerjs/presets';
import type { Language } from '../../engine/basics/text';
import type { Handler } from '../../functions/excel';
import type { FunctionMetadata } from '../../functions/metadata';
import type { Theme } from '../../taskpane/host/host';
import { describeFunction, GridFunction } from './functions';
import { NEW_SHEET } from './sizes';
import { gridWords } from './words';

export interface Grid {
  readonly api: FUniver;
  readonly book: FWorkbook;
  readonly injector: Injector;
}

export interface GridSettings {
  readonly container: HTMLElement;
  readonly language: Language;
  readonly theme: Theme;
  readonly snapshot: Partial<IWorkbookData>;
  readonly functions: readonly FunctionMetadata[];
  readonly handlers: Readonly<Record<string, Handler>>;
  /** Takes the place of the grid's reader of formulas. */
  readonly lexer?: typeof LexerTreeBuilder;
}

export function emptyBook(sheetName: string): Partial<IWorkbookData> {
  return { sheetOrder: ['first'], sheets: { first: { id: 'first', name: sheetName, ...NEW_SHEET } } };
}

function addFunctions(injector: Injector, { functions, handlers }: GridSettings): void {
  for (const metadata of functions) {
    const handler = handlers[metadata.id];
    if (!handler) throw new Error(`functions.js does not define ${metadata.id}`);
    injector.get(IFunctionService).registerExecutors(new GridFunction(metadata, handler));
  }
}

export async function createGrid(settings: GridSettings): Promise<Grid> {
  const { container, language, theme, snapshot, functions, lexer } = settings;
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
        // Kept results may come from another language, or from tariffs that have since been corrected.
        formula: { initialFormulaComputing: CalculationMode.FORCED },
      }),
      UniverSheetsConditionalFormattingPreset(),
      UniverSheetsDataValidationPreset({ showEditOnDropdown: false }),
    ],
  });
  const injector = univer.__getInjector();
  if (lexer) injector.replace([LexerTreeBuilder, { useClass: lexer }]);
  addFunctions(injector, settings);
  const rendered = new Promise<void>((resolve) =>
    api.addEvent(api.Event.LifeCycleChanged, ({ stage }) => stage >= api.Enum.LifecycleStages.Rendered && resolve()),
  );
  const book = api.createWorkbook({ ...snapshot, name: 'Taryfa', locale });
  await rendered;
  book.setNumfmtLocal(language);
  injector.get(IDescriptionService).registerDescriptions(functions.map(describeFunction));
  return { api, book, injector };
}
