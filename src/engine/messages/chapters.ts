import { type Day, isoDate } from '../calendar/day';
import type { Decimal } from '../numbers/decimal';
import { type Text, text, withComma } from '../text';

const PARTIAL_TEXTS: Readonly<Record<string, Text>> = {
  zmiana: text(' Znana jest tylko zmiana taryfy.', ' Only an amendment of it is known.'),
  wyciag: text(' Znany jest tylko wyciąg z taryfy.', ' Only an extract of it is known.'),
};

/** Each completes "The tariff does not define…". */
export const chapterTopics = {
  exceededPower: text('opłaty za przekroczenie mocy', 'a charge for exceeded power'),
  chargeOnPower: text('stawki za kW w tej grupie', 'a rate per kW in this group'),
  exemption: text('zwolnienia z opłaty (na_polecenie)', 'an exemption from the charge (na_polecenie)'),
  reactive: text('opłat za energię bierną', 'charges for reactive energy'),
  reactiveMultiple: text('krotności k dla tego napięcia; podaj opcję k', 'k at this voltage; give the option k'),
  activePrice: text('ceny energii czynnej w tej grupie', 'a price of active energy in this group'),
  losses: text(
    'ryczałtu strat; podaj opcję straty według umowy',
    "flat losses; give the contract's in the option straty",
  ),
};

export const chapterMessages = {
  notInTariff: (id: string, topic: Text, extent = ''): Text =>
    text(
      `Taryfa ${id} nie określa ${topic.pl}.${PARTIAL_TEXTS[extent]?.pl ?? ''}`,
      `The tariff ${id} does not define ${topic.en}.${PARTIAL_TEXTS[extent]?.en ?? ''}`,
    ),
  unknownMarketPrice: (option: string, year: number): Text =>
    text(
      `Średnia cena energii na rynku konkurencyjnym za ${year} r. nie jest znana; ogłasza ją Prezes URE. Podaj ją w opcji ${option} w zł/MWh.`,
      `The mean competitive-market price of energy for ${year} is not known; the President of URE publishes it. Give it in the option ${option}, in zł/MWh.`,
    ),
  undatedPrice: (option: string): Text =>
    text(
      `${option}: podaj cenę energii na rynku konkurencyjnym w zł/MWh${option === 'cena' ? ' albo opcję data' : ''}.`,
      `${option}: give the competitive-market price of energy in zł/MWh${option === 'cena' ? ', or the option data' : ''}.`,
    ),
  marketPrice: (price: Decimal, source: string, day: Day | undefined): Text =>
    text(
      `Cena rynkowa ${withComma(price)} zł/MWh (${[source, day && `na dzień ${isoDate(day)}`].filter(Boolean).join(', ')}).`,
      `Market price ${price.toFixed()} zł/MWh (${[source, day && `on ${isoDate(day)}`].filter(Boolean).join(', ')}).`,
    ),
  assumed: (setting: string): Text => text(`Przyjęto ${setting}.`, `Assumed ${setting}.`),
  multiple: (multiple: Decimal): Text => text(`Krotność: ${withComma(multiple)}.`, `Multiple: ${multiple.toFixed()}.`),
  exempt: (clause: string): Text =>
    text(
      `Bez opłaty: skutek polecenia operatora lub usługi na jego rzecz (${clause}).`,
      `No charge: it follows from an order of the operator or a service to it (${clause}).`,
    ),
  excesses: (count: number): Text => text(`Liczba ujętych nadwyżek: ${count}.`, `Excesses counted: ${count}.`),
  meanRate: text('Stawka średnia, ważona dniami.', 'A mean rate, weighted by days.'),
  noExcess: text('Brak przekroczenia.', 'Nothing is exceeded.'),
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
  tangent: (tangent: Decimal, agreed: Decimal): Text =>
    text(
      `tg φ = ${withComma(tangent.toDecimalPlaces(6))}, tg φ₀ = ${withComma(agreed)}.`,
      `tg φ = ${tangent.toDecimalPlaces(6).toFixed()}, tg φ₀ = ${agreed.toFixed()}.`,
    ),
  surcharge: (percent: Decimal): Text => text(`D = ${withComma(percent)}%.`, `D = ${percent.toFixed()}%.`),
  noActiveEnergy: text('Pobór bez energii czynnej.', 'Drawn without active energy.'),
  withLosses: text('Odczyty skorygowano o straty.', 'The readings are corrected for losses.'),
};
