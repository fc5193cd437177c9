import type { Language } from '../../../engine/basics/text';
import { type Choice, tariffKey, type TariffSource } from '../../choice/choice';
import { nextSuffix, suffixesOf } from '../../choice/names';
import { sameCorner } from '../../choice/own-tariffs';
import { tariffCellContent } from '../../choice/sheet-tariffs';
import { cellOf } from '../../layouts/report';
import type { Area, Progress, Value, Workbook } from '../../workbook/workbook';
import { BUDGET_NAME, newTariffName, tariffCellsName } from './names';
import { reportSheet } from './report-sheet';
import type { Setting, Source } from './source';
import { SCENARIOS, sheetWords } from './words';
import { spillsOf, STRIDE, workingBlocks } from './workings';

/** A budget as its sheets now stand. */
export interface Budget {
  readonly name: string;
  readonly asOn: Value;
  readonly asOnCell: Area;
  readonly newTariffs: readonly { readonly label: string; readonly key: string; readonly cell: Area }[];
  /** For each scenario, what BUDZET gives for the bridge, without the header. */
  readonly bridges: readonly (readonly (readonly Value[])[])[];
  /** Why a scenario has no result, where Excel has said. */
  readonly failures: readonly (string | undefined)[];
}

/** Returns the name of the sheet to read. */
export async function createBudget(setting: Setting, source: Source, onProgress?: Progress): Promise<string> {
  const { workbook, language } = setting;
  const name = BUDGET_NAME + nextSuffix(await workbook.names(), BUDGET_NAME);
  const report = await workbook.addSheet(`${sheetWords.report[language]} ${setting.year}`);
  const workings = await workbook.addSheet(sheetWords.workings[language]);
  const { block, assumptions } = reportSheet({ report, workings }, source, setting);
  // A formula must find its names already there.
  for (const [place, cell] of assumptions.newTariffs.entries())
    await workbook.setName(newTariffName(name, place), cell);
  await workbook.write(block, onProgress);
  for (const part of workingBlocks(workings, assumptions, source, name, language)) await workbook.write(part);
  await workbook.setName(tariffCellsName(name), assumptions.tariffs);
  await workbook.setName(name, { ...spillsOf(workings, 0).bridge, columns: STRIDE * SCENARIOS.length });
  await workbook.select(block.at);
  return report;
}

/** The budget on the open sheet, or else the latest. */
export async function findBudget(workbook: Workbook, own: readonly Choice[]): Promise<Budget | undefined> {
  const { sheet } = (await workbook.selection()).area;
  const found = [];
  for (const suffix of suffixesOf(await workbook.names(), BUDGET_NAME)) {
    const name = BUDGET_NAME + suffix;
    const [results, cells] = [await workbook.namedArea(name), await workbook.namedArea(tariffCellsName(name))];
    if (results && cells) found.push({ name, results, cells });
  }
  const chosen = found.find(({ results, cells }) => results.sheet === sheet || cells.sheet === sheet) ?? found.at(-1);
  if (!chosen) return undefined;
  const { name, results, cells } = chosen;
  await workbook.calculated(results);
  const [header = [], ...rows] = await workbook.read(results);
  const [[, asOn = ''] = [], ...tariffRows] = await workbook.read(cells);
  const newTariffs = [];
  for (const [place, [label = '', typed = '']] of tariffRows.entries()) {
    const table = await workbook.namedArea(newTariffName(name, place));
    const listed = own.find((each) => table && each.table && sameCorner(each.table, table));
    const key = listed ? tariffKey(listed) : String(typed);
    newTariffs.push({ label: String(label), key, cell: cellOf(cells, place + 1, 1) });
  }
  const failures = [];
  for (const place of SCENARIOS.keys()) {
    const failed = String(header[place * STRIDE]).startsWith('#');
    failures.push(failed ? await workbook.errorMessage(cellOf(results, 0, place * STRIDE)) : undefined);
  }
  const bridges = SCENARIOS.map((_, place) => rows.map((row) => row.slice(place * STRIDE, (place + 1) * STRIDE)));
  return { name, asOn, asOnCell: cellOf(cells, 0, 1), newTariffs, bridges, failures };
}

export async function chooseNewTariff(
  { workbook, language }: { workbook: Workbook; language: Language },
  { name, newTariffs }: Budget,
  place: number,
  tariff: TariffSource = { input: '' },
): Promise<void> {
  const cell = newTariffs[place]?.cell;
  if (!cell) return;
  const alias = newTariffName(name, place);
  const content = tariffCellContent(tariff, language);
  await workbook.write({ at: cell, cells: [[content]] });
  if (tariff.name) await workbook.setAlias(alias, tariff.name, { cell, text: String(content.value) });
  else await workbook.setName(alias, tariff.table ?? cell);
}
