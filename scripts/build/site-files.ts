import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { declarations } from '../../src/functions/catalogue';
import { metadataOf } from '../../src/functions/metadata';
import { HELP_PAGES, INSTALL_PAGES, METADATA_FILES } from '../../src/functions/site';
import { reference } from '../reference';
import { textPage } from './text-page';

/** The address in manifest.xml, and the one that `npm run excel` serves. */
const LOCAL_URL = 'https://localhost:3000/';

function projectFile(path: string): string {
  return readFileSync(join(__dirname, '../..', path), 'utf8');
}

function hostingUrl(typed: string): string {
  const url = URL.canParse(typed) ? new URL(typed) : undefined;
  if (url?.protocol !== 'https:' || /[?#&@]/.test(url.href)) {
    throw new Error(`url=${typed}: give the https address of a folder, such as https://example.com/taryfa/`);
  }
  return url.href.replace(/\/?$/, '/');
}

/** The files of the site that follow from the declarations and from where it will be hosted, by name. */
export function siteFiles(typedUrl = LOCAL_URL): Record<string, string> {
  const url = hostingUrl(typedUrl);
  const files: Record<string, string> = {
    'manifest.xml': projectFile('manifest.xml').replaceAll(LOCAL_URL, () => url),
  };
  for (const language of ['pl', 'en'] as const) {
    files[METADATA_FILES[language]] = JSON.stringify(metadataOf(declarations, language, url));
    files[HELP_PAGES[language]] = textPage(reference(declarations, language), language);
    files[INSTALL_PAGES[language]] = textPage(projectFile(`site/install.${language}.md`), language);
  }
  return files;
}
