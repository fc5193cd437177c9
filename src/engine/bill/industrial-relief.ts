import type { Decimal } from '../basics/decimal';
import { invalid } from '../basics/errors';
import { withFacts } from '../tariff/customer';
import { notInTariff, requireFigure, ruleRows } from '../tariff/lookup';
import type { Bill } from './bill';
import { billMessages, topics } from './words';

/** The share of an industrial customer's energy that bears the OZE and cogeneration charges. */
export function industrialShare({ customer, options, period }: Bill): { share: Decimal; clause: string } | undefined {
  const { intensity, reliefShare } = options;
  if (reliefShare && intensity) throw invalid(billMessages.twoReliefs, 'udzial_oze');
  if (intensity) {
    const industrial = withFacts(customer, { intensywnosc: intensity.toNumber() });
    const { number, clause } = requireFigure(industrial, 'ulga_przemyslowa', topics.industrialRelief, period.from);
    return { share: number, clause };
  }
  if (!reliefShare || reliefShare.eq(1)) return undefined;
  const rows = ruleRows(customer, 'ulga_przemyslowa');
  if (rows.length === 0) throw notInTariff(customer.tariff, topics.industrialRelief);
  const row = rows.find(({ number }) => number?.eq(reliefShare));
  if (!row) throw invalid(billMessages.unknownRelief(rows.flatMap(({ number }) => number ?? [])), 'udzial_oze');
  return { share: reliefShare, clause: row.clause };
}
