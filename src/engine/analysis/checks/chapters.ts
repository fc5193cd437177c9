import { creditOf } from '../../chapters/credits';
import { ORDINARY_CASE, partsOf } from '../../chapters/fee-parts';
import { listItems } from '../../chapters/item-codes';
import { marketPriceIn } from '../../chapters/market-price';
import { orError, TaryfaError } from '../../basics/errors';
import { FEE_KINDS } from '../../tariff/chapter-vocabulary';
import type { Figure } from '../../tariff/lookup';
import type { Tariff } from '../../tariff/model';
import type { Finding } from './finding';

const MARKET_PRICES = ['crk', 'cena_rynkowa'];

/** Fees, credits and market prices that their functions would refuse. */
export function chapterFindings(tariff: Tariff): Finding[] {
  const prices = tariff.rows.filter(
    (row): row is Figure => MARKET_PRICES.includes(row.code) && row.number !== undefined,
  );
  const outcomes = [
    ...listItems(tariff, FEE_KINDS).map((fee) => orError(() => partsOf(fee, ORDINARY_CASE))),
    ...listItems(tariff, ['bonifikata']).map((credit) => orError(() => creditOf(credit))),
    ...prices.map((row) => orError(() => marketPriceIn(row))),
  ];
  return outcomes.flatMap((outcome): Finding[] =>
    outcome instanceof TaryfaError && outcome.line !== undefined
      ? [{ level: 'blad', code: 'pozycja', line: outcome.line, text: outcome.text }]
      : [],
  );
}
