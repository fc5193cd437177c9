import {
  DeviceInputEventType,
  IEditorService,
  KeyCode,
  SetCellEditVisibleOperation,
} from '@univerjs/preset-sheets-core';
import { CanceledError, ICommandService } from '@univerjs/presets';
import type { Grid } from './grid';

const PICK_SUGGESTION = /^sheet\.formula-embedding-editor\.search_function\.(.+)/;
const NAME_BEING_TYPED = /(^|[^\p{L}\d_.$])(?![a-z]{1,3}\$?\d+$)[\p{L}_][\p{L}\d_.]*$/iu;

export function textIn({ injector }: Grid, editorId: string): string {
  return (
    injector.get(IEditorService).getEditor(editorId)?.getDocumentData().body?.dataStream.replace(/\r\n$/, '') ?? ''
  );
}

/** The list of suggestions lags behind the keys, so a quick Enter would put a function in the place of a finished word. */
export function ignoreStaleSuggestions(grid: Grid): void {
  const commands = grid.injector.get(ICommandService);
  commands.beforeCommandExecuted(({ id, params }) => {
    const [, editorId] = PICK_SUGGESTION.exec(id) ?? [];
    const keycode = (params as { keyCode?: KeyCode } | undefined)?.keyCode;
    if (!editorId || (keycode !== KeyCode.ENTER && keycode !== KeyCode.TAB)) return;
    const caret = grid.injector.get(IEditorService).getEditor(editorId)?.getSelectionRanges()[0]?.startOffset;
    if (NAME_BEING_TYPED.test(textIn(grid, editorId).slice(0, caret))) return;
    const end = { visible: false, eventType: DeviceInputEventType.Keyboard, keycode, unitId: grid.book.getId() };
    void commands.executeCommand(SetCellEditVisibleOperation.id, end);
    throw new CanceledError();
  });
}
