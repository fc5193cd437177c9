import type { Day } from '../../../engine/basics/day';
import { sum } from '../../../engine/basics/decimal';
import { invalid } from '../../../engine/basics/errors';
import { type Text, text } from '../../../engine/basics/text';
import { periodOn } from '../../../engine/chapters/chapter-rules';
import { chapterMessages } from '../../../engine/chapters/words';
import { LEAST_MARKET_PRICE } from '../../../engine/tariff/believable';
import { REACTIVE_CONTROLS } from '../../../engine/tariff/chapter-vocabulary';
import type { Statement } from '../../../engine/tariff/line';
import type { Tariff } from '../../../engine/tariff/model';
import { checkPeriod } from '../../../engine/tariff/validity';
import { optional } from '../../value-type';
import { listOf } from '../../values/ranges';
import { choice, date, energy, flag, mapped, number, share } from '../../values/scalars';
import { customerOptions } from '../customer-options';
import { outsideValidityOption } from '../common';

export interface Dated {
  readonly day?: Day;
  readonly outsideValidity?: boolean;
}

export const dayOptions = {
  day: optional(
    'data',
    date,
    text('Dzień, z którego mają być stawki i ceny', 'The day whose rates and prices are to apply'),
  ),
  outsideValidity: outsideValidityOption,
};

/** What the fixed network rate may depend on. */
export const powerRateOptions = { voltage: customerOptions.voltage, powerUse: customerOptions.powerUse };

export function checkDay(tariff: Tariff, { day, outsideValidity }: Dated): Text[] {
  return day === undefined ? [] : checkPeriod(tariff, { from: day, to: day }, outsideValidity);
}

/** The statement of a calculation that concerns one day at most. */
export function onDay(tariff: Tariff, options: Dated, calculate: () => Partial<Statement>): Statement {
  if (options.day === undefined && tariff.versions > 1) throw invalid(chapterMessages.whichVersion, 'data');
  const dateNotes = checkDay(tariff, options);
  const { lines = [], notes = [], gross } = calculate();
  return { tariff, lines, gross, notes: [...dateNotes, ...notes], period: periodOn(options.day) };
}

/** A value, or a range that is summed. */
export const totalEnergy = mapped(listOf(energy), sum);
export const dayCount = number({ units: { dni: 1, dzien: 1, d: 1 }, max: 36_600 });
export const someDays = number({ units: { dni: 1, dzien: 1, d: 1 }, max: 36_600, positive: true });

export const marketPriceValue = number({
  unit: 'zł/MWh',
  units: { zl: 1, 'zl/mwh': 1, 'pln/mwh': 1, 'zl/kwh': 1e3, 'pln/kwh': 1e3 },
  min: LEAST_MARKET_PRICE,
  max: 1e5,
});

export const priceOptions = {
  price: optional(
    'cena',
    marketPriceValue,
    text(
      'Cena rynkowa energii w zł/MWh; bez niej według opcji data',
      'The market price of energy in zł/MWh; without it, by the option data',
    ),
  ),
  ...dayOptions,
};

/** The engine's ReactiveOptions that also suit a bill from a profile. */
export const reactiveOptions = {
  agreedTangent: optional(
    'tgfi0',
    number({ positive: true, max: 5 }),
    text('Umowny tg φ₀; domyślnie 0,4', "The contract's tg φ₀; 0.4 by default"),
  ),
  approvalPrice: optional(
    'crk',
    marketPriceValue,
    text(
      'Cena rynkowa energii z dnia zatwierdzenia taryfy, w zł/MWh',
      'The market price of energy on the day the tariff was approved, in zł/MWh',
    ),
  ),
  priceMultiple: optional(
    'k',
    number({ positive: true, max: 100 }),
    text('Krotność ceny; domyślnie z taryfy, według napięcia', "The multiple of that price; by default the tariff's"),
  ),
  control: optional(
    'kontrola',
    choice(REACTIVE_CONTROLS),
    text('tg φ z całej doby albo osobno w strefach', 'tg φ over the whole day, or zone by zone'),
  ),
  tangentPlaces: optional(
    'tgfi_miejsca',
    number({ whole: true, positive: true, max: 10 }),
    text(
      'Zaokrągla tg φ do tylu miejsc; domyślnie bez zaokrąglenia',
      'Rounds tg φ to so many places; by default unrounded',
    ),
  ),
};

export const measuredExcessOption = optional(
  'nadwyzka',
  flag,
  text('Podana energia indukcyjna to zmierzona nadwyżka', 'The given inductive energy is the directly measured excess'),
);

export const reactiveLossesOption = optional(
  'straty_bierne',
  share({ min: -0.5, max: 0.5 }),
  text('Straty energii biernej jako udział energii czynnej', 'Reactive losses as a share of the active energy'),
);

/** The engine's Corrections, beside the losses. */
export const correctionOptions = {
  transformer: optional(
    'transformator',
    choice(['dodaj', 'odejmij']),
    text('Dodaje albo odejmuje ryczałt strat z taryfy', "Adds or subtracts the tariff's flat transformer losses"),
  ),
  ordered: optional(
    'na_polecenie',
    flag,
    text(
      'Przekroczenie wynika z polecenia operatora lub usługi na jego rzecz (np. IDC, IRB)',
      'The excess follows from an order of the operator or a service to it (such as IDC or IRB)',
    ),
  ),
};
