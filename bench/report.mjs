import { median } from './timing.mjs';

export function print(label, figure, verdict = '') {
  console.log(`  ${label.padEnd(54)}${figure.padStart(11)}  ${verdict}`.trimEnd());
}

export function time(label, times) {
  const milliseconds = median(times);
  const [value, unit] = milliseconds < 0.1 ? [milliseconds * 1000, 'µs'] : [milliseconds, 'ms'];
  print(label, `${Number(value.toPrecision(3))} ${unit}`);
}

/** Prints a figure beside its bar. A miss makes the process fail. */
export function bar(label, value, { least, most, aim, unit = '×' }) {
  const holds = least === undefined ? value <= most : value >= least;
  const limit = least === undefined ? `at most ${most}` : `at least ${least}`;
  const verdict = `${holds ? 'ok' : 'MISSED'}: ${limit}${unit}${aim ? `, aim ${aim}${unit}` : ''}`;
  print(label, `${Number(value.toPrecision(3))}${unit}`, verdict);
  if (!holds) process.exitCode = 1;
}
