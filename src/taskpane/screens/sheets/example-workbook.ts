import type { Day } from '../../../engine/basics/day';
import { readProfile } from '../../../engine/meter/read-profile';
import { bundledChoice } from '../../choice/choice';
import { defaultTariff, groupOrDefault } from '../../choice/defaults';
import { inputsOf } from '../../forms/entries';
import { rowsOf } from '../../forms/outcome';
import { changesForm, RATE_RISE } from '../../forms/scenario';
import { insertAudit } from '../../layouts/audit';
import { calculationLayout } from '../../layouts/calculation';
import { insertOnNewSheet, type Target } from '../../layouts/insert';
import { scenarioLayout } from '../../layouts/scenario';
import { screenWords } from '../../words/common';
import type { Progress } from '../../workbook/workbook';
import { sampleBill } from '../bill/sample';
import { billWords } from '../bill/words';
import { analyse } from '../meter/analysis';
import { writeAnalysis } from '../meter/analysis-sheets';
import { cleanProfile } from '../meter/clean-profile';
import { meterForm } from '../meter/meter-form';
import { sampleData } from '../meter/sample-profile';
import { sampleInvoices } from './sample-invoices';

const GROUP = 'C22a';
const MONTHS = 3;

/** On the tariff in force, whichever is chosen in the pane. */
export async function buildExample({ workbook, language }: Target, today: Day, onProgress?: Progress): Promise<void> {
  const tariff = defaultTariff(today);
  const choice = bundledChoice(tariff);
  const target = { workbook, language, choice };
  const group = groupOrDefault(tariff, GROUP);
  const bill = sampleBill(choice, group.name, today);
  const result = bill.declaration.evaluate(inputsOf(bill), language);
  const first = await insertOnNewSheet(target, {
    name: screenWords.bill,
    layout: (place) => calculationLayout(place, billWords.title, bill, result),
  });
  onProgress?.(1 / 4);
  await insertAudit(target, sampleInvoices(bill, language));
  onProgress?.(2 / 4);
  await insertOnNewSheet(target, {
    name: screenWords.scenario,
    layout: (place) => scenarioLayout(place, bill, changesForm(bill, RATE_RISE), rowsOf(result)),
  });
  onProgress?.(3 / 4);

  const { grid, answers } = sampleData(tariff, group, today, MONTHS);
  const clean = cleanProfile(readProfile(grid), language);
  const form = meterForm(choice, group.name, clean, { answers, added: [] });
  await writeAnalysis(target, analyse(form, clean, language), clean);
  await workbook.select({ sheet: first, row: 0, column: 0 });
}
