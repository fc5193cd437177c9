// Journeys through the built playground in a real browser:
//
//   describeInBrowser('a journey', () => {
//     it('bills', async () => {
//       const { pane, grid } = await openPlayground({ example: false });
//       await pane.getByRole('button', { name: 'Wstaw' }).click();
//       await grid.write('B8', 13000);
//       await grid.expectValue('B11', 4761.72);
//     });
//   });
//
// The site comes from dist/, or from the folder that TARYFA_DIST names. TARYFA_BROWSER names the browser's executable.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser, type BrowserContext, type Page } from 'playwright-core';
import { serveSite, type Site } from '../../src/cli/serve-site';
import { builtSite } from './built';
import { gridOn } from './browser-grid';

const NO_BROWSER = 'No Chrome, Edge or Chromium was found. Install one, or set TARYFA_BROWSER to its executable.';
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

function findBrowser() {
  const { TARYFA_BROWSER, PATH = '', PROGRAMFILES, LOCALAPPDATA, 'PROGRAMFILES(X86)': PROGRAMFILES_X86 } = process.env;
  const under = (folders: (string | undefined)[], names: string[]) =>
    folders.flatMap((folder) => (folder ? names.map((name) => join(folder, name)) : []));
  const usual = [
    ...under(PATH.split(delimiter), [
      'chromium',
      'google-chrome',
      'google-chrome-stable',
      'microsoft-edge',
      'chromium-browser',
    ]),
    ...under(
      ['/Applications'],
      ['Google Chrome', 'Microsoft Edge', 'Chromium'].map((name) => `${name}.app/Contents/MacOS/${name}`),
    ),
    ...under(
      [PROGRAMFILES, PROGRAMFILES_X86, LOCALAPPDATA],
      ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'],
    ),
  ];
  return (TARYFA_BROWSER ? [TARYFA_BROWSER] : usual).find((path) => existsSync(path));
}

let running: { browser: Browser; site: Site };
let problems: string[] = [];
const kept = new Set<BrowserContext>();

/** `describe` with a browser and the site around it. An uncaught error in a page, or a request to another host, fails the test. */
export function describeInBrowser(name: string, tests: () => void) {
  const executablePath = findBrowser();
  if (!executablePath) {
    if (process.env.CI) throw new Error(NO_BROWSER);
    process.stderr.write(`SKIPPED "${name}". ${NO_BROWSER}\n`);
    return describe.skip(name, tests);
  }
  describe(name, () => {
    beforeAll(async () => {
      const folder = builtSite();
      const browser = await chromium.launch({ executablePath, args: FLAGS });
      running = { browser, site: await serveSite(folder, 0) };
    });
    afterEach(async () => {
      await Promise.all(
        running.browser
          .contexts()
          .filter((context) => !kept.has(context))
          .map((context) => context.close()),
      );
      const found = problems;
      problems = [];
      expect(found).toEqual([]);
    });
    afterAll(() => Promise.all([running?.browser.close(), running?.site.close()]));
    tests();
  });
}

/** An empty page, closed after the test, that can reach nothing but the site. Relative addresses are the site's. */
export async function newPage(viewport = { width: 1400, height: 900 }): Promise<Page> {
  const { browser, site } = running;
  const context = await browser.newContext({ baseURL: site.url, viewport, locale: 'pl-PL', reducedMotion: 'reduce' });
  context.setDefaultTimeout(30_000);
  await context.route(
    (url) => !url.href.startsWith(site.url),
    (route) => {
      problems.push(`A request to ${route.request().url()}`);
      return route.abort();
    },
  );
  const page = await context.newPage();
  page.on('pageerror', (error) => problems.push(error.stack ?? error.message));
  return page;
}

/** Opens a page once for all the tests that ask for it, as starting the grid is most of what a short test costs. */
export function shared<Opened extends { page: Page }>(open: () => Promise<Opened>) {
  let opened: Opened | undefined;
  return async () => {
    opened ??= await open();
    kept.add(opened.page.context());
    return opened;
  };
}

interface PlaygroundOptions {
  language?: 'pl' | 'en';
  theme?: 'light' | 'dark';
  /** `false` opens on an empty sheet, in place of the worked example. */
  example?: boolean;
  /** The pane is 320 px wide in a window narrower than 1500 px. */
  viewport?: { width: number; height: number };
}

export async function openPlayground({
  language = 'pl',
  theme = 'light',
  example = true,
  viewport,
}: PlaygroundOptions = {}) {
  const page = await newPage(viewport);
  await page.goto(`?lang=${language}&theme=${theme}${example ? '' : '&sheet=empty'}`);
  await page.waitForFunction(() => 'workbook' in globalThis, undefined, { timeout: 60_000 });
  return { page, pane: page.locator('#pane'), grid: gridOn(page) };
}
