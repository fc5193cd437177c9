import type { Language } from '../engine/basics/text';

/** Polish unless Office shows another language. Ask at each use, as Office is not ready when a script loads. */
export function displayLanguage(): Language {
  const tag = typeof Office === 'undefined' ? undefined : Office.context?.displayLanguage;
  return !tag || /^pl\b/i.test(tag) ? 'pl' : 'en';
}
