import type { Locator } from 'playwright-core';
import { openPlayground } from '../support/browser';

type Name = string | RegExp;

/** The playground on an empty sheet, and the pane's controls by the words that a user sees. */
export async function openPane(options: Parameters<typeof openPlayground>[0] = {}) {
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
    const row = (await grid.sheetValues()).findIndex(([first]) => first === label);
    expect(row).toBeGreaterThanOrEqual(0);
    return `B${row + 1}`;
  }

  async function fill(typed: Record<string, string>) {
    for (const [name, value] of Object.entries(typed)) await box(name).fill(value);
  }

  async function tool(name: RegExp) {
    await tab(/Więcej|More/);
    await click(name);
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

  return {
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
