// Starts the production page under Microsoft's own office.js, with this file in the place of Excel for Windows.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import type { Metadata } from '../../src/functions/metadata';
import { newPage } from '../support/browser';
import { builtSite } from '../support/built';
import { Book } from './model';
import { batchRunner, type Batch } from './requests';

export const CDN = 'https://appsforoffice.microsoft.com/lib/1/hosted/';
const OFFICE_JS = join(__dirname, '../../node_modules/@microsoft/office-js/dist');

const MESSAGE = {
  functionCall: [1, 1000],
  selectionChanged: [65536, 14],
  activated: [65536, 11],
  changed: [65536, 10],
  visibility: [65536, 65539],
};
const ERROR_CODES: Record<number, string> = { 1: '#N/A', 5: '#DIV/0!', 7: '#VALUE!' };
const WORKBOOK_ID = 'Workbook';

interface HostSettings {
  locale: string;
  background: number;
  hidden: boolean;
  sets: Record<string, string>;
}

interface HostWindow {
  runBatch(body: string): Promise<string>;
  sendMessage(entry: unknown[]): void;
}

/** Runs in the page before office.js, which finds its host in `window.external`. */
function defineHost({ locale, background, hidden, sets }: HostSettings) {
  const page = globalThis as unknown as HostWindow;
  const safeArray = (items: unknown[]) => ({ toArray: () => items, dimensions: () => 1 });
  const context = {
    GetAppType: () => 1,
    GetSolutionRef: () => 'taryfa',
    GetAppVersionMajor: () => 16,
    GetAppVersionMinor: () => 1,
    GetAppUILocale: () => locale,
    GetAppDataLocale: () => locale,
    GetDocUrl: () => '',
    GetAppCapabilities: () => 0,
    GetActivationMode: () => 1,
    GetControlIntegrationLevel: () => 0,
    GetSolutionToken: () => '',
    GetHostFullVersion: () => '16.0.17000.20000',
    GetSupportedMatrix: () => JSON.stringify(sets),
    GetOfficeThemeInfo: () => JSON.stringify({ bodyBackgroundColor: background }),
    GetInitialDisplayMode: () => (hidden ? 1 : 2),
    GetSettings: () => ({ Read() {} }),
  };
  const external = {
    GetHostInfo: () => `Excel$Win32$16.01$${locale}$$$$3`,
    GetContext: () => context,
    GetLoggingAllowed: () => false,
    RegisterEvent(
      id: number,
      _target: string,
      handler: (id: number, payload: unknown) => void,
      done: (status: number) => void,
    ) {
      if (id === 33) page.sendMessage = (entry) => handler(id, safeArray([safeArray(entry)]));
      done(0);
    },
    Execute(_id: number, [request]: string[][], done: (response: unknown) => void) {
      void page.runBatch(request![4]!).then((body) => done(safeArray([0, safeArray([200, safeArray([]), body])])));
    },
  };
  Object.defineProperty(globalThis, 'external', { value: external, writable: true });
}

/** Office.js refuses an API that is newer than the host says it has, so the host has just what the manifest demands. */
function manifestSets() {
  const manifest = readFileSync(join(builtSite(), 'manifest.xml'), 'utf8');
  const sets = [...manifest.matchAll(/<Set Name="(\w+)" MinVersion="([\d.]+)"/g)].map(([, name, version]) => [
    name!.toLowerCase(),
    version!,
  ]);
  return { ...Object.fromEntries(sets), customfunctions: '1.7' };
}

/** Answers for Microsoft's server from node_modules, without the telemetry files. */
export async function serveOfficeJs(page: Page) {
  await page.route(`${CDN}**`, (route) => {
    const name = new URL(route.request().url()).href.slice(CDN.length);
    const path = join(OFFICE_JS, name);
    return /telemetry/i.test(name) || !existsSync(path) ? route.abort() : route.fulfill({ path });
  });
}

export async function openExcel({ locale = 'pl-PL', background = 0xffffff, hidden = false } = {}) {
  const book = new Book();
  const waiting: ((result: unknown) => void)[] = [];
  const runBatch = batchRunner(book, {
    SetInvocationArrayResults(results: [id: number, succeeded: boolean, value: unknown, code: number][]) {
      for (const [id, succeeded, value, code] of results)
        waiting[id]!(succeeded ? value : { error: ERROR_CODES[code], message: value });
    },
  });
  const metadata = JSON.parse(readFileSync(join(builtSite(), 'functions.json'), 'utf8')) as Metadata;

  const page = await newPage({ width: 320, height: 800 });
  await serveOfficeJs(page);
  const fetched: string[] = [];
  page.on('request', (request) => request.url().startsWith(CDN) || fetched.push(new URL(request.url()).pathname));
  await page.exposeFunction('runBatch', (body: string) => JSON.stringify(runBatch(JSON.parse(body) as Batch)));
  await page.addInitScript(defineHost, { locale, background, hidden, sets: manifestSets() });
  await page.goto('taskpane.html');
  await page.waitForFunction(() => 'sendMessage' in globalThis);
  await (hidden ? page.getByText('Kliknij tutaj') : page.getByRole('tablist').first()).waitFor();

  const send = (kind: keyof typeof MESSAGE, message: unknown, target = WORKBOOK_ID) =>
    page.evaluate(
      (entry) => (globalThis as unknown as HostWindow).sendMessage(entry),
      [...MESSAGE[kind], target, JSON.stringify(message), '', false],
    );

  return {
    page,
    book,
    /** The paths of the site that the page has asked for. */
    fetched,
    setShown: (shown: boolean) => send('visibility', { visibility: shown ? 'Visible' : 'Hidden' }, ''),
    fire: (event: 'selectionChanged' | 'activated' | 'changed') =>
      send(event, { address: 'A1', worksheetId: book.active.Id }),

    /** Shapes the arguments as functions.json tells Excel to, and calls through Microsoft's dispatcher. */
    async call(id: string, given: readonly unknown[], address = 'Arkusz1!A1') {
      const values = metadata.functions
        .find((entry) => entry.id === id)!
        .parameters.map(({ dimensionality, type }, index) => {
          const value = given[index] ?? null;
          if (value === null || Array.isArray(value)) return value;
          return dimensionality === 'matrix' ? [[value]] : type === 'string' ? String(value) : value;
        });
      const result = new Promise((resolve) => waiting.push(resolve));
      await send('functionCall', [waiting.length - 1, id, values, address, 0]);
      return result;
    },
  };
}
