import type { Period } from '../basics/day';
import type { Decimal } from '../basics/decimal';
import type { Ratio } from '../basics/ratio';
import type { Text } from '../basics/text';
import type { Customer } from '../tariff/customer';
import type { Rate, RateStretch } from '../tariff/rates';
import type { RateCode } from '../tariff/vocabulary';

export interface Component {
  readonly code: RateCode;
  readonly zone?: string;
  /** The zone only names the line: the rate is the same in all. */
  readonly oneRate?: boolean;
  /** In place of the bill's period. */
  readonly period?: Period;
  /** In place of the bill's customer, for a rate with conditions of its own. */
  readonly customer?: Customer;
  /** A surcharge or a discount on the rate. */
  readonly factor?: Decimal;
  readonly notes?: readonly Text[];
  quantityIn(part: Period, rate: Rate): Ratio;
}

export interface PricedPart extends RateStretch {
  readonly quantity: Ratio;
}
