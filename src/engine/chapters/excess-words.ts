import type { Decimal } from '../basics/decimal';
import { type Text, text, withComma } from '../basics/text';
import { assumed } from '../tariff/assumed-words';

/** Each completes "The tariff does not define…". */
export const excessTopics = {
  exceededPower: text('opłaty za przekroczenie mocy', 'a charge for exceeded power'),
  exemption: text(
    'zwolnienia z opłaty za skutki poleceń operatora; usuń opcję na_polecenie',
    "an exemption for the operator's orders; remove the option na_polecenie",
  ),
  reactive: text('opłat za energię bierną', 'charges for reactive energy'),
  reactiveMultiple: text('krotności k dla tego napięcia; podaj opcję k', 'k at this voltage; give the option k'),
  activePrice: text('ceny energii czynnej w tej grupie', 'a price of active energy in this group'),
  losses: text(
    'ryczałtu strat; podaj je według umowy w opcji straty, a dla energii biernej także straty_bierne',
    "flat losses; give the contract's in the option straty and, for reactive energy, straty_bierne",
  ),
};

export const excessMessages = {
  stampsAmongPowers: text(
    'moce_godzinowe: pierwsza kolumna wygląda na daty. Zaznacz same moce w kW.',
    'moce_godzinowe: the first column looks like dates. Select only the powers in kW.',
  ),
  exempt: (clause: string): Text =>
    text(
      `Bez opłaty: skutek polecenia operatora lub usługi na jego rzecz (${clause}).`,
      `No charge: it follows from an order of the operator or a service to it (${clause}).`,
    ),
  excesses: (count: number): Text => text(`Liczba ujętych nadwyżek: ${count}.`, `Excesses counted: ${count}.`),
  noExcess: text('Moc umowna nie została przekroczona.', 'The contracted power is not exceeded.'),
  noReactiveExcess: text(
    'Energia bierna mieści się w granicach z umowy.',
    'The reactive energy is within the contract.',
  ),
  assumedControl: (control: string): Text =>
    control === 'doba'
      ? assumed('kontrola', text('tg φ z całej doby', 'tg φ over the whole day'))
      : assumed('kontrola', text('tg φ osobno w każdej strefie', 'tg φ zone by zone')),
  uncontrolled: text(
    'W tej grupie operator kontroluje moc tylko w uzasadnionych przypadkach.',
    'In this group the operator controls power only where it sees a reason.',
  ),
  tooManyHours: (most: number): Text =>
    text(
      `moce_godzinowe: miesiąc ma najwyżej ${most} godzin. Podaj po jednej mocy na godzinę, osobno dla każdego miesiąca.`,
      `moce_godzinowe: a month has at most ${most} hours. Give one power for each hour, and each month apart.`,
    ),
  lowTangent: (least: Decimal, clause: string): Text =>
    text(
      `tgfi0: wartość nie może być niższa niż ${withComma(least)} (${clause}).`,
      `tgfi0: it may not be below ${least.toFixed()} (${clause}).`,
    ),
  tangents: (tangent: Decimal, agreed: Decimal): Text =>
    text(
      `tg φ = ${withComma(tangent.toDecimalPlaces(6))}, tg φ₀ = ${withComma(agreed)}.`,
      `tg φ = ${tangent.toDecimalPlaces(6).toFixed()}, tg φ₀ = ${agreed.toFixed()}.`,
    ),
  surcharge: (percent: Decimal): Text =>
    text(`Dopłata D = ${withComma(percent)}%.`, `The surcharge D = ${percent.toFixed()}%.`),
  noActiveEnergy: text('Pobór bez energii czynnej.', 'Drawn without active energy.'),
  withLosses: text('Odczyty skorygowano o straty.', 'The readings are corrected for losses.'),
};
