import { IUndoRedoService } from '@univerjs/presets';
import { text, type Text } from '../engine/basics/text';
import type { Metadata } from '../functions/metadata';
import { HELP_PAGES, METADATA_FILES } from '../functions/site';
import { storedPreferences } from '../taskpane/excel/office-helpers';
import { themeOf } from '../taskpane/excel/theme';
import { mountPane } from '../taskpane/mount';
import { createWorkbook } from '../taskpane/workbook/create-workbook';
import { exampleBlock } from './example';
import { gridDriver } from './grid/driver';
import { ignoreStaleSuggestions } from './grid/editor';
import { createGrid, emptyBook } from './grid/grid';
import { cycleFocusOnF6 } from './keyboard';
import { showNotice } from './notice';
import { loadFunctions } from './office';
import './page.css';
import { applyPolishConventions } from './polish/conventions';
import { PolishLexer } from './polish/lexer';
import { fillTopBar } from './top-bar';
import { type Desk, workControls } from './work/commands';
import { Keeper } from './work/keeper';
import { openStore } from './work/store';
import { workWords } from './work/words';

const EXAMPLE_SHEET = text('Przykład', 'Example');
const EMPTY_SHEET = text('Arkusz1', 'Sheet1');
const FAILED = text(
  'Arkusz się nie uruchomił. Odśwież stronę, a jeśli to nie pomoże, zacznij od nowa.',
  'The sheet did not start. Reload the page, and if that does not help, start afresh.',
);

// The address may carry `lang=en`, `theme=dark` or `theme=light`, and `sheet=empty`.
const query = new URLSearchParams(location.search);
const language = query.get('lang') === 'en' ? 'en' : 'pl';
const element = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;
const tell = (message?: Text, kind?: 'news'): void => showNotice(message?.[language], kind);

async function start(): Promise<void> {
  const chosen = query.get('theme');
  const theme = chosen === 'dark' || chosen === 'light' ? chosen : themeOf();
  document.documentElement.lang = language;
  document.documentElement.dataset.theme = theme;

  const store = await openStore();
  const work = await store.read();
  const keeper = new Keeper(store, work !== undefined, () => tell(workWords.notKept));
  const desk: Desk = { language, keeper, tell };
  fillTopBar(element('bar'), { language, theme, controls: workControls(desk), beforeLeaving: () => keeper.flush() });

  const withExample = !work && query.get('sheet') !== 'empty';
  const firstSheet = (withExample ? EXAMPLE_SHEET : EMPTY_SHEET)[language];
  const [{ functions }, handlers] = await Promise.all([
    fetch(METADATA_FILES[language]).then((response) => response.json() as Promise<Metadata>),
    loadFunctions(language),
  ]);
  const grid = await createGrid({
    container: element('grid'),
    language,
    theme,
    snapshot: work?.snapshot ?? emptyBook(firstSheet),
    functions,
    handlers,
    lexer: language === 'pl' ? PolishLexer : undefined,
  });
  desk.driver = gridDriver(grid);
  const workbook = createWorkbook(desk.driver);
  ignoreStaleSuggestions(grid);
  if (language === 'pl') applyPolishConventions(grid, workbook, tell);
  if (withExample) await workbook.write(exampleBlock(firstSheet, language));
  grid.book.getSheetByName(work?.activeSheet ?? '')?.activate();
  // Undo is for the user's changes, not for the example.
  grid.injector.get(IUndoRedoService).clearUndoRedo(grid.book.getId());
  keeper.watch(grid);
  if (store.isSecond) tell(workWords.secondTab, 'news');

  const helpUrl = new URL(HELP_PAGES[language], location.href).href;
  mountPane(element('pane'), {
    kind: 'playground',
    workbook,
    language,
    theme,
    preferences: storedPreferences(),
    helpUrl,
  });
  cycleFocusOnF6(grid, [element('pane'), element('bar')]);
  // The browser tests reach the grid through this.
  Object.assign(globalThis, { workbook });
}

start().catch((error: unknown) => {
  element('pane').replaceChildren(`${FAILED[language]} ${String(error)}`);
  throw error;
});
