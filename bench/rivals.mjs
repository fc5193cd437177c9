import Decimal from 'decimal.js';

const [FIXED, VARIABLE, QUALITY, SUBSCRIPTION, TRANSITIONAL, RENEWABLES, COGENERATION, CAPACITY] = [
  17.54, 0.2194, 0.0242, 5, 0.08, 0, 0.00496, 0.1024,
].map((rate) => new Decimal(rate));
const ONE_MONTH = new Decimal(1);

/** The least that an exact bill of eight lines can do: rates at hand, no checks, no lines kept. */
export function bareBill([, , , , energy, power, capacityEnergy]) {
  const [drawn, contracted] = [new Decimal(energy), new Decimal(power)];
  return [
    contracted.times(FIXED),
    drawn.times(VARIABLE),
    drawn.times(QUALITY),
    ONE_MONTH.times(SUBSCRIPTION),
    contracted.times(TRANSITIONAL),
    drawn.times(RENEWABLES),
    drawn.times(COGENERATION),
    new Decimal(capacityEnergy).times(CAPACITY),
  ]
    .map((amount) => amount.toDecimalPlaces(2))
    .reduce((total, amount) => total.plus(amount))
    .toNumber();
}

export function doubleSum(rows) {
  let total = 0;
  for (let row = 1; row < rows.length; row++) total += rows[row][1];
  return total;
}

export function decimalSum(rows) {
  return rows.slice(1).reduce((total, [, energy]) => total.plus(energy), new Decimal(0));
}
