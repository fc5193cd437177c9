// The loops over readings stand alone and touch only typed arrays, so that they are compiled within the first few calls.

/** Whole numbers, none negative. */
export type Units = Int32Array | Float64Array;

/** A double this close to a 15-digit number rounds to it. */
const NOISE = 3e-16;

export function largestIn(values: ArrayLike<number>): number {
  let largest = 0;
  for (let index = 0; index < values.length; index++) if (values[index]! > largest) largest = values[index]!;
  return largest;
}

/** Returns the total, or Infinity if some value is finer than the units. */
export function scaleInto(units: Units, values: ArrayLike<number>, factor: number): number {
  let total = 0;
  for (let index = 0; index < units.length; index++) {
    const value = values[index]!;
    const scaled = Math.floor(value * factor + 0.5);
    const nearest = scaled / factor;
    if (nearest !== value && !isNoise(value, nearest)) return Infinity;
    units[index] = scaled;
    total += scaled;
  }
  return total;
}

function isNoise(value: number, nearest: number): boolean {
  return Math.abs(nearest - value) <= value * NOISE || nearest === Number(value.toPrecision(15));
}

export function addInto(sums: Float64Array, units: Units, buckets: ArrayLike<number>, from: number, to: number): void {
  // Neighbours mostly share a bucket, and a running sum is quicker than one kept in the array.
  for (let index = from; index < to;) {
    const bucket = buckets[index]!;
    let sum = 0;
    do sum += units[index++]!;
    while (index < to && buckets[index] === bucket);
    sums[bucket]! += sum;
  }
}

export function keepLargest(top: Float64Array, units: Units, from: number, to: number): void {
  const last = top.length - 1;
  for (let index = from; index < to; index++) {
    const value = units[index]!;
    if (value <= top[last]!) continue;
    let place = last;
    for (; place > 0 && top[place - 1]! < value; place--) top[place] = top[place - 1]!;
    top[place] = value;
  }
}
