import axe from 'axe-core';
import type { Page } from 'playwright-core';

/** Fluent's invisible focus guards; they pass the focus on at once. */
const FOCUS_GUARDS = '[data-tabster-dummy]';

/** What axe finds in a part of the page as it now stands, and whether it has to be scrolled sideways. */
export async function accessibilityProblems(page: Page, within = '#pane'): Promise<string[]> {
  if (!(await page.evaluate(() => 'axe' in globalThis))) await page.evaluate(axe.source);
  await page.waitForFunction(() => document.getAnimations().every(({ playState }) => playState !== 'running'));
  const { violations } = await page.evaluate(
    ([part, guards]) =>
      (globalThis as unknown as { axe: typeof axe }).axe.run(
        { include: [[part], ['[role=menu]']], exclude: [[guards]] },
        { resultTypes: ['violations'] },
      ),
    [within, FOCUS_GUARDS],
  );
  const tooWide = await page
    .locator(within)
    .evaluate((root) =>
      [root, ...root.querySelectorAll('[role=tablist], [role=tabpanel] > div > div')].flatMap((box) =>
        box.scrollWidth > box.clientWidth ? `scrolls sideways: ${box.textContent?.slice(0, 60)}` : [],
      ),
    );
  return [
    ...violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id} ${html.slice(0, 120)} ${failureSummary}`),
    ),
    ...tooWide,
  ];
}
