// npx tsx test/files/document/trial.ts pdf|scan FIRST LAST
// Imports the invented tariffs of those seeds, and prints how many rates came right, missing and wrong.
import { nodeReaders as readers } from '../../../src/cli/import-readers';
import { readDocument } from '../../../src/files/document/read-document';
import { inventedTariff, randomOf } from './invented';
import { flawsOf, pdfOfPictures, picturesOf } from './scanned';
import { scoreOf } from './score';
import { styleOf, typeset } from './typeset';

async function trial(kind: string, first: number, last: number) {
  const total = { right: 0, missing: 0, wrong: [] as string[] };
  for (let seed = first; seed <= last; seed++) {
    const random = randomOf(seed);
    const [{ parts, rates }, style, flaws] = [inventedTariff(random), styleOf(random), flawsOf(random)];
    let bytes = await typeset(parts, kind === 'scan' ? { ...style, breaksTables: false } : style);
    if (kind === 'scan')
      bytes = await (await pdfOfPictures(await picturesOf(bytes, flaws, random, readers), flaws.dpi)).save();
    const { right, missing, wrong } = scoreOf((await readDocument(bytes, { readers })).grid, rates);
    total.right += right;
    total.missing += missing.length;
    total.wrong.push(...wrong.map((rate) => `seed ${seed}: ${rate}`));
  }
  return total;
}

const [kind = 'pdf', first = 1, last = first] = process.argv.slice(2);
void trial(kind, Number(first), Number(last)).then((total) => console.log(JSON.stringify(total)));
