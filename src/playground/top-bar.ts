import { text, type Language } from '../engine/basics/text';
import { HELP_PAGES, INSTALL_PAGES } from '../functions/site';
import type { Theme } from '../taskpane/host/host';

const WORDS = {
  about: text(
    'Skoroszyt zostaje w tej przeglądarce. F6 przenosi do okienka.',
    'The workbook stays in this browser. F6 moves to the pane.',
  ),
  install: text('Dodaj do Excela', 'Add to Excel'),
  help: text('Opis funkcji', 'Function reference'),
  otherLanguage: text('English', 'Polski'),
  light: text('Jasny motyw', 'Light theme'),
  dark: text('Ciemny motyw', 'Dark theme'),
};

function link(label: string, href: string, target = ''): HTMLAnchorElement {
  return Object.assign(document.createElement('a'), { textContent: label, href, target });
}

interface TopBar {
  readonly language: Language;
  readonly theme: Theme;
  readonly controls: readonly HTMLElement[];
  beforeLeaving(): Promise<void>;
}

export function fillTopBar(bar: HTMLElement, { language, theme, controls, beforeLeaving }: TopBar): void {
  function thisPageWith(label: string, name: string, value: string): HTMLAnchorElement {
    const address = new URL(location.href);
    address.searchParams.set(name, value);
    const onclick = (event: Event): void => {
      event.preventDefault();
      void beforeLeaving().then(() => location.assign(address));
    };
    return Object.assign(link(label, address.href), { onclick });
  }

  const otherTheme = theme === 'dark' ? 'light' : 'dark';
  const about = bar.querySelector('p');
  about?.replaceChildren(WORDS.about[language]);
  about?.before(...controls);
  bar.append(
    link(WORDS.install[language], INSTALL_PAGES[language], '_blank'),
    link(WORDS.help[language], HELP_PAGES[language], '_blank'),
    thisPageWith(WORDS[otherTheme][language], 'theme', otherTheme),
    thisPageWith(WORDS.otherLanguage[language], 'lang', language === 'pl' ? 'en' : 'pl'),
  );
}
