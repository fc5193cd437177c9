import { breathe } from '../sheet';
import type { Findings } from './findings';
import { range } from './layout/lists';
import { isTable } from './layout/table';
import type { Source } from './source';
import {
  announcesRates,
  countFigures,
  hasHours,
  isLegible,
  mayHoldRates,
  namesNationalRate,
  statesVat,
} from './topics';

/** A scan may carry this much real text: a bulletin's header, or an electronic signature. */
const STAMP = 500;

/** Lays out the pages whose text speaks of rates. @returns The pages that have to be read as pictures. */
export async function readTextPages(source: Source, findings: Findings): Promise<number[]> {
  const named = findings.options.pages;
  const numbers = named ?? range(1, source.pageCount);
  const textOf = async (number: number): Promise<string> => (await findings.tried(number, source.text(number))) ?? '';
  const [pictures, passed]: [number[], number[]] = [[], []];
  let [recognised, wasAnnounced] = [false, false];

  for (const [index, number] of numbers.entries()) {
    findings.report('text', number, index / numbers.length);
    if (index % 10 === 9) await breathe(undefined, 0);
    const text = await textOf(number);
    if (number <= 2) findings.opening[number] = text;
    const hasRates = mayHoldRates(text) || (findings.found.has(number - 1) && countFigures(text) > 0);
    const announces = announcesRates(text);
    const mayBePicture: boolean = text.length < STAMP || announces || wasAnnounced;
    wasAnnounced = announces;
    if (!isLegible(text)) pictures.push(number);
    else if (
      named ||
      hasRates ||
      mayBePicture ||
      number === 1 ||
      statesVat(text) ||
      (hasHours(text) && namesNationalRate(text))
    ) {
      const page = await findings.tried(number, source.content(number));
      if (page) findings.add(page);
      recognised ||= !page;
      const hasTable = findings.pages.get(number)?.blocks.some(isTable);
      if (!page || (page.pictured && !hasTable && (number > 1 || numbers.length <= 2))) pictures.push(number);
      if (hasRates && hasTable) findings.found.add(number);
    } else passed.push(number);
  }

  if (named && !named.includes(1)) findings.opening[1] = await textOf(1);
  // The heading of a table may close the page before it.
  for (const number of passed.filter((each) => findings.found.has(each + 1))) {
    const page = await findings.tried(number, source.content(number));
    if (page) findings.add(page);
  }
  // Text that another program recognised is not trusted even to say where the rates are.
  return [...pictures, ...(recognised ? passed : [])]
    .filter((number) => !findings.damaged.has(number))
    .sort((a, b) => a - b);
}
