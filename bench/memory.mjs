// One call in a process of its own: node --expose-gc memory.mjs years|portfolio COUNT
import * as work from './work.mjs';

const [kind, count] = process.argv.slice(2);
const small = work[kind](1);

function inUse() {
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 1e6;
}

function collected() {
  // The second pass waits for the buffers that the first one freed.
  globalThis.gc();
  globalThis.gc();
  return inUse();
}

function buffers() {
  collected();
  return process.memoryUsage().arrayBuffers / 1e6;
}

const atStart = buffers();
for (let call = 0; call < 10; call++) small.run(small.input());
// The reader keeps its buffer for the next call, which would otherwise seem to need none.
const kept = buffers() - atStart;
const idle = collected() - kept;
const job = work[kind](Number(count));
const input = job.input();
collected();
job.run(input);
console.log(JSON.stringify({ taken: inUse() - idle, peak: (process.resourceUsage().maxRSS * 1024) / 1e6 }));
