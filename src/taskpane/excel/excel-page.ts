import { text, type Language, type Text } from '../../engine/basics/text';
import { displayLanguage } from '../../functions/display-language';
import { HELP_PAGES } from '../../functions/site';
import { mountPane } from '../mount';
import { createWorkbook } from '../workbook/create-workbook';
import { excelDriver } from '../workbook/excel-driver';
import { isExcel, storedPreferences } from './office-helpers';
import { themeOf } from './theme';

const NO_OFFICE_JS = text(
  'Nie udało się pobrać biblioteki Office.js z serwera Microsoftu. Sprawdź połączenie z internetem i otwórz okienko ponownie.',
  "Office.js could not be loaded from Microsoft's server. Check the internet connection and open the pane again.",
);
const NOT_EXCEL = text('Ta strona jest okienkiem dodatku do Excela.', 'This page is the pane of an Excel add-in.');
const PLAYGROUND = text('Wypróbuj Taryfę w przeglądarce', 'Try Taryfa in the browser');

const container = document.getElementById('pane') as HTMLElement;

function showNotice(notice: Text, language: Language): void {
  const link = Object.assign(document.createElement('a'), { href: 'index.html', target: '_blank' });
  link.append(PLAYGROUND[language]);
  container.firstElementChild?.replaceChildren(`${notice[language]} `, link);
}

function start(): void {
  const language = displayLanguage();
  document.documentElement.lang = language;
  if (!isExcel()) return showNotice(NOT_EXCEL, language);
  container.replaceChildren();
  mountPane(container, {
    kind: 'excel',
    workbook: createWorkbook(excelDriver()),
    language,
    theme: themeOf(Office.context.officeTheme?.bodyBackgroundColor),
    preferences: storedPreferences(),
    helpUrl: new URL(HELP_PAGES[language], location.href).href,
  });
}

if (typeof Office === 'undefined') showNotice(NO_OFFICE_JS, 'pl');
else void Office.onReady(start);
