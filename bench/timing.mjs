const WARM_UP_ROUNDS = 2;

export function median(values) {
  return values.toSorted((lower, higher) => lower - higher)[values.length >> 1];
}

/** Processor time, the collector's threads included, since other programs stretch the wall clock. */
function timeOf({ input, run, calls = 1 }) {
  const inputs = Array.from({ length: calls }, () => input());
  globalThis.gc();
  const start = process.cpuUsage();
  for (const each of inputs) run(each);
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000 / calls;
}

/** Runs the jobs in turn, round after round, each on new input. Gives each job's milliseconds for a call, by round. */
export function interleaved(jobs, rounds) {
  const times = Object.fromEntries(Object.keys(jobs).map((name) => [name, []]));
  for (let round = -WARM_UP_ROUNDS; round < rounds; round++) {
    for (const [name, job] of Object.entries(jobs)) {
      const time = timeOf(job);
      if (round >= 0) times[name].push(time);
    }
  }
  return times;
}

/** Taken within each round, so that a slow spell slows both sides. */
export function ratio(times, baseline) {
  return median(times.map((time, round) => time / baseline[round]));
}
