import axe from 'axe-core';
import type { Screen } from '../../src/taskpane/context/pane-context';
import { screenWords } from '../../src/taskpane/words/common';
import { describeInBrowser } from '../support/browser';
import { openPane } from './pane';

/** Fluent's invisible focus guards; they pass the focus on at once. */
const FOCUS_GUARDS = '[data-tabster-dummy]';

describeInBrowser('every screen', () => {
  it.each([
    ['light', 'pl'],
    ['dark', 'en'],
  ] as const)(
    'passes axe and fits 320 px: %s, %s',
    async (theme, language) => {
      const { page, pane, grid, list, click, open, see, fill } = await openPane({ theme, language, screen: 'start' });
      await page.emulateMedia({ reducedMotion: 'reduce' });
      await page.evaluate(axe.source);
      expect((await pane.boundingBox())!.width).toBeLessThanOrEqual(321);
      const problems: string[] = [];

      async function check(screen: string) {
        await page.waitForFunction(() => document.getAnimations().every(({ playState }) => playState !== 'running'));
        const { violations } = await page.evaluate(
          (guards) =>
            (globalThis as unknown as { axe: typeof axe }).axe.run(
              { include: [['#pane'], ['[role=menu]']], exclude: [[guards]] },
              { resultTypes: ['violations'] },
            ),
          FOCUS_GUARDS,
        );
        problems.push(
          ...violations.flatMap(({ id, nodes }) =>
            nodes.map(({ html, failureSummary }) => `${screen}: ${id} ${html.slice(0, 120)} ${failureSummary}`),
          ),
        );
        const tooWide = await pane.evaluate((root) =>
          [root, ...root.querySelectorAll('[role=tablist], [role=tabpanel] > div > div')].some(
            (box) => box.scrollWidth > box.clientWidth,
          ),
        );
        if (tooWide) problems.push(`${screen}: scrolls sideways`);
        const polish =
          language === 'en' && /\p{L}*[ąćęńśźż]\p{L}*/u.exec((await pane.innerText()).replace(/Będziński/, ''));
        if (polish) problems.push(`${screen}: "${polish[0]}" is not English`);
      }

      for (const screen of Object.keys(screenWords) as Screen[]) {
        await open(screen);
        await check(screen);
      }

      await open('start');
      await pane.getByRole('searchbox').fill(language === 'pl' ? 'bierna' : 'reactive');
      await check('search');

      await open('bill');
      await list(/Grupa taryfowa|Tariff group/).selectOption('C22a');
      await click(/Wypełnij przykładem|Fill in an example/);
      await click(/^(Wstaw|Insert)$/);
      await see(/Gotowe|Done/);
      await check('filled bill');
      await click(/^(Wstaw|Insert)$/);
      await see(/nie są puste|are not empty/);
      await check('dialog');
      await click(/Anuluj|Cancel/);
      await click(/Dodaj opcję|Add an option/);
      await check('options');
      await click(/^(Straty w|Losses in)/);
      await pane.getByRole('textbox', { name: /Straty|Losses/ }).fill('x');
      await grid.write('M1', '=TARYFA.TGFI("x",1)');
      await grid.select('M1');
      await see(/Błąd w komórce|The error in/);
      await check('errors');
      await grid.select('A1');

      await open('tariffs');
      await click(/sopla-2023/);
      await open('bill');
      await click(/^(Usuń: Straty|Remove: Losses)/);
      await fill({ [language === 'pl' ? 'Od' : 'From']: '1.01.2030' });
      await see(/Przelicz go|Re-price it/);
      await see(/obejmuje tylko|covers only/);
      await check('expired tariff');

      await open('functions');
      await click(/^ENERGIA_STREFY/);
      await click(/Wypełnij przykładem|Fill in an example/);
      await pane.getByRole('table').waitFor();
      await check('function');

      await open('meter');
      await click(/Wypróbuj|Try it/);
      await pane.locator('.recharts-surface').first().waitFor();
      await check('analysis');
      expect(problems).toEqual([]);
    },
    240_000,
  );
});
