export function median(values) {
  return values.toSorted((lower, higher) => lower - higher)[values.length >> 1];
}

/** Processor time, the collector's threads included, since other programs stretch the wall clock. */
function timeOf({ input, run, calls = 1, units = 1 }) {
  let microseconds = 0;
  for (let call = 0; call < calls; call++) {
    const given = input();
    const start = process.cpuUsage();
    run(given);
    const { user, system } = process.cpuUsage(start);
    microseconds += user + system;
  }
  return microseconds / 1000 / calls / units;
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
