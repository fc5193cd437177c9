import axe from 'axe-core';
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
      const { page, pane, grid, list, click, tab, see, tool } = await openPane({ theme, language });
      await page.emulateMedia({ reducedMotion: 'reduce' });
      await page.evaluate(axe.source);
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
          [root, ...root.querySelectorAll('[role=tabpanel] > div > div')].some(
            (box) => box.scrollWidth > box.clientWidth,
          ),
        );
        if (tooWide) problems.push(`${screen}: scrolls sideways`);
        const polish =
          language === 'en' && /\p{L}*[ąćęńśźż]\p{L}*/u.exec((await pane.innerText()).replace(/Będziński/, ''));
        if (polish) problems.push(`${screen}: "${polish[0]}" is not English`);
      }

      await check('empty bill');
      await list(/Grupa taryfowa|Tariff group/).selectOption('C22a');
      await click(/Wypełnij przykładem|Fill in an example/);
      await click(/^(Wstaw|Insert)$/);
      await see(/Gotowe|Done/);
      await check('bill');
      await click(/^(Wstaw|Insert)$/);
      await see(/nie są puste|are not empty/);
      await check('dialog');
      await click(/Anuluj|Cancel/);
      await pane.getByRole('tablist').waitFor();
      await click(/Dodaj opcję|Add an option/);
      await check('options');
      await page.getByRole('menuitem', { name: /Straty|Losses/ }).click();
      await pane.getByRole('textbox', { name: /Straty|Losses/ }).fill('x');
      await grid.write('M1', '=TARYFA.TGFI("x",1)');
      await grid.select('M1');
      await see(/Błąd w komórce|The error in/);
      await check('errors');
      await grid.select('A1');
      await click(/Zmień taryfę|Change the tariff/);
      await check('tariffs');

      await tab(/Taryfa|Tariff/);
      await click(/Które grupy|Which groups/);
      await pane.getByRole('textbox', { name: /Moc umowna|Contracted power/ }).fill('60');
      await check('tariff');

      await tab(/Funkcje|Functions/);
      await check('functions');
      await click(/^ENERGIA_STREFY/);
      await click(/Wypełnij przykładem|Fill in an example/);
      await pane.getByRole('table').waitFor();
      await check('function');

      await tab(/Licznik|Meter/);
      await check('meter');
      await click(/Wypróbuj|Try it/);
      await click(/Szczegóły odczytu|How it was read/);
      await see(/Przy mocy|At \d+ kW/);
      await check('analysis');

      await tab(/Więcej|More/);
      await check('more');
      for (const name of [
        /^(Audyt|Invoice audit)/,
        /^Scenari/,
        /^(Przykładowy|Example)/,
        /^(Przekaż|Hand over)/,
        /^(Test|Self-check)/,
      ]) {
        await tool(name);
        await check(name.source);
      }
      await tool(/^(Własna|Your own)/);
      await click(/Utwórz arkusz|Create the sheet/);
      await see(/4 (błędy|errors)/);
      await check('own tariff');
      expect(problems).toEqual([]);
    },
    240_000,
  );
});
