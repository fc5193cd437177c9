import type { Decimal } from '../basics/decimal';
import type { Group } from '../tariff/model';
import { type Text, text, withComma } from '../basics/text';
import { percent, zoneList } from '../tariff/rate-words';

/** Each completes "The tariff does not define…". */
export const topics = {
  reducedPower: text(
    'dopłaty za zmniejszenie mocy umownej (zmniejszenie_mocy)',
    'a surcharge on reduced power (zmniejszenie_mocy)',
  ),
  prepayment: text(
    'abonamentu przy liczniku przedpłatowym (przedplata)',
    'a subscription for prepayment meters (przedplata)',
  ),
  siren: text('rozliczenia syren alarmowych (syrena)', 'the billing of alarm sirens (syrena)'),
  cluster: text('ulg dla klastrów energii', 'relief for energy clusters'),
  industrialRelief: text('ulgi dla odbiorców przemysłowych', 'relief for industrial customers'),
};

export const billMessages = {
  noEnergy: (unmetered: boolean): Text =>
    text(
      `energia: brak wartości. Podaj zużycie w kWh${unmetered ? ' albo opcję godziny' : ', po jednej wartości na strefę'}.`,
      `energia is missing. Give the use in kWh${unmetered ? ' or the option godziny' : ', one value for each zone'}.`,
    ),
  noCapacityEnergy: text(
    'energia_mocowa: brak wartości. Podaj kWh pobrane w godzinach opłaty mocowej (dni robocze, 7:00–21:59).',
    'energia_mocowa is missing. Give the kWh drawn in capacity hours (working days, 07:00–21:59).',
  ),
  moreThanDrawn: (name: string, part: Decimal, whole: Decimal): Text =>
    text(
      `${name}: ${withComma(part)} kWh to więcej niż cała energia okresu (${withComma(whole)} kWh). Sprawdź wartości i jednostki.`,
      `${name}: ${withComma(part)} kWh is more than all the energy of the period (${withComma(whole)} kWh). Check the values and units.`,
    ),
  twoExcesses: text(
    'opcje: podaj moc_maks (licznik ze wskaźnikiem mocy) albo nadwyzki_mocy (licznik godzinowy), nie obie naraz.',
    'opcje: give moc_maks (a maximum indicator) or nadwyzki_mocy (an hourly meter), not both.',
  ),
  wholeKwh: text('Odczyty zaokrąglono do pełnych kWh.', 'The readings are rounded to whole kWh.'),
  perMeter: (meters: Decimal): Text =>
    text(`Stawka za każdy licznik (${withComma(meters)}).`, `The rate is for each meter (${withComma(meters)}).`),
  powerOrPhases: text(
    'moc: brak wartości. Podaj moc w kW albo, przy liczniku bez wskaźnika mocy, opcję fazy=1 lub fazy=3.',
    'moc is missing. Give the power in kW or, for a meter without a power indicator, the option fazy=1 or fazy=3.',
  ),
  noBaseUse: text(
    'opcje: ta grupa wymaga opcji zuzycie_bazowe: kWh z tego samego okresu roku bazowego, 0 dla nowego punktu.',
    'opcje: this group needs the option zuzycie_bazowe: the kWh of the same period in the base year, 0 for a new point.',
  ),
  noLimit: text(
    'opcje: w okresie cen zamrożonych podaj opcję limit_pozostaly: kWh limitu niewykorzystane w dniu od, 0 po jego wyczerpaniu.',
    'opcje: while prices are frozen, give the option limit_pozostaly: the kWh of the limit unused on the day od, 0 once it has run out.',
  ),
  notCharged: (id: string, group: string, code: string): Text =>
    text(
      `W taryfie ${id} grupa ${group} nie ponosi wtedy opłaty ${code}.`,
      `In the tariff ${id} the group ${group} bears no charge ${code} at that time.`,
    ),
  noZone: (group: Group): Text =>
    text(
      `strefa: brak wartości. Strefy grupy ${group.name}: ${zoneList(group)}.`,
      `strefa is missing. The zones of the group ${group.name}: ${zoneList(group)}.`,
    ),
  noClusterEnergy: text(
    'opcje: obok klaster_udzial podaj klaster_energia: kWh pobrane z własnych źródeł klastra.',
    "opcje: beside klaster_udzial, give klaster_energia: the kWh drawn from the cluster's own sources.",
  ),
  offsetAndCluster: text(
    'opcje: klaster_energia i energia_skompensowana razem przekraczają całą energię okresu.',
    'opcje: klaster_energia and energia_skompensowana together exceed all the energy of the period.',
  ),
  twoReliefs: text(
    'opcje: podaj intensywnosc albo udzial_oze, nie obie naraz.',
    'opcje: give intensywnosc or udzial_oze, not both.',
  ),
  unknownRelief: (shares: readonly Decimal[]): Text => {
    const list = [...new Set(shares.map(percent))].join(', ');
    return text(
      `udzial_oze: ta taryfa przewiduje tylko ${list}.`,
      `udzial_oze: this tariff provides only for ${list}.`,
    );
  },
  tooManyHours: (hours: number): Text =>
    text(
      `godziny: okres ma tylko ${hours} godzin. Podaj czas pracy w całym okresie.`,
      `godziny: the period has only ${hours} hours. Give the hours of use in the whole period.`,
    ),
  noActiveEnergy: text(
    'czynna: bez energii czynnej tg φ nie istnieje.',
    'czynna: without active energy there is no tg φ.',
  ),

  zeroTaken: (name: string): Text =>
    text(
      `Przyjęto ${name} = 0: sprawdź, czy komórka nie jest pusta.`,
      `${name} was taken as 0: check that its cell is not blank.`,
    ),
  outsideCriteria: (group: string): Text =>
    text(
      `Podana moc nie spełnia kryteriów grupy ${group}.`,
      `The given power does not meet the criteria of the group ${group}.`,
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
      `Z ${withComma(energy)} kWh klastra liczy się ${percent(share)} (${clause}); ulga wymaga zgody Komisji Europejskiej.`,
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
    'Bez opcji limit_pozostaly przyjęto, że limit cen zamrożonych jest wyczerpany.',
    'Without the option limit_pozostaly, the limit of frozen prices is taken as used up.',
  ),
  nothingFrozen: text(
    'Pominięto limit_pozostaly: taryfa nie ma cen zamrożonych dla tej grupy i tych dat.',
    'limit_pozostaly is ignored: the tariff has no frozen prices for this group and these dates.',
  ),
  coefficient: (value: Decimal): Text =>
    text(`Współczynnik z art. 70a: ${withComma(value)}.`, `The art. 70a coefficient: ${withComma(value)}.`),
  coefficientComputed: (value: Decimal): Text => {
    const mean = withComma(value.toDecimalPlaces(4));
    return text(
      `Średni współczynnik z art. 70a według profilu: ${mean}.`,
      `The mean art. 70a coefficient of the profile: ${mean}.`,
    );
  },
  coefficientAssumed: text('Przyjęto wsp_mocowy=1.', 'Assumed: wsp_mocowy=1.'),
  coefficientIgnored: text(
    'Pominięto wsp_mocowy: art. 70a nie obejmował wtedy tego odbiorcy.',
    'wsp_mocowy is ignored: art. 70a did not cover this customer at that time.',
  ),
};
