import { text, type Language } from '../engine/basics/text';
import { HELP_PAGES } from '../functions/site';
import type { Theme } from '../taskpane/host/host';

const WORDS = {
  about: text(
    'Wersja do wypróbowania w przeglądarce. Arkusz nie jest zapisywany.',
    'A version to try in the browser. The sheet is not saved.',
  ),
  help: text('Opis funkcji', 'Function reference'),
  otherLanguage: text('English', 'Polski'),
  light: text('Jasny motyw', 'Light theme'),
  dark: text('Ciemny motyw', 'Dark theme'),
};

function link(label: string, href: string, target = ''): HTMLAnchorElement {
  return Object.assign(document.createElement('a'), { textContent: label, href, target });
}

function thisPageWith(name: string, value: string): string {
  const address = new URL(location.href);
  address.searchParams.set(name, value);
  return address.href;
}

export function fillTopBar(bar: HTMLElement, language: Language, theme: Theme): void {
  const otherTheme = theme === 'dark' ? 'light' : 'dark';
  bar.querySelector('p')?.replaceChildren(WORDS.about[language]);
  bar.append(
    link(WORDS.help[language], HELP_PAGES[language], '_blank'),
    link(WORDS[otherTheme][language], thisPageWith('theme', otherTheme)),
    link(WORDS.otherLanguage[language], thisPageWith('lang', language === 'pl' ? 'en' : 'pl')),
  );
}
