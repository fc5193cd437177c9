import { dayOf } from '../../engine/basics/day';
import { componentLabels } from '../../engine/tariff/line-words';
import type { Tariff } from '../../engine/tariff/model';
import { writeTable } from '../../engine/tariff/table/table-writer';
import { type Column, COLUMNS, FORMAT_VERSION, HEADING_CODES, type RateCode } from '../../engine/tariff/vocabulary';
import type { Language, Text } from '../../engine/basics/text';
import { parseDate } from '../../engine/basics/typed-date';
import { findDeclaration } from '../../functions/call';
import { FINDING_COLUMNS } from '../../functions/declarations/preparing';
import { templateWords } from '../words/own-tariff';
import type { NewCell, Value } from '../workbook/workbook';
import { DATE } from './formats';
import { callFormula, type Layout, type Place, SheetBuilder } from './sheet-builder';

/** Leaves room to add rows, and keeps the table under the 10,000 cells that Excel on the web may limit a call to. */
export const TABLE_ROWS = 800;

const COPY_WIDTHS = [10, 18, 20, 14, 26, 22, 11, 11, 11, 11, 36, 8];
const TEMPLATE_WIDTHS = [9, 8, 18, 13, 9, 14, 11, 11, 11, 10, 36, 8];
const FINDING_WIDTHS = [3, 12, 12, 12, 8, 70, 11];

const TRANSITIONAL_END = dayOf(2025, 12, 31);

type Line = Partial<Record<Column, Value | NewCell>>;

function cellsOf(line: Line): NewCell[] {
  return COLUMNS.map((column) => {
    const cell = line[column] ?? {};
    return typeof cell === 'object' ? cell : { value: cell };
  });
}

/** The table starts in A1, so that a finding's row number is the sheet's. Its live check stands to the right. */
function tableLayout(place: Place, rows: readonly NewCell[][], widths: readonly number[]): Layout {
  const sheet = new SheetBuilder(place, [...widths, ...FINDING_WIDTHS]);
  const table = sheet.refer(sheet.ahead(0, Math.max(TABLE_ROWS, rows.length + 1), COLUMNS.length));
  const formula = `=${callFormula(findDeclaration('SPRAWDZ'), { taryfa: table })}`;
  const findings = FINDING_COLUMNS.map((_, column): NewCell => ({ style: 'header', ...(column === 0 && { formula }) }));
  sheet.add(...COLUMNS.map((value): NewCell => ({ value, style: 'header' })), {}, ...findings);
  for (const row of rows) sheet.add(...row);
  return sheet.layout();
}

function templateLines(group: string, zones: readonly string[], language: Language): Line[] {
  const blank: NewCell = { style: 'input' };
  const note = (words: Text): NewCell => ({ value: words[language], style: 'note' });
  const heading = (kod: string, wartosc: Line['wartosc'], opis?: Text): Line => ({
    rodzaj: 'taryfa',
    kod,
    wartosc,
    opis: opis && note(opis),
  });
  const rate = (kod: RateCode, jednostka: string, strefa = ''): Line => ({
    rodzaj: 'stawka',
    grupa: group,
    kod,
    strefa,
    wartosc: blank,
    jednostka,
    opis: note(componentLabels[kod]),
  });
  const fixedUnit = /^g/i.test(group) ? 'zł/m-c' : 'zł/kW/m-c';
  return [
    { rodzaj: note(templateWords.howTo) },
    heading('format', FORMAT_VERSION),
    heading('id', 'wlasna'),
    heading('operator', blank, templateWords.operator),
    heading('poczatek', { ...blank, format: DATE }, templateWords.first),
    heading('koniec', { ...blank, format: DATE }, templateWords.last),
    {},
    { rodzaj: note(templateWords.rates) },
    rate('sieciowa_stala', fixedUnit),
    ...(zones.length > 0 ? zones : ['']).map((zone) => rate('sieciowa_zmienna', 'zł/kWh', zone)),
    rate('jakosciowa', 'zł/kWh'),
    rate('abonamentowa', 'zł/m-c'),
    {},
    { rodzaj: note(templateWords.optional) },
    {
      ...rate('przejsciowa', fixedUnit),
      rodzaj: '#stawka',
      do: { value: TRANSITIONAL_END, format: DATE },
      opis: note(templateWords.transitional),
    },
    ...zones.map((strefa) => ({
      rodzaj: '#strefa',
      grupa: group,
      strefa,
      wartosc: blank,
      opis: note(templateWords.hours),
    })),
    {},
    { rodzaj: note(templateWords.more) },
  ];
}

/** The rows of one group, with its rates left for the user to fill in. `zones` is empty for a one-zone group. */
export function templateLayout(place: Place, group: string, zones: readonly string[]): Layout {
  return tableLayout(place, templateLines(group, zones, place.language).map(cellsOf), TEMPLATE_WIDTHS);
}

/** As values, and under an id of its own, so that an edited copy cannot pass for the original. */
export function copyLayout(place: Place, tariff: Tariff): Layout {
  const dated = (cell: Value | undefined): NewCell => ({ value: parseDate(cell) ?? '', format: DATE });
  const lines = writeTable(tariff)
    .slice(1)
    .map((row): Line => {
      const line = Object.fromEntries(COLUMNS.map((column, index) => [column, row[index]]));
      const heading = line.rodzaj === 'taryfa' ? String(line.kod) : '';
      const value =
        HEADING_CODES[heading] === 'date'
          ? dated(line.wartosc)
          : { value: heading === 'id' ? `${tariff.id}-kopia` : line.wartosc };
      return { ...line, od: dated(line.od), do: dated(line.do), wartosc: { ...value, style: 'input' } };
    });
  return tableLayout(place, lines.map(cellsOf), COPY_WIDTHS);
}
