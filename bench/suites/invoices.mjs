import assert from 'node:assert/strict';
import { strToU8, zipSync } from 'fflate';
import { require } from 'tsx/cjs/api';
import { bar, time } from '../report.mjs';
import { ratio } from '../timing.mjs';

const { readInvoices } = require('../../src/files/ksef/read-invoices.ts', import.meta.url);
const { invoiceTable } = require('../../src/files/ksef/invoice-table.ts', import.meta.url);
const { invoiceXml, FACTS } = require('../../test/support/ksef.ts', import.meta.url);

const ROUNDS = 5;

function archiveOf(count) {
  const invoice = (index) =>
    invoiceXml({ number: `F/${index}`, facts: { ...FACTS, 'Nr PPE': `590${String(index).padStart(15, '0')}` } });
  const bytes = zipSync(
    Object.fromEntries(Array.from({ length: count }, (_, index) => [`${index}.xml`, strToU8(invoice(index))])),
  );
  return { count, name: 'ksef.zip', size: bytes.length, load: async () => bytes };
}

/** The lesser of processor and wall time, as for the other suites, but of work that awaits. */
async function millisecondsFor(archive, calls) {
  const [processor, wall] = [process.cpuUsage(), performance.now()];
  for (let call = 0; call < calls; call++) {
    assert.equal(invoiceTable((await readInvoices([archive])).rows, 'pl').length, archive.count + 1);
  }
  const { user, system } = process.cpuUsage(processor);
  return Math.min(performance.now() - wall, (user + system) / 1000) / calls;
}

console.log('KSeF invoices, from a ZIP to the table');
const [small, large] = [archiveOf(100), archiveOf(1000)];
const times = { small: [], large: [] };
await millisecondsFor(large, 2);
for (let round = 0; round < ROUNDS; round++) {
  times.small.push(await millisecondsFor(small, 10));
  times.large.push(await millisecondsFor(large, 1));
}
time('100 invoices', times.small);
time('1,000 invoices', times.large);
bar('1,000 invoices against 100', ratio(times.large, times.small), { most: 12 });
