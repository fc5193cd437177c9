import { covers } from '../../../engine/analysis/budget/site-row';
import { dayOf } from '../../../engine/basics/day';
import type { Text } from '../../../engine/basics/text';
import { componentLabels } from '../../../engine/tariff/line-words';
import { tariffReference } from '../../choice/choice';
import { DATE, PERCENT } from '../../layouts/formats';
import { addSection, cellOf, quoted } from '../../layouts/report';
import type { SheetBuilder } from '../../layouts/sheet-builder';
import type { Area, Value } from '../../workbook/workbook';
import { reference } from '../../workbook/address';
import type { Setting, Source } from './source';
import { SCENARIOS, sheetWords as words, startWords } from './words';

/** BUDZET has so many arguments for new tariffs. */
const MOST_NEW_TARIFFS = 5;
const NO_CHANGE = [0, 0, 0];

/** `dated` marks the rates that a real tariff makes known. */
const CHANGES: readonly { option: string; label: Text; dated?: boolean; start?: readonly number[] }[] = [
  { option: 'wolumen', label: words.use },
  { option: 'zmiana', label: words.network, dated: true, start: [0, 0.05, 0.1] },
  ...(['jakosciowa', 'oze', 'kogeneracyjna', 'mocowa'] as const).map((code) => ({
    option: `zmiana.${code}`,
    label: componentLabels[code],
    dated: true,
  })),
  { option: 'zmiana.energia', label: words.energy },
];

export type OptionRow = readonly [name: string, formula: string];

export const OPTION_COUNT = CHANGES.length + 5;

export interface Assumptions {
  readonly year: Area;
  /** The cell of the date, then one for each new tariff, with their labels on the left. */
  readonly tariffs: Area;
  readonly asOn: Area;
  readonly newTariffs: readonly Area[];
  /** What a formula on any sheet passes for last year's tariff. */
  readonly usual: string;
  /** The options of one scenario, or of last year without any. */
  options(scenario?: number): OptionRow[];
}

export function addAssumptions(sheet: SheetBuilder, source: Source, setting: Setting): Assumptions {
  const input = (label: Text, value?: Value, format?: string, note?: Text): Area => {
    const cell = sheet.ahead(1);
    sheet.input(label, { value, format, align: 'right' }, note);
    return cell;
  };
  const wholeYear = { from: dayOf(setting.year, 1, 1), to: dayOf(setting.year, 12, 31) };
  const used = source.tariffs.length > 0 ? source.tariffs : [setting.usual.tariff];
  const lastKnown = Math.min(...used.map((tariff) => (covers(tariff, wholeYear) ? Infinity : tariff.validity.to)));
  const replaced = used.slice(0, MOST_NEW_TARIFFS);

  addSection(sheet, words.assumptions, words.assumptionsNote);
  const year = input(startWords.year, setting.year, '0');
  const usualCell = sheet.ahead(1);
  sheet.otherTariff(startWords.usual, setting.usual);
  const asOn = input(words.asOn, Number.isFinite(lastKnown) ? lastKnown : undefined, DATE, words.asOnNote);
  const newTariffs = replaced.map(({ id }) => input(words.newTariff(id), undefined, undefined, words.newTariffNote));
  const price = reference(input(words.price, undefined, '#,##0.00', words.priceNote));
  const fee = reference(input(words.fee, undefined, '#,##0.00'));

  sheet.add(
    sheet.words(words.changes, 'header'),
    { style: 'header' },
    ...SCENARIOS.map((name) => ({ ...sheet.words(name, 'header'), align: 'right' as const })),
  );
  const changes = CHANGES.map(({ label, dated, start = NO_CHANGE }) => {
    const first = sheet.ahead(2);
    const assumed = quoted(sheet, words.assumed);
    const status = `=IF(${sheet.refer(asOn)}="",${quoted(sheet, words.unused)},${assumed})`;
    sheet.add(
      sheet.words(label),
      {},
      ...start.map((value) => ({ value, format: PERCENT, style: 'input' as const })),
      dated ? { formula: status, style: 'note' } : sheet.words(words.assumed, 'note'),
    );
    return first;
  });

  const day = reference(asOn);
  const options = (scenario?: number): OptionRow[] => {
    const prices: OptionRow[] = [
      ['cena_energii', `IF(${price}="","",${price}/1000)`],
      ['handlowa', `IF(${fee}="","",${fee})`],
    ];
    if (scenario === undefined) return [...prices, ['wynik', '"poprzednio"']];
    return [
      ...prices,
      ['stan_na', `IF(${day}="","",${day})`],
      ['zastepuje', replaced.length > 1 ? `"${replaced.map(({ id }) => id.replaceAll('"', '""')).join(', ')}"` : '""'],
      ['podzial_jakosciowej', '"godziny"'],
      ...CHANGES.map(({ option, dated }, index): OptionRow => {
        const cell = reference(cellOf(changes[index] as Area, 0, scenario));
        return [option, `IF(OR(${dated ? `${day}="",` : ''}${cell}="",${cell}=0),"",${cell})`];
      }),
    ];
  };
  const usual = setting.usual.table ? tariffReference(setting.usual) : reference(usualCell);
  return {
    year,
    tariffs: { ...cellOf(asOn, 0, -1), rows: newTariffs.length + 1, columns: 2 },
    asOn,
    newTariffs,
    usual,
    options,
  };
}
