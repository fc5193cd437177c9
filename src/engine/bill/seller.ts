import { unknownFigure } from '../basics/errors';
import { Ratio } from '../basics/ratio';
import { type Line, priced } from '../tariff/line';
import { componentLabels } from '../tariff/line-words';
import { evidenceNotes, findFigure } from '../tariff/lookup';
import { type NotedValue, replacedRate, scaledRate } from '../tariff/scenario';
import { type Basis, QUANTITY_UNITS } from '../tariff/units';
import { withVat } from '../tariff/vat';
import type { Bill } from './bill';
import { tariffEnergyLines } from './energy';
import { Months } from './months';
import { unoffsetShare } from './network-share';
import type { BillOptions } from './request';
import { zonePrices } from './seller-prices';
import { sellerMessages } from './seller-words';

const KWH_IN_MWH = 1000;

type Price = NotedValue & { readonly clause?: string };

interface Sale {
  readonly code: 'energia' | 'handlowa' | 'akcyza';
  readonly zone?: string;
  readonly basis: Basis;
  readonly quantity: Ratio;
  /** Net. Asked only when the scenario does not replace it. */
  price(): Price;
}

export function chargesExcise({ excise, energyPrices, components }: BillOptions): boolean {
  return excise ? excise === 'tak' : energyPrices !== undefined || components?.includes('akcyza') === true;
}

/** At the seller's price or, where only the component is named, at the tariff's own. */
export function energyLines(bill: Bill): Line[] {
  const { options, customer, notes } = bill;
  const { energyPrices, components } = options;
  if (!energyPrices && !components?.includes('energia')) return [];
  const excised = chargesExcise(options) && components?.includes('akcyza') !== false;
  if (options.excise === 'w_cenie') notes.push(sellerMessages.exciseInPrice);
  else if (!excised && !customer.tariff.gross) notes.push(sellerMessages.exciseLeftOut);
  if (!energyPrices) return tariffEnergyLines(bill);
  const prices = zonePrices(customer, energyPrices, notes);
  const sold = soldEnergy(bill);
  return customer.group.zones.map(({ code: zone }, index) =>
    lineOf(bill, {
      code: 'energia',
      zone,
      basis: 'kWh',
      quantity: sold[index]!,
      price: () => ({ value: prices[index]!, notes: [sellerMessages.sellersPrice] }),
    }),
  );
}

/** For each meter, shared by the days of each month (§ 23(3)). */
export function sellerFeeLines(bill: Bill): Line[] {
  const { sellerFee, months, meters } = bill.options;
  if (!sellerFee) return [];
  const quantity = Months.byDays(bill.period, months).total.times(meters ?? 1);
  return [lineOf(bill, { code: 'handlowa', basis: 'month', quantity, price: () => ({ value: sellerFee, notes: [] }) })];
}

export function exciseLines(bill: Bill): Line[] {
  if (!chargesExcise(bill.options)) return [];
  const quantity = Ratio.sum(soldEnergy(bill));
  return [lineOf(bill, { code: 'akcyza', basis: 'kWh', quantity, price: () => exciseRate(bill) })];
}

/** The duty falls due with the invoice, so the period's last day decides. */
function exciseRate({ customer, period }: Bill): Price {
  const row = findFigure(customer, 'akcyza', period.to);
  if (!row) throw unknownFigure(sellerMessages.unknownExcise(customer.tariff.asOn?.day ?? period.to), 'stawka.akcyza');
  return { value: row.number.div(KWH_IN_MWH), clause: row.clause, notes: evidenceNotes(row) };
}

/** A prosumer buys neither what is netted nor what is offset. */
function soldEnergy(bill: Bill): Ratio[] {
  const zones = bill.usage.netted ?? bill.usage.zones;
  const { shareIn } = unoffsetShare(bill, zones);
  return zones.map((energy, index) => energy.times(shareIn(index)));
}

function lineOf({ customer, period }: Bill, sale: Sale): Line {
  const { code, zone, basis, quantity } = sale;
  const { scenario, tariff } = customer;
  const inTariffPrices = (): Price => {
    const net = sale.price();
    return tariff.gross ? { ...net, value: withVat(net.value, tariff, period.to) } : net;
  };
  const baseline: Price = replacedRate(scenario, code, zone ?? '', () => basis) ?? inTariffPrices();
  const { value: rate, notes, clause = '' } = scaledRate(scenario, baseline, code, zone);
  return priced({
    code,
    label: componentLabels[code],
    zone,
    from: period.from,
    to: period.to,
    quantity,
    unit: QUANTITY_UNITS[basis],
    rate,
    clause,
    notes,
  });
}
