const RANGE = /^(\d{1,2})(?:[:.]00)? ?[-–—÷] ?(\d{1,2})(?:[:.]00)?$/;

/** The clock hours (0 to 23) of `07:00-13:00, 22:00-06:00`; undefined if it is not such a list. */
export function parseHours(typed: string): number[] | undefined {
  const hours: number[] = [];
  for (const range of typed.split(/[,;]| i /)) {
    const [start = NaN, end = NaN] = RANGE.exec(range.trim())?.slice(1).map(Number) ?? [];
    if (!(start <= 24 && end <= 24) || start === end) return undefined;
    const length = end > start ? end - start : end + 24 - start;
    for (let step = 0; step < length; step++) hours.push((start + step) % 24);
  }
  return hours;
}
