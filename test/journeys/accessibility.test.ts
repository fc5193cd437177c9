import type { Screen } from '../../src/taskpane/context/pane-context';
import { screenWords } from '../../src/taskpane/words/common';
import { accessibilityProblems } from '../support/accessibility';
import { describeInBrowser } from '../support/browser';
import { openPane } from './pane';

describeInBrowser('every screen', () => {
  it.each([
    ['light', 'pl'],
    ['dark', 'en'],
  ] as const)(
    'passes axe and fits 320 px: %s, %s',
    async (theme, language) => {
      const { page, pane, grid, list, click, open, see, fill } = await openPane({ theme, language, screen: 'start' });
      await page.emulateMedia({ reducedMotion: 'reduce' });
      expect((await pane.boundingBox())!.width).toBeLessThanOrEqual(321);
      const problems: string[] = [];

      async function check(screen: string) {
        problems.push(...(await accessibilityProblems(page)).map((problem) => `${screen}: ${problem}`));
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
      // Fluent gives the rest of the pane back to screen readers a moment after its dialog closes.
      await pane.getByRole('tablist').nth(1).waitFor();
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
