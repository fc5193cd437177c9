// The entry of taskpane.js. Formulas wait for it, so it holds no more than what fetches the pane when that is first shown.
import { text, type Language, type Text } from '../../engine/basics/text';
import { displayLanguage } from '../../functions/display-language';
import { watchVisibility } from './visibility';

const NO_OFFICE_JS = text(
  'Nie udało się pobrać biblioteki Office.js z serwera Microsoftu. Sprawdź połączenie z internetem i otwórz okienko ponownie.',
  "Office.js could not be loaded from Microsoft's server. Check the internet connection and open the pane again.",
);
const NOT_EXCEL = text('Ta strona jest okienkiem dodatku do Excela.', 'This page is the pane of an Excel add-in.');
const NO_PANE = text(
  'Nie udało się pobrać okienka. Formuły działają bez niego.',
  'The pane could not be loaded. Formulas work without it.',
);
const PLAYGROUND = text('Wypróbuj Taryfę w przeglądarce', 'Try Taryfa in the browser');
const AGAIN = text('Spróbuj ponownie', 'Try again');
const WAITING = text('Kliknij tutaj, aby otworzyć Taryfę.', 'Click here to open Taryfa.');
const LOADING = text('Wczytywanie…', 'Loading…');

interface OfficeInfo {
  readonly host: Office.HostType;
  /** Office.js passes it in a shared runtime, though its types do not say so. */
  readonly addin?: { readonly visibilityMode?: string } | null;
}

const container = document.getElementById('pane') as HTMLElement;

const showNotice = (...content: (string | Node)[]): void => container.firstElementChild?.replaceChildren(...content);

const link = (textContent: string, href: string, target = ''): Node =>
  Object.assign(document.createElement('a'), { textContent, href, target });

function offerPlayground(notice: Text, language: Language): void {
  showNotice(`${notice[language]} `, link(PLAYGROUND[language], 'index.html', '_blank'));
}

function start({ host, addin }: OfficeInfo): void {
  const language = displayLanguage();
  document.documentElement.lang = language;
  if (String(host) !== 'Excel') return offerPlayground(NOT_EXCEL, language);
  const visibility = watchVisibility(addin?.visibilityMode);
  showNotice(WAITING[language]);
  void new Promise<void>((resolve) => (visibility.isShown() ? resolve() : visibility.onShown(resolve)))
    .then(async () => {
      showNotice(LOADING[language]);
      return import('./excel-pane');
    })
    .then(
      ({ mountExcelPane }) => mountExcelPane(container, language, visibility),
      () => showNotice(`${NO_PANE[language]} `, link(AGAIN[language], location.href.replace(/#.*/, ''))),
    );
}

if (typeof Office === 'undefined') offerPlayground(NO_OFFICE_JS, 'pl');
else void Office.onReady(start);
