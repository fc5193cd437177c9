import { dayOf } from '../engine/basics/day';
import { text, type Language, type Text } from '../engine/basics/text';
import { BILL_COLUMNS } from '../functions/money';
import { columnLook, DATE, MONEY, QUANTITY } from '../taskpane/layouts/formats';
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
  [text('Od', 'From'), dayOf(2026, 3, 1), DATE],
  [text('Do', 'To'), dayOf(2026, 3, 31), DATE],
  [text('Energia [kWh]', 'Energy [kWh]'), 12000, QUANTITY],
  [text('Moc umowna [kW]', 'Contracted power [kW]'), 60, QUANTITY],
  [text('Energia mocowa [kWh]', 'Capacity hours [kWh]'), 7000, QUANTITY],
];

const LOOKS = BILL_COLUMNS.map(columnLook);
const BILL_ROWS = 30;

/** The worked example that the playground opens on. */
export function exampleBlock(sheet: string, language: Language): Block {
  const inputs = INPUTS.map((_, index) => `B${index + 4}`).join(',');
  const header = LOOKS.map((): NewCell => ({ style: 'header' }));
  return {
    at: { sheet, row: 0, column: 0 },
    columnWidths: LOOKS.map(({ width }) => width),
    cells: [
      [{ value: WORDS.title[language], style: 'title' }],
      [{ value: WORDS.hint[language], style: 'note' }],
      [],
      ...INPUTS.map(([label, value, format]): NewCell[] => [
        { value: label[language] },
        { value, format, style: 'input' },
      ]),
      [
        { value: WORDS.total[language], style: 'total' },
        { formula: `=TARYFA.OPLATA_DYSTR(${inputs})`, format: MONEY, style: 'total' },
      ],
      [],
      [{ formula: `=TARYFA.RACHUNEK(${inputs})`, style: 'header' }, ...header.slice(1)],
      ...Array.from({ length: BILL_ROWS }, () => LOOKS.map(({ format }) => ({ format }))),
    ],
  };
}
