import { createHash } from 'node:crypto';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';

const PAGES = ['src/taskpane/excel/taskpane.html', 'src/playground/index.html'];

/** A page asks for `name.js?HASH`. The hash of that file takes its place, as Excel caches hard. */
function withHashes(page: string, dist: string): string {
  return page.replace(/([\w.]+)\?HASH/g, (_, name: string) => {
    const hash = createHash('sha256').update(readFileSync(join(dist, name)));
    return `${name}?${hash.digest('hex').slice(0, 8)}`;
  });
}

export function writePages(dist: string): void {
  cpSync('assets', join(dist, 'assets'), { recursive: true });
  for (const page of PAGES) writeFileSync(join(dist, basename(page)), withHashes(readFileSync(page, 'utf8'), dist));
}
