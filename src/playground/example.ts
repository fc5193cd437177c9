import { text, type Language, type Text } from '../engine/text';
import type { Block, NewCell, Value } from '../taskpane/workbook/workbook';

const DATE = 'dd.mm.yyyy';
const MONEY = '#,##0.00 "zł"';
const WHOLE = '#,##0';

const WORDS = {
  title: text('Rachunek za dystrybucję', 'A distribution bill'),
  hint: text(
    'Zmień żółte komórki, a rachunek przeliczy się sam. Inną taryfę wybierzesz w okienku obok.',
    'Change the yellow cells and the bill recalculates. Choose another tariff in the pane.',
  ),
  total: text('Razem netto', 'Total, net'),
};

/** In the order of the arguments of `RACHUNEK`, from cell B4 down. The dates are 1 and 31 July 2023. */
const INPUTS: readonly (readonly [Text, Value, string?])[] = [
  [text('Taryfa', 'Tariff'), 'sopla-2023'],
  [text('Grupa', 'Group'), 'C21'],
  [text('Od', 'From'), 45108, DATE],
  [text('Do', 'To'), 45138, DATE],
  [text('Energia [kWh]', 'Energy [kWh]'), 12000, WHOLE],
  [text('Moc umowna [kW]', 'Contracted power [kW]'), 60, WHOLE],
  [text('Energia mocowa [kWh]', 'In capacity hours [kWh]'), 7000, WHOLE],
];

const BILL_FORMATS = [
  undefined,
  undefined,
  undefined,
  DATE,
  DATE,
  undefined,
  undefined,
  undefined,
  MONEY,
  undefined,
  undefined,
];
const BILL_ROWS = 30;

/** The worked example that the playground opens on. */
export function exampleBlock(sheet: string, language: Language): Block {
  const inputs = INPUTS.map((_, index) => `B${index + 4}`).join(',');
  const header = BILL_FORMATS.map((): NewCell => ({ style: 'header' }));
  return {
    at: { sheet, row: 0, column: 0 },
    columnWidths: [22, 30, 11, 11, 11, 9, 12, 9, 13, 14, 40],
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
      ...Array.from({ length: BILL_ROWS }, () => BILL_FORMATS.map((format) => ({ format }))),
    ],
  };
}
