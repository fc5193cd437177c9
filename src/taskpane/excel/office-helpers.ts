// The only user of the archived @microsoft/office-js-helpers: replacing it means rewriting this file alone.
import { Storage } from '@microsoft/office-js-helpers';
import type { Preferences } from '../host/host';

/** Kept in the browser's local storage, or only for this session where the browser blocks or has filled it. */
export function storedPreferences(): Preferences {
  const session = new Map<string, string>();
  const stored = attempt(() => new Storage<{ value: string }>('taryfa'));
  return {
    get: (key) => session.get(key) ?? attempt(() => stored?.get(key)?.value),
    set(key, value) {
      session.set(key, value);
      attempt(() => stored?.set(key, { value }));
    },
  };
}

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
