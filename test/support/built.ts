import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** The folder of the built site. */
export function builtSite() {
  const folder = resolve(process.env.TARYFA_DIST ?? join(__dirname, '../../dist'));
  if (!existsSync(join(folder, 'index.html'))) throw new Error(`${folder} holds no built site: run "npm run build".`);
  return folder;
}
