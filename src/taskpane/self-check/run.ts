import { TaryfaError } from '../../engine/basics/errors';
import { selfCheckMessages as messages } from './words';
import { verbatim, type Text } from '../../engine/basics/text';
import { displayLanguage } from '../../functions/display-language';
import type { Progress, Workbook } from '../workbook/workbook';
import type { Check } from './check';
import { CHECKS } from './checks';
import { Probe } from './probe';

export interface CheckResult {
  readonly name: Text;
  readonly passed: boolean;
  readonly skipped?: boolean;
  /** What was found instead, when the check failed. */
  readonly detail?: Text;
}

async function attempt({ name, row, run }: Check, probe: Probe): Promise<CheckResult> {
  try {
    const label = { value: name[displayLanguage()], style: 'note' } as const;
    await probe.workbook.write({ at: probe.area(`A${row}`), cells: [[label]], columnWidths: [40] });
    return { name, passed: true, skipped: (await run(probe)) === 'skipped' };
  } catch (error) {
    return { name, passed: false, detail: error instanceof TaryfaError ? error.text : verbatim(String(error)) };
  }
}

/**
 * Tries the add-in in the user's own spreadsheet, on a new sheet and a values-only copy of it.
 * A failed check is a result; it rejects only if no sheet can be added.
 */
export async function runSelfCheck(workbook: Workbook, onProgress?: Progress): Promise<CheckResult[]> {
  const probe = new Probe(workbook, await workbook.addSheet(messages.sheet));
  const results: CheckResult[] = [];
  for (const check of CHECKS) {
    results.push(await attempt(check, probe));
    onProgress?.(results.length / CHECKS.length);
  }
  await workbook.select(probe.area('A1'));
  return results;
}
