import type { GivenRate } from '../../engine/tariff/scenario';
import { parseRateUnit } from '../../engine/tariff/units';
import { tidy } from '../../engine/basics/cell';
import type { ValueType } from '../value-type';
import { oneCell } from './cells';
import { MONEY, number } from './scalars';

const FIGURE_THEN_UNIT = /^(.*\d)(\D+)$/;
const figure = number({ max: 1e9, units: MONEY.units });

/** A rate, in any unit that a tariff table takes, or for reactive energy. */
export const givenRate: ValueType<GivenRate> = {
  ...figure,
  read(input, name): GivenRate {
    const [, digits, words] = FIGURE_THEN_UNIT.exec(tidy(oneCell(input, name))) ?? [];
    const unit = words === undefined ? undefined : parseRateUnit(words.replace(/varh/i, 'Wh'));
    if (!unit) return { value: figure.read(input, name) };
    return { value: figure.read(digits, name).times(unit.factor), basis: unit.basis };
  },
};
