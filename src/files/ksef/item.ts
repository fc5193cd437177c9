import { chargesIn, SELLER_CODES, sumIn, wordsOf, zonesIn } from '../../engine/analysis/audit/line-names';
import { type Decimal, toGrosz } from '../../engine/basics/decimal';
import { fold } from '../../engine/basics/spelling';
import { parseNumber, unitFactors } from '../../engine/basics/typed-number';
import { knownZoneLabel, zoneCodeOf } from '../../engine/tariff/zone-names';
import { type Facts, factsInText, withoutFacts } from './facts';

export type Side = 'distribution' | 'seller';
export type Unit = 'kwh' | 'mwh' | 'kvarh' | 'mvarh' | 'kw' | 'mw' | 'month' | 'other';

/** A line of the invoice, or a row of a table in its attachment, as it is written. */
export interface Written {
  readonly name: string;
  readonly zone?: string;
  readonly unit: string;
  readonly quantity: string;
  readonly price: string;
  readonly net: string;
  readonly gross?: string;
  readonly vat?: string;
  readonly vatRate?: string;
  readonly coefficient?: string;
  /** Where the table that holds it is headed as one side's. */
  readonly under?: Side;
}

export interface Item {
  readonly name: string;
  /** The component, where it is exactly one. */
  readonly code?: string;
  /** None for a line that is not recognised; `both` for one that lumps the whole invoice. */
  readonly side?: Side | 'both';
  readonly zone?: string;
  readonly unit?: Unit;
  /** Whether the unit was written as the price's, and so need not be the quantity's. */
  readonly priceUnit: boolean;
  readonly quantity?: Decimal;
  readonly price?: Decimal;
  readonly coefficient?: Decimal;
  /** Net. */
  readonly amount?: Decimal;
  /** Worked out from a gross value, and so good to a grosz. */
  readonly derived: boolean;
  /** Its own. */
  readonly facts: Facts;
  /** Those of its table and block. */
  readonly around: Facts;
}

const UNITS: readonly (readonly [Unit, RegExp])[] = [
  ['kwh', /kwh/],
  ['mwh', /mwh/],
  ['kvarh', /kvar/],
  ['mvarh', /mvar/],
  ['kw', /\bkw/],
  ['mw', /\bmw/],
  ['month', /\bm-?c|mies|\bmsc/],
];

const MONEY = unitFactors({ zl: 1, pln: 1 });
const PERCENT = unitFactors({ '%': 1 });
const FIGURE_THEN_UNIT = /^(.*\d) ?([a-ząćęłńóśźż][^\d]*)$/i;
const LEADING_CODE = /^(?=(?:\D{0,6}\d){7})([A-Z\d][A-Z\d_/-]{7,})\b/;

export function unitIn(typed: string): Unit | undefined {
  const folded = fold(typed);
  return UNITS.find(([, spelling]) => spelling.test(folded))?.[0];
}

function figureOf(typed = ''): { figure?: Decimal; unit: string } {
  const [, digits = typed, unit = ''] = FIGURE_THEN_UNIT.exec(typed) ?? [];
  return { figure: parseNumber(digits), unit };
}

function netOf({ net, gross, vat, vatRate }: Written): Decimal | undefined {
  const [stated, whole, tax] = [net, gross, vat].map((cell) => parseNumber(cell, MONEY));
  if (net !== '' || !whole) return stated;
  const rate = /^(zw|np|oo|0)/i.test(vatRate ?? '') ? 0 : parseNumber(vatRate, PERCENT)?.toNumber();
  return tax ? whole.minus(tax) : rate === undefined ? undefined : toGrosz(whole.times(100).div(100 + rate));
}

function meaningOf(words: string, unit: Unit | undefined, under?: Side): Pick<Item, 'code' | 'side'> {
  const network =
    under === 'distribution' || unit === 'kw'
      ? chargesIn(`${words} siec`).filter((code) => code === 'sieciowa_stala')
      : [];
  const named = chargesIn(words);
  const codes = named.length > 0 ? named : network;
  const sides = new Set(codes.map((code): Side => (SELLER_CODES.includes(code) ? 'seller' : 'distribution')));
  const [code] = codes;
  const lump = sumIn(words);
  if (!code || (code === 'energia' && lump)) return { side: lump };
  if (codes.length > 1) return { side: sides.size > 1 ? 'both' : [...sides][0] };
  // Sellers call their own monthly fee a subscription too.
  if (code === 'abonamentowa' && (under === 'seller' || /\bsprzeda/.test(words)))
    return { code: 'handlowa', side: 'seller' };
  const isEnergy = under !== 'distribution' && (unit === undefined || unit === 'kwh' || unit === 'mwh');
  return code === 'energia' && !isEnergy ? {} : { code, side: [...sides][0] };
}

function zoneOf(words: string, typed = ''): string | undefined {
  const { zones } = zonesIn(`${words} ${wordsOf(typed && /^(\d|i+|iv)$/i.test(typed) ? `strefa ${typed}` : typed)}`);
  if (zones.length > 0) return zones.join('_');
  const code = zoneCodeOf(typed);
  return knownZoneLabel(code) || /^strefa/i.test(typed) ? code : undefined;
}

export function itemOf(written: Written, own: Facts, around: Facts = {}): Item {
  const { name } = written;
  const leading = LEADING_CODE.exec(withoutFacts(name))?.[1];
  const words = wordsOf(withoutFacts(name).replace(LEADING_CODE, ''));
  const [quantity, price] = [figureOf(written.quantity), figureOf(written.price)];
  const typedUnit = quantity.unit || written.unit || price.unit;
  const unit = unitIn(typedUnit) ?? (typedUnit === '' ? undefined : 'other');
  const multiplied = quantity.figure && price.figure && written.net === '' && !written.gross;
  return {
    name,
    ...meaningOf(words, unit, written.under),
    zone: zoneOf(words, written.zone),
    unit,
    priceUnit: /^(zl|pln)/.test(fold(typedUnit)),
    quantity: quantity.figure,
    price: price.figure,
    coefficient: parseNumber(written.coefficient, unitFactors({ '%': 0.01 })),
    amount: multiplied ? toGrosz(quantity.figure!.times(price.figure!)) : netOf(written),
    derived: written.net === '',
    facts: { ...(leading && { site: leading }), ...factsInText(name), ...own },
    around,
  };
}
