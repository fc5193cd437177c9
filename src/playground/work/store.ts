// The browser's IndexedDB, as local storage is too small for a year of readings.
import type { IWorkbookData } from '@univerjs/presets';

export type Snapshot = Partial<IWorkbookData>;

/** A stored format: browsers and saved files hold it. */
export interface Work {
  readonly snapshot: Snapshot;
  readonly activeSheet?: string;
}

export interface Store {
  /** Whether another tab holds the usual workbook, so that this one has its own. */
  readonly isSecond: boolean;
  read(): Promise<Work | undefined>;
  /** With nothing, it forgets the work. */
  write(work?: Work): Promise<void>;
}

const TABLE = 'work';
const RELEASE_MS = 2000;

/** Sites under one host share their storage. */
const site = (): string => `taryfa ${new URL('.', location.href).pathname}`;

/** The lock is held for as long as the page lives. */
function lock(slot: number, options: LockOptions): Promise<boolean> {
  return new Promise((resolve) => {
    const hold = (granted: Lock | null): Promise<never> | undefined => {
      resolve(granted !== null);
      return granted ? new Promise(() => undefined) : undefined;
    };
    navigator.locks.request(`${site()} ${slot}`, options, hold).catch(() => resolve(false));
  });
}

/** Each open tab has a place of its own, so that none overwrites another's work. */
async function claimSlot(): Promise<number> {
  if (!navigator.locks) return 0;
  const last = sessionStorage.getItem(site());
  // After a reload, the page before may still be letting go.
  if (last && (await lock(Number(last), { signal: AbortSignal.timeout(RELEASE_MS) }))) return Number(last);
  for (let slot = 0; slot < 100; slot++) {
    if (!(await lock(slot, { ifAvailable: true }))) continue;
    sessionStorage.setItem(site(), String(slot));
    return slot;
  }
  throw new Error('No place for the work is free');
}

function outcome<Result>(request: IDBRequest<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    request.onsuccess = (): void => resolve(request.result);
    request.onerror = (): void => reject(request.error);
  });
}

async function connect(): Promise<Store> {
  const slot = await claimSlot();
  const opening = indexedDB.open(site());
  opening.onupgradeneeded = (): void => void opening.result.createObjectStore(TABLE);
  const database = await outcome(opening);
  return {
    isSecond: slot > 0,
    async read() {
      const json: unknown = await outcome(database.transaction(TABLE).objectStore(TABLE).get(slot));
      return typeof json === 'string' ? (JSON.parse(json) as Work) : undefined;
    },
    write: (work) =>
      new Promise((resolve, reject) => {
        const change = database.transaction(TABLE, 'readwrite');
        change.objectStore(TABLE).put(JSON.stringify(work), slot);
        change.oncomplete = (): void => resolve();
        change.onabort = (): void => reject(change.error);
        change.commit();
      }),
  };
}

/** Where the browser forbids storage, there is nothing to read and every write of work fails. */
export function openStore(): Promise<Store> {
  return connect().catch((error: unknown) => ({
    isSecond: false,
    read: async () => undefined,
    write: (work) => (work ? Promise.reject(error) : Promise.resolve()),
  }));
}
