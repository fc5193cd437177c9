import { REACTIVE_CONTROLS } from '../../../engine/tariff/chapter-vocabulary';
import { text } from '../../../engine/text';
import { optional } from '../../value-type';
import { choice, number } from '../../values/scalars';

/** The floor catches a price typed in zł/kWh without its unit. */
export const marketPriceValue = number({
  unit: 'zł/MWh',
  units: { zl: 1, 'zl/mwh': 1, 'pln/mwh': 1, 'zl/kwh': 1e3, 'pln/kwh': 1e3 },
  min: 10,
  max: 1e5,
});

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
