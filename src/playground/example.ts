import { dayOf } from '../engine/basics/day';
import { text, type Language, type Text } from '../engine/basics/text';
import { findDeclaration } from '../functions/call';
import { BILL_COLUMNS } from '../functions/money';
import { columnLook, DATE, MONEY, QUANTITY } from '../taskpane/layouts/formats';
import { callFormula } from '../taskpane/layouts/sheet-builder';
import type { Block, NewCell, Value } from '../taskpane/workbook/workbook';

const WORDS = {
  title: text('Rachunek za dystrybucję', 'A distribution bill'),
  hint: text(
    'Zmień wyróżnione komórki, a rachunek przeliczy się sam. Własny rachunek wstawisz z okienka obok.',
    'Change the shaded cells and the bill recalculates. Insert a bill of your own from the pane.',
  ),
  total: text('Razem netto', 'Total, net'),
};

/** In the order of the arguments of `RACHUNEK`, from cell B4 down. */
const INPUTS: readonly (readonly [Text, Value, string?])[] = [
  [text('Taryfa', 'Tariff'), 'pge-2026'],
  [text('Grupa', 'Group'), 'C21'],
  [text('Od', 'From'), dayOf(2026, 11, 1), DATE],
  [text('Do', 'To'), dayOf(2026, 11, 30), DATE],
  [text('Energia [kWh]', 'Energy [kWh]'), 12000, QUANTITY],
  [text('Moc umowna [kW]', 'Contracted power [kW]'), 60, QUANTITY],
  [text('Energia mocowa [kWh]', 'Capacity hours [kWh]'), 7000, QUANTITY],
];

const BILL_ROWS = 30;

/** The worked example that the playground opens on. */
export function exampleBlock(sheet: string, language: Language): Block {
  const bill = findDeclaration('RACHUNEK');
  const cells = INPUTS.map((_, index) => `B${index + 4}`);
  const passed = Object.fromEntries(bill.parameters.map(({ name }, index) => [name, cells[index]]));
  const lines = `=${callFormula(bill, { ...passed, opcje: '"etykiety=tak"' })}`;
  const looks = BILL_COLUMNS.filter((name) => bill.labels?.[name] !== null).map(columnLook);
  return {
    at: { sheet, row: 0, column: 0 },
    columnWidths: looks.map(({ width }) => width),
    cells: [
      [{ value: WORDS.title[language], style: 'title' }],
      [{ value: WORDS.hint[language], style: 'note' }],
      [],
      ...INPUTS.map(([label, value, format]): NewCell[] => [
        { value: label[language] },
        { value, format, style: 'input', align: 'right' },
      ]),
      [
        { value: WORDS.total[language], style: 'answer' },
        { formula: `=TARYFA.OPLATA_DYSTR(${cells.join(',')})`, format: MONEY, style: 'answer' },
      ],
      [],
      looks.map(({ align }, column): NewCell => ({ style: 'header', align, ...(column === 0 && { formula: lines }) })),
      ...Array.from({ length: BILL_ROWS }, () => looks.map(({ format }) => ({ format }))),
    ],
  };
}
