import type { Locator } from 'playwright-core';
import { keyOf } from '../../src/engine/basics/spelling';
import { type Job, jobOf, JOBS } from '../../src/taskpane/context/jobs';
import type { Screen } from '../../src/taskpane/context/pane-context';
import { openPlayground } from '../support/browser';

type Name = string | RegExp;

/** The playground on an empty sheet, and the pane's controls by the words that a user sees. */
export async function openPane({
  screen = 'bill',
  ...options
}: Parameters<typeof openPlayground>[0] & { screen?: Screen } = {}) {
  const { page, pane, grid } = await openPlayground({ example: false, ...options });
  const button = (name: Name) => pane.getByRole('button', { name, exact: true });
  const box = (name: Name) => pane.getByRole('textbox', { name, exact: true });
  const list = (name: Name) => pane.getByRole('combobox', { name, exact: true });
  const click = (name: Name) => button(name).click();
  const tab = (name: Name) => pane.getByRole('tab', { name, exact: true }).click();
  const see = (words: Name, within: Locator = pane) =>
    within.getByText(words).filter({ visible: true }).first().waitFor();

  /** The cell beside a label in column A of the open sheet. */
  async function beside(label: string) {
    const row = (await grid.sheetValues()).findIndex(([first]) => keyOf(first) === keyOf(label));
    expect(row).toBeGreaterThanOrEqual(0);
    return `B${row + 1}`;
  }

  async function fill(typed: Record<string, string>) {
    for (const [name, value] of Object.entries(typed)) await box(name).fill(value);
  }

  /** Goes to any screen as a user would: by its tabs, or from the start page. */
  async function open(wanted: Screen) {
    const name = jobOf(wanted);
    const job: Job = JOBS[name];
    await pane.locator(`[data-job=${name}]`).click();
    if (job.screens.length > 1) await pane.locator(`[data-screen=${wanted}]`).click();
    else if (wanted === 'tariffs') await click(/Zmień taryfę|Change the tariff/);
    else if (wanted !== name) await pane.locator(`[data-item=${wanted}]`).click();
    await pane.locator(`[data-panel=${wanted}]`).waitFor();
  }

  /** An entry of the start page. */
  async function tool(name: RegExp) {
    await open('start');
    await click(name);
  }

  async function addOption(label: string) {
    await click(/Dodaj opcję|Add an option/);
    await pane
      .getByRole('group', { name: /Opcje do dodania|Options to add/ })
      .getByRole('button', { name: label, exact: true })
      .click();
  }

  async function chooseTariff(id: string) {
    await click('Zmień taryfę');
    await pane.getByRole('searchbox').fill(id);
    await click(new RegExp(id));
    await button('Zmień taryfę').waitFor();
  }

  /** The bill of the README, which comes to 4761,72 zł. */
  async function typeJulyBill() {
    await chooseTariff('sopla-2023');
    await list('Grupa taryfowa').selectOption('C21');
    await fill({ Od: '1.07.2023', Do: '31.07.2023', Energia: '12 000', 'Moc umowna': '60', 'Energia mocowa': '7000' });
    await see('4 761,72 zł');
  }

  async function insertJulyBill() {
    await typeJulyBill();
    await click('Wstaw');
    await see('Gotowe');
  }

  if (screen !== 'start') await open(screen);
  return {
    open,
    addOption,
    page,
    pane,
    grid,
    button,
    box,
    list,
    click,
    tab,
    see,
    beside,
    fill,
    tool,
    chooseTariff,
    typeJulyBill,
    insertJulyBill,
  };
}
