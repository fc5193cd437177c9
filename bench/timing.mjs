export function median(values) {
  return values.toSorted((lower, higher) => lower - higher)[values.length >> 1];
}

/** Other programs stretch the wall clock and helper threads swell the processor time, so the lesser is nearer the truth. */
export function millisecondsOf(work) {
  const [processor, wall] = [process.cpuUsage(), performance.now()];
  work();
  const elapsed = performance.now() - wall;
  const { user, system } = process.cpuUsage(processor);
  return Math.min(elapsed, (user + system) / 1000);
}

/** @param units How many pieces of work one call does. */
function timeOf({ input, run, calls = 1, units = 1 }) {
  let total = 0;
  for (let call = 0; call < calls; call++) {
    const given = input();
    total += millisecondsOf(() => run(given));
  }
  return total / calls / units;
}

/** Runs the jobs in turn, each on new input, after half as many rounds to warm up. Gives milliseconds by job and round. */
export function interleaved(jobs, rounds) {
  const times = Object.fromEntries(Object.keys(jobs).map((name) => [name, []]));
  for (let round = -Math.ceil(rounds / 2); round < rounds; round++) {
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
