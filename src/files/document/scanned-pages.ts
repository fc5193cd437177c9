import type { Findings } from './findings';
import { MOST_READ_PAGES, MOST_SCANNED_PAGES } from './limits';
import type { Scanner } from './scanner';
import { tooManyScans } from './words';

/** So few pages of a scan are read whole, as searching them would save little. */
const FEW = 4;

/** Glances at each page, then reads those with figures, and the pages around the rates. */
export async function readScannedPages(
  numbers: readonly number[],
  scanner: Scanner,
  findings: Findings,
): Promise<void> {
  const isNamed = !!findings.options.pages;
  if (numbers.length > MOST_SCANNED_PAGES) throw tooManyScans(MOST_SCANNED_PAGES);
  const readsAll = isNamed || findings.pageCount <= FEW;
  const queue = readsAll ? [...numbers] : [];
  for (const [index, number] of readsAll ? [] : numbers.entries()) {
    findings.report('search', number, index / numbers.length);
    if (!(await findings.tried(number, scanner.glance(number)))) continue;
    queue.push(number);
    findings.found.add(number);
  }
  if (queue.length > MOST_READ_PAGES) throw tooManyScans(MOST_READ_PAGES);

  const tables = [...queue];
  let reported = 0;
  for (let index = 0; index < Math.min(queue.length, 2 * MOST_READ_PAGES); index++) {
    const number = queue[index]!;
    const report = (done: number): void =>
      findings.report('scan', number, (reported = Math.max(reported, (index + done) / queue.length)));
    const page = await findings.tried(number, scanner.read(number, report));
    if (page) findings.add(page);
    if (!findings.excerpt().pages.includes(number)) {
      findings.found.delete(number);
      continue;
    }
    findings.found.add(number);
    // The national rates follow the tables in sentences, a heading may precede them, and the title names the operator.
    const around = [number + 1, ...(tables.includes(number) ? [number - 1] : []), 1];
    queue.push(...new Set(around.filter((each) => numbers.includes(each) && !queue.includes(each))));
  }
}
