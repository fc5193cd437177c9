import peer from '@bellawatt/electric-rate-engine';

// The peer lays its hours out in the process's time zone. UTC+1 is the clock of the tariff's zones.
process.env.TZ = 'Etc/GMT-1';
peer.RateCalculator.shouldValidate = false;

const HOLIDAYS = '01-01 01-06 04-06 05-01 06-04 11-11 12-24 12-25'.split(' ').map((day) => `2026-${day}`);
const WORKING = { daysOfWeek: [1, 2, 3, 4, 5], exceptForDays: HOLIDAYS };
const SUMMER = [3, 4, 5, 6, 7, 8];
const WINTER = [0, 1, 2, 9, 10, 11];

const hours = (from, to) => Array.from({ length: (to - from + 24) % 24 }, (_, step) => (from + step) % 24);
const element = (rateElementType, name, ...components) => ({
  rateElementType,
  name,
  rateComponents: components.map((component) => ({ name, ...component })),
});

/** pge-2026 B23. The peer has no civil clock beside the zone clock, so capacity hours shift by whole months. */
function threeZoneRate(power) {
  return [
    element('FixedPerMonth', 'fixed', { charge: 20.39 * power }),
    element('FixedPerMonth', 'subscription', { charge: 15 }),
    element(
      'EnergyTimeOfUse',
      'variable',
      { charge: 0.06611, ...WORKING, hourStarts: hours(7, 13) },
      { charge: 0.12438, ...WORKING, months: SUMMER, hourStarts: hours(19, 22) },
      { charge: 0.12438, ...WORKING, months: WINTER, hourStarts: hours(16, 21) },
      { charge: 0.02298, ...WORKING, months: SUMMER, hourStarts: [...hours(13, 19), ...hours(22, 7)] },
      { charge: 0.02298, ...WORKING, months: WINTER, hourStarts: [...hours(13, 16), ...hours(21, 7)] },
      { charge: 0.02298, daysOfWeek: [0, 6] },
      { charge: 0.02298, onlyOnDays: HOLIDAYS },
    ),
    element('MonthlyEnergy', 'quality', { charge: [0.03306, ...Array(11).fill(0.03316)] }),
    element('MonthlyEnergy', 'renewables', { charge: 0.0073 }),
    element('MonthlyEnergy', 'cogeneration', { charge: 0.003 }),
    element(
      'EnergyTimeOfUse',
      'capacity',
      { charge: 0.2194, ...WORKING, months: [...SUMMER, 9], hourStarts: hours(6, 21) },
      { charge: 0.2194, ...WORKING, months: [0, 1, 2, 10, 11], hourStarts: hours(7, 22) },
    ),
  ];
}

/** @param readings The 8,760 values of 2026, without stamps. */
export function peerYear(readings, power) {
  const loadProfile = new peer.LoadProfile(readings, { year: 2026 });
  return new peer.RateCalculator({ name: 'B23', rateElements: threeZoneRate(power), loadProfile }).annualCost();
}
