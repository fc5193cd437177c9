import type { Decimal } from '../../engine/basics/decimal';
import { invalid } from '../../engine/basics/errors';
import { fold, parseFlag } from '../../engine/basics/spelling';
import { text } from '../../engine/basics/text';
import { priceKey } from '../../engine/bill/seller-prices';
import { sellerMessages } from '../../engine/bill/seller-words';
import { unbelievable } from '../../engine/tariff/believable';
import { type Basis, unitOfBasis } from '../../engine/tariff/units';
import { zoneCodeOf } from '../../engine/tariff/zone-names';
import { family, optional, type ValueType } from '../value-type';
import { oneCell } from '../values/cells';
import { givenRate } from '../values/given-rate';
import { choice, number, POWER, REACTIVE_ENERGY } from '../values/scalars';
import { correctionOptions, measuredExcessOption, reactiveLossesOption, reactiveOptions } from './chapters/fields';
import { billOptions } from './bill-options';

/** Sellers quote in zł/MWh as often as in zł/kWh, so a bare number must be believable. A 0 is a blank cell. */
function price(code: string, basis: Basis): ValueType<Decimal> {
  const unit = unitOfBasis(basis);
  return {
    kind: 'number',
    unit,
    read(input, name): Decimal {
      const given = givenRate.read(input, name);
      const wrong = given.basis ? given.basis !== basis : unbelievable(code, basis, given.value) !== undefined;
      if (wrong) throw invalid(sellerMessages.notAPrice(name, oneCell(input, name), unit), name);
      return given.value;
    },
  };
}

const excise = choice(['tak', 'w_cenie', 'nie'], (typed) => {
  const charged = parseFlag(typed);
  if (charged !== undefined) return charged ? 'tak' : 'nie';
  return /^(wliczon|zawart)/.test(fold(typed)) ? 'w_cenie' : typed;
});

/** The engine's SellerOptions. They suit a bill from meter data too. */
export const sellerOptions = {
  energyPrices: family(
    'cena_energii',
    price('energia', 'kWh'),
    priceKey,
    text(
      'Cena netto sprzedawcy w zł/kWh lub z jednostką; także .STREFA, .GRUPA i .GRUPA.STREFA',
      "The seller's net price in zł/kWh or with a unit; also .ZONE, .GROUP and .GROUP.ZONE",
    ),
  ),
  sellerFee: optional(
    'handlowa',
    price('handlowa', 'month'),
    text('Opłata handlowa sprzedawcy, zł netto za miesiąc', "The seller's fee, net zł a month"),
  ),
  excise: optional(
    'akcyza',
    excise,
    text(
      'Akcyza: tak (domyślnie, gdy podano cenę energii), w_cenie albo nie',
      'Excise: tak (the default beside a price of energy), w_cenie (within the price) or nie',
    ),
  ),
};

/** The engine's ExcessOptions: readings that meter data would give by itself. */
const excessOptions = {
  inductive: family(
    'indukcyjna',
    number(REACTIVE_ENERGY),
    zoneCodeOf,
    text('Energia bierna indukcyjna w kvarh; także .STREFA', 'Inductive reactive energy in kvarh; also .ZONE'),
  ),
  capacitive: family(
    'pojemnosciowa',
    number(REACTIVE_ENERGY),
    zoneCodeOf,
    text('Energia bierna pojemnościowa w kvarh; także .STREFA', 'Capacitive reactive energy in kvarh; also .ZONE'),
  ),
  ...reactiveOptions,
  measuredExcess: measuredExcessOption,
  reactiveLosses: reactiveLossesOption,
  peak: optional(
    'moc_maks',
    number({ ...POWER, positive: true }),
    text('Największa moc okresu ze wskaźnika, w kW', "The period's highest power on a maximum indicator, in kW"),
  ),
  excesses: optional(
    'nadwyzki_mocy',
    number({ ...POWER, positive: true }),
    text('Suma dziesięciu największych nadwyżek mocy, w kW', 'The sum of the ten largest excesses of power, in kW'),
  ),
  ...correctionOptions,
};

/** The engine's BillOptions for stated quantities: every line of an invoice. */
export const invoiceOptions = { ...billOptions, ...excessOptions, ...sellerOptions };
