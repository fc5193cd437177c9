import { mergeLocales, type ILanguagePack } from '@univerjs/presets';
import type { Language } from '../../engine/basics/text';

const PACKS = {
  pl: () => [
    import('@univerjs/preset-sheets-core/locales/pl-PL'),
    import('@univerjs/preset-sheets-conditional-formatting/locales/pl-PL'),
    import('@univerjs/preset-sheets-data-validation/locales/pl-PL'),
  ],
  en: () => [
    import('@univerjs/preset-sheets-core/locales/en-US'),
    import('@univerjs/preset-sheets-conditional-formatting/locales/en-US'),
    import('@univerjs/preset-sheets-data-validation/locales/en-US'),
  ],
};

/** The grid's menus and help. Only one language is fetched. */
export async function gridWords(language: Language): Promise<ILanguagePack> {
  return mergeLocales((await Promise.all(PACKS[language]())).map((pack) => pack.default));
}
