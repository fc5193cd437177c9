import {
  AFTER_CELL_EDIT,
  BEFORE_CELL_EDIT,
  IDescriptionService,
  IEditorBridgeService,
  IEditorService,
  SheetInterceptorService,
} from '@univerjs/preset-sheets-core';
import {
  DOCS_FORMULA_BAR_EDITOR_UNIT_ID_KEY as BAR_EDITOR,
  DOCS_NORMAL_EDITOR_UNIT_ID_KEY as CELL_EDITOR,
  ICommandService,
} from '@univerjs/presets';
import { orError, TaryfaError } from '../../engine/basics/errors';
import type { Text } from '../../engine/basics/text';
import { textIn } from '../grid/editor';
import type { Grid } from '../grid/grid';
import { englishFormula, polishFormula } from './formula';
import { POLISH_NAMES } from './function-names';
import { notEntered } from './words';

const FIRST = 2000;

interface Typing {
  readonly unitId: string;
  readonly body: { dataStream: string };
  readonly range: { readonly startOffset: number };
}

function showInPolish({ injector }: Grid): void {
  const { writeCellInterceptor: chain } = injector.get(SheetInterceptorService);
  let isInner = false;
  chain.intercept(BEFORE_CELL_EDIT, {
    priority: FIRST,
    // The grid's step that supplies the formula ends the chain, so this one runs the rest of it from within.
    handler(given, context, next) {
      if (isInner) return next(given);
      isInner = true;
      try {
        const cell = chain.fetchThroughInterceptors(BEFORE_CELL_EDIT)(given, context);
        return cell?.f ? { ...cell, f: polishFormula(cell.f) } : cell;
      } finally {
        isInner = false;
      }
    },
  });
}

/** The grid tidies a formula before any interceptor sees it, which makes `1,08` into `1,8`. So the editor is read first. */
function enterInEnglish(grid: Grid, tell: (refusal?: Text) => void): void {
  const { api, injector } = grid;
  let entered: string | undefined;
  api.addEvent(api.Event.BeforeSheetEditEnd, (event) => {
    const bridge = injector.get(IEditorBridgeService);
    if (!bridge.isVisible().visible) return;
    entered = undefined;
    tell();
    const typed = textIn(grid, CELL_EDITOR);
    if (!event.isConfirm || !bridge.getEditorDirty() || !/^=./s.test(typed)) return;
    const sheet = grid.book.getSheetBySheetId(bridge.getEditLocation()?.sheetId ?? '');
    if (sheet?.getRange(event.row, event.column).getNumberFormat() === '@') return;
    const english = orError(() => englishFormula(typed));
    if (english instanceof TaryfaError) {
      event.cancel = true;
      return tell(notEntered(english.text));
    }
    entered = english;
    injector.get(IEditorService).getEditor(CELL_EDITOR)?.replaceText(english, false);
  });
  injector.get(SheetInterceptorService).writeCellInterceptor.intercept(AFTER_CELL_EDIT, {
    priority: FIRST,
    handler: (cell, _, next) => next(cell?.f && entered ? { ...cell, f: entered } : cell),
  });
}

/** The grid lets a click put in a reference after a space, but not after a semicolon. */
function spaceAfterSemicolon(grid: Grid): void {
  grid.injector.get(ICommandService).beforeCommandExecuted(({ id, params }) => {
    if (id !== 'doc.command.insert-text') return;
    const { unitId, body, range } = params as Typing;
    if (body.dataStream !== ';' || (unitId !== CELL_EDITOR && unitId !== BAR_EDITOR)) return;
    const before = textIn(grid, unitId).slice(0, range.startOffset);
    if (before.startsWith('=') && !/["'{]/.test(before.replace(/"[^"]*"|'[^']*'|\{[^}]*\}/g, '')))
      body.dataStream = '; ';
  });
}

function suggestPolishNames({ injector }: Grid): void {
  const descriptions = injector.get(IDescriptionService);
  descriptions.registerDescriptions(
    [...POLISH_NAMES].flatMap(([english, functionName]) => {
      const info = descriptions.getFunctionInfo(english);
      return info ? [{ ...info, functionName }] : [];
    }),
  );
}

/** @param tell Given why a formula is refused, or nothing once that no longer holds. */
export function editFormulasInPolish(grid: Grid, tell: (refusal?: Text) => void): void {
  showInPolish(grid);
  enterInEnglish(grid, tell);
  spaceAfterSemicolon(grid);
  suggestPolishNames(grid);
}
