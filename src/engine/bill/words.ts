import type { Decimal } from '../basics/decimal';
import { type Text, text, withComma } from '../basics/text';
import { labelOf } from '../tariff/line-words';
import type { Group } from '../tariff/model';
import { percent, zoneList } from '../tariff/rate-words';

/** Each completes "The tariff does not define…". */
export const topics = {
  reducedPower: text(
    'dopłaty za zmniejszenie mocy umownej; usuń opcję zmniejszenie_mocy',
    'a surcharge on reduced power; remove the option zmniejszenie_mocy',
  ),
  prepayment: text(
    'abonamentu przy liczniku przedpłatowym; usuń opcję przedplata',
    'a subscription for prepayment meters; remove the option przedplata',
  ),
  siren: text(
    'rozliczenia syren alarmowych; usuń opcję syrena',
    'the billing of alarm sirens; remove the option syrena',
  ),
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
  eitherCapacityInput: text(
    'Brakuje danych; do 16 kW wystarczy zużycie roczne, powyżej – energia mocowa.',
    'Inputs are missing; the yearly use will do up to 16 kW, and the capacity energy above it.',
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
      `${labelOf(code).pl}: taryfa ${id} nie przewiduje wtedy takiej opłaty w grupie ${group}.`,
      `${labelOf(code).en}: the tariff ${id} has no such charge in the group ${group} at that time.`,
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
      `godziny: okres ma tylko ${hours} h. Podaj czas pracy w całym okresie.`,
      `godziny: the period has only ${hours} hours. Give the hours of use in the whole period.`,
    ),
  noActiveEnergy: text(
    'czynna: bez energii czynnej tg φ nie istnieje.',
    'czynna: without active energy there is no tg φ.',
  ),
  outsideCriteria: (group: string): Text =>
    text(
      `Podana moc nie spełnia kryteriów grupy ${group}.`,
      `The given power does not meet the criteria of the group ${group}.`,
    ),
};
