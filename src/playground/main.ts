import { IUndoRedoService } from '@univerjs/presets';
import { text } from '../engine/basics/text';
import type { Metadata } from '../functions/metadata';
import { HELP_PAGES, METADATA_FILES } from '../functions/site';
import { storedPreferences } from '../taskpane/excel/office-helpers';
import { themeOf } from '../taskpane/excel/theme';
import { mountPane } from '../taskpane/mount';
import { createWorkbook } from '../taskpane/workbook/create-workbook';
import { exampleBlock } from './example';
import { addFunctions, createGrid, type Grid } from './grid/grid';
import { gridDriver } from './grid/driver';
import { ignoreStaleSuggestions } from './grid/editor';
import { loadFunctions } from './office';
import { applyPolishConventions } from './polish/conventions';
import { PolishLexer } from './polish/lexer';
import { showNotice } from './notice';
import { fillTopBar } from './top-bar';

const EXAMPLE_SHEET = text('Przykład', 'Example');
const EMPTY_SHEET = text('Arkusz1', 'Sheet1');
const FAILED = text('Arkusz się nie uruchomił. Odśwież stronę.', 'The sheet did not start. Reload the page.');

// The address may carry `lang=en`, `theme=dark` or `theme=light`, and `sheet=empty`.
const query = new URLSearchParams(location.search);
const language = query.get('lang') === 'en' ? 'en' : 'pl';
const element = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;

/** Nothing is saved, so the browser asks before it drops a sheet that has been changed. */
function guardChanges({ api }: Grid): void {
  const first = api.addEvent(api.Event.SheetValueChanged, () => {
    first.dispose();
    addEventListener('beforeunload', (event) => event.preventDefault());
  });
}

async function start(): Promise<void> {
  const chosen = query.get('theme');
  const theme = chosen === 'dark' || chosen === 'light' ? chosen : themeOf();
  const withExample = query.get('sheet') !== 'empty';
  const firstSheet = (withExample ? EXAMPLE_SHEET : EMPTY_SHEET)[language];
  document.documentElement.lang = language;
  document.documentElement.dataset.theme = theme;
  fillTopBar(element('bar'), language, theme);

  const metadata = (await (await fetch(METADATA_FILES[language])).json()) as Metadata;
  const grid = await createGrid({
    container: element('grid'),
    language,
    theme,
    firstSheet,
    lexer: language === 'pl' ? PolishLexer : undefined,
  });
  addFunctions(grid, metadata.functions, await loadFunctions(language));
  ignoreStaleSuggestions(grid);
  const workbook = createWorkbook(gridDriver(grid));
  if (language === 'pl') applyPolishConventions(grid, workbook, (refusal) => showNotice(refusal?.pl));
  if (withExample) {
    await workbook.write(exampleBlock(firstSheet, language));
    await workbook.calculated({ sheet: firstSheet, row: 0, column: 0, rows: 1, columns: 1 });
  }
  // Undo is for the user's changes, not for the example.
  grid.injector.get(IUndoRedoService).clearUndoRedo(grid.book.getId());
  guardChanges(grid);

  const helpUrl = new URL(HELP_PAGES[language], location.href).href;
  mountPane(element('pane'), {
    kind: 'playground',
    workbook,
    language,
    theme,
    preferences: storedPreferences(),
    helpUrl,
  });
  // The browser tests reach the grid through this.
  Object.assign(globalThis, { workbook });
}

start().catch((error: unknown) => {
  element('pane').replaceChildren(`${FAILED[language]} ${String(error)}`);
  throw error;
});
