import { unavailable } from '../../engine/basics/errors';
import type { Driver } from './driver';
import { checked, pieces } from './pieces';
import { workbookMessages as messages } from './words';
import type { Area, Value } from './workbook';

const CALCULATION_MS = 120_000;
const POLL_MS = 100;
const QUIET_MS = 400;
const PENDING = new Set<Value>(['#BUSY!', '#GETTING_DATA']);

async function until(isReady: () => Promise<boolean>, pause: number): Promise<void> {
  const deadline = Date.now() + CALCULATION_MS;
  while (!(await isReady())) {
    if (Date.now() > deadline) throw unavailable(messages.stillCalculating);
    await new Promise((resolve) => setTimeout(resolve, pause));
  }
}

/** The area's values, unless one of them is still awaited. */
async function finalValues(driver: Driver, area?: Area): Promise<Value[] | undefined> {
  const parts: Value[][] = [];
  for (const piece of area ? pieces(checked(area)) : []) parts.push((await driver.values(piece)).flat());
  const values = parts.flat();
  return values.some((value) => PENDING.has(value)) ? undefined : values;
}

export function calculated(driver: Driver, area: Area): Promise<void> {
  return until(async () => (await driver.calculation()) !== 'running' && !!(await finalValues(driver, area)), POLL_MS);
}

/**
 * The sheet's used area, once nothing in it is out of date. A cell that waits for a function may show its old value
 * with no sign, so Excel must say that it is done, and two looks in a row must find the same.
 */
export async function freshArea(driver: Driver, sheet: string): Promise<Area | undefined> {
  let used: Area | undefined;
  let seen: string | undefined;
  await until(async () => {
    const state = await driver.calculation();
    if (state === 'due' || (state === 'done' && seen === undefined)) await driver.calculate();
    used = await driver.usedArea(sheet);
    const values = state === 'done' ? await finalValues(driver, used) : undefined;
    const before = seen;
    seen = values && JSON.stringify([used, values]);
    return seen !== undefined && seen === before;
  }, QUIET_MS);
  return used;
}
