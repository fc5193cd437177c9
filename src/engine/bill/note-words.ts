import type { Decimal } from '../basics/decimal';
import { type Text, text, withComma } from '../basics/text';
import { percent } from '../tariff/rate-words';

export const billNotes = {
  wholeKwh: text('Odczyty zaokrąglono do pełnych kWh.', 'The readings are rounded to whole kWh.'),
  perMeter: (meters: Decimal): Text =>
    text(`Stawka za każdy licznik (${withComma(meters)}).`, `The rate is for each meter (${withComma(meters)}).`),
  noCapacityUse: text(
    'Energia w godzinach opłaty mocowej wynosi 0: sprawdź, czy jej komórka nie jest pusta.',
    'The energy of capacity hours is 0: check that its cell is not blank.',
  ),
  noYearlyUse: text(
    'Zużycie roczne wynosi 0: sprawdź, czy jego komórka nie jest pusta.',
    'The yearly use is 0: check that its cell is not blank.',
  ),
  assumedPower: (power: Decimal, clause: string): Text =>
    text(
      `Przyjęto moc ${withComma(power)} kW (${clause}).`,
      `The power was taken as ${withComma(power)} kW (${clause}).`,
    ),
  losses: (share: Decimal): Text =>
    text(`Energię skorygowano o straty: ${percent(share)}.`, `The energy is corrected for losses: ${percent(share)}.`),
  siren: (energy: Decimal, clause: string): Text =>
    text(
      `Syrena alarmowa: ${withComma(energy)} kWh na miesiąc, bez opłat za moc (${clause}).`,
      `An alarm siren: ${withComma(energy)} kWh a month and no charge on power (${clause}).`,
    ),
  byHours: (power: Decimal, hours: Decimal): Text =>
    text(
      `Energia: ${withComma(power)} kW × ${withComma(hours)} h.`,
      `Energy: ${withComma(power)} kW × ${withComma(hours)} h.`,
    ),
  reducedPower: (share: Decimal, clause: string): Text =>
    text(
      `Stawka wyższa o ${percent(share)} za zmniejszenie mocy (${clause}).`,
      `The rate is raised by ${percent(share)} for reduced power (${clause}).`,
    ),
  netted: text('Energia po zbilansowaniu godzinowym.', 'Energy after hourly netting.'),
  aboveBase: (base: Decimal): Text =>
    text(
      `Przyrost zużycia ponad ${withComma(base)} kWh z roku bazowego.`,
      `Growth of use above the base year's ${withComma(base)} kWh.`,
    ),
  offset: (energy: Decimal): Text =>
    text(
      `Bez ${withComma(energy)} kWh skompensowanych w systemie opustów.`,
      `Less ${withComma(energy)} kWh offset by net metering.`,
    ),
  clusterNetwork: (energy: Decimal, share: Decimal, clause: string): Text =>
    text(
      `Z ${withComma(energy)} kWh energii klastra uwzględniono ${percent(share)} (${clause}); ulga wymaga zgody Komisji Europejskiej.`,
      `${percent(share)} of the cluster's ${withComma(energy)} kWh counts (${clause}); the relief needs the European Commission's approval.`,
    ),
  clusterExempt: text('Bez energii z własnych źródeł klastra.', "Less the energy from the cluster's own sources."),
  industrial: (share: Decimal, clause: string): Text =>
    text(
      `Odbiorca przemysłowy: ${percent(share)} energii (${clause}).`,
      `An industrial customer: ${percent(share)} of the energy (${clause}).`,
    ),
  prepaid: (share: Decimal, clause: string): Text =>
    text(
      `Licznik przedpłatowy: ${percent(share)} stawki dla najdłuższego okresu (${clause}).`,
      `A prepayment meter: ${percent(share)} of the rate for the longest period (${clause}).`,
    ),
  perCustomer: text(
    'Abonament liczy się od odbiorcy, nie od licznika.',
    'The subscription is per customer, not per meter.',
  ),
  frozen: text('W limicie cen zamrożonych.', 'Inside the limit of frozen prices.'),
  limitUsedUp: text(
    'Przyjęto, że limit cen zamrożonych jest wyczerpany (zmienia to opcja limit_pozostaly).',
    'Assumed: the limit of frozen prices is used up (the option limit_pozostaly changes it).',
  ),
  nothingFrozen: text(
    'Pominięto podany limit: taryfa nie ma cen zamrożonych dla tej grupy i tych dat.',
    'The given limit is ignored: the tariff has no frozen prices for this group and these dates.',
  ),
  coefficient: (value: Decimal): Text =>
    text(
      `Współczynnik za równomierny pobór (art. 70a): ${withComma(value)}.`,
      `The art. 70a coefficient: ${withComma(value)}.`,
    ),
  coefficientComputed: (value: number): Text => {
    // The hair takes an exact half upwards.
    const mean = withComma(Math.round(value * 1e4 + 1e-9) / 1e4);
    return text(
      `Średni współczynnik za równomierny pobór (art. 70a) według danych licznika: ${mean}.`,
      `The mean art. 70a coefficient of the profile: ${mean}.`,
    );
  },
  coefficientIgnored: text(
    'Pominięto podany współczynnik: art. 70a ustawy o rynku mocy nie obejmował wtedy tego odbiorcy.',
    'The given coefficient is ignored: art. 70a of the capacity market act did not cover this customer at that time.',
  ),
};
