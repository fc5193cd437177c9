import type { Language } from '../../engine/basics/text';
import { HELP_PAGES } from '../../functions/site';
import { mountPane } from '../mount';
import { createWorkbook } from '../workbook/create-workbook';
import { excelDriver } from '../workbook/excel-driver';
import type { Workbook } from '../workbook/workbook';
import { storedPreferences } from './office-helpers';
import { themeOf } from './theme';
import type { Visibility } from './visibility';

/** On some versions any call clears Excel's Undo, so a hidden pane hears nothing, and catches up when it is shown. */
function heardOnlyWhileShown(workbook: Workbook, visibility: Visibility): Workbook {
  const listeners = new Set<() => void>();
  const notify = (): void => {
    if (visibility.isShown()) listeners.forEach((listener) => listener());
  };
  workbook.onSelectionChanged(notify);
  visibility.onShown(notify);
  return {
    ...workbook,
    onSelectionChanged(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}

export function mountExcelPane(container: HTMLElement, language: Language, visibility: Visibility): void {
  container.replaceChildren();
  mountPane(container, {
    kind: 'excel',
    workbook: heardOnlyWhileShown(createWorkbook(excelDriver()), visibility),
    language,
    theme: themeOf(Office.context.officeTheme?.bodyBackgroundColor),
    preferences: storedPreferences(),
    helpUrl: new URL(HELP_PAGES[language], location.href).href,
  });
}
