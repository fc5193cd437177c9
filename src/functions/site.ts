import type { Language } from '../engine/basics/text';

export const NAMESPACE = 'TARYFA';

// Files of the built site. Installed manifests and cached metadata point at these names.
export const HELP_PAGES: Readonly<Record<Language, string>> = { pl: 'help.html', en: 'help-en.html' };
export const INSTALL_PAGES: Readonly<Record<Language, string>> = { pl: 'install.html', en: 'install-en.html' };
export const METADATA_FILES: Readonly<Record<Language, string>> = { pl: 'functions.json', en: 'functions-en.json' };
