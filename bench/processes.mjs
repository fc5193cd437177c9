import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** What a script of this folder prints, as JSON, from a process of its own. */
export function inFreshProcess(script, given, flags = []) {
  const path = fileURLToPath(new URL(script, import.meta.url));
  return JSON.parse(execFileSync(process.execPath, [...flags, path, ...given.map(String)]));
}

export const memory = (kind, count, flags = []) =>
  inFreshProcess('memory.mjs', [kind, count], ['--expose-gc', ...flags]);
