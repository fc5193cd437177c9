import { COMPONENT_SETS } from '../../engine/bill/distribution';
import { invalid } from '../../engine/basics/errors';
import { inputMessages } from '../words';
import { COMPONENT_CODES, ROUNDINGS } from '../../engine/tariff/vocabulary';
import { zoneCodeOf } from '../../engine/tariff/zone-names';
import { asOnOption } from '../money';
import { text } from '../../engine/basics/text';
import { findByKey } from '../../engine/basics/spelling';
import { family, optional, type ValueType } from '../value-type';
import { choice, count, energy, flag, mapped, number, share, words } from '../values/scalars';
import { outsideValidityOption, lossesOption } from './common';
import { customerOptions } from './customer-options';

const componentList: ValueType<string[]> = mapped(words, (typed, name) => {
  const names = [...Object.keys(COMPONENT_SETS), ...COMPONENT_CODES];
  const parts = typed.split(/[,+]/).filter((part) => part.trim() !== '');
  return (parts.length > 0 ? parts : [typed]).flatMap((part) => {
    const code = findByKey(names, part);
    if (!code) throw invalid(inputMessages.notOneOf(name, part, names), name);
    return COMPONENT_SETS[code] ?? code;
  });
});

export const quantityOptions = {
  months: optional(
    'miesiace',
    number({ positive: true, max: 1200 }),
    text(
      'Liczba miesięcy do naliczenia zamiast wynikającej z dat',
      'The months to charge, in place of those counted from the dates',
    ),
  ),
  limitLeft: optional(
    'limit_pozostaly',
    energy,
    text(
      'Ceny zamrożone w 2023 r.: kWh limitu niewykorzystane na początku okresu',
      'Frozen prices in 2023: the kWh of the limit unused at the start of the period',
    ),
  ),
  siren: optional('syrena', flag, text('Grupa R: silnik syreny alarmowej', 'Group R: an alarm siren')),
  hours: optional(
    'godziny',
    number({ unit: 'h', units: { h: 1, godz: 1 }, positive: true }),
    text(
      'Grupa R: czas pracy w okresie, zamiast energii',
      'Group R: the hours of use in the period, in place of the energy',
    ),
  ),
  losses: lossesOption,
  outsideValidity: outsideValidityOption,
  asOn: asOnOption,
  wholeKwh: optional('pelne_kwh', flag, text('Zaokrągla odczyty do pełnych kWh', 'Rounds the readings to whole kWh')),
};

/** The engine's BillOptions for the distribution charges, whether the energy is stated or metered. */
export const billOptions = {
  ...customerOptions,
  ...quantityOptions,
  components: optional(
    'skladniki',
    componentList,
    text(
      'Tylko te kody, po przecinku; ud to usługa dystrybucji, oi – opłaty ustawowe, sprzedaz – pozycje sprzedawcy',
      'Only these codes, comma-separated; ud is the distribution service, oi the statutory charges, sprzedaz the sale',
    ),
  ),
  contractEnds: optional(
    'koniec_umowy',
    flag,
    text(
      'Umowa kończy się z okresem: pełny abonament za ostatni niepełny miesiąc',
      'The contract ends with the period: a full subscription for the last part month',
    ),
  ),
  meters: optional('liczniki', count, text('Liczba układów pomiarowych', 'The number of meters')),
  prepaid: optional(
    'przedplata',
    flag,
    text('Licznik przedpłatowy: połowa abonamentu', 'A prepayment meter: half the subscription'),
  ),
  baseUse: optional(
    'zuzycie_bazowe',
    energy,
    text(
      'G12as: kWh z tego samego okresu roku bazowego; 0 dla nowego punktu',
      'G12as: the kWh of the same period in the base year; 0 for a new point',
    ),
  ),
  intensity: optional(
    'intensywnosc',
    share({ max: 10 }),
    text('Współczynnik intensywności zużycia odbiorcy przemysłowego', "An industrial customer's energy intensity"),
  ),
  reliefShare: optional(
    'udzial_oze',
    share({ positive: true }),
    text(
      'Część energii odbiorcy przemysłowego objęta opłatami OZE i kogeneracyjną',
      "The share of an industrial customer's energy under the OZE and cogeneration charges",
    ),
  ),
  capacityCoefficient: optional(
    'wsp_mocowy',
    number({ min: 0.17, max: 1, units: { '%': 0.01 } }),
    text(
      'Współczynnik opłaty mocowej z art. 70a, od 0,17 do 1',
      'The art. 70a coefficient of the capacity charge, from 0.17 to 1',
    ),
  ),
  reducedPower: optional(
    'zmniejszenie_mocy',
    flag,
    text(
      'Dopłata do opłaty stałej po zmniejszeniu mocy umownej',
      'The surcharge on the fixed charge after contracted power is reduced',
    ),
  ),
  offsetEnergy: family(
    'energia_skompensowana',
    energy,
    zoneCodeOf,
    text(
      'kWh prosumenta rozliczone w opustach: bez opłaty zmiennej i jakościowej; także .STREFA',
      "A prosumer's kWh offset by net metering: no variable or quality charge; also .ZONE",
    ),
  ),
  qualityEnergy: family(
    'energia_jakosciowa',
    energy,
    zoneCodeOf,
    text(
      '.STREFA: kWh w strefie opłaty jakościowej; bez strefy: zużycie, gdy różni się od poboru',
      '.ZONE: the kWh in a zone of the quality charge; alone: the use, where it differs from the energy drawn',
    ),
  ),
  clusterEnergy: optional(
    'klaster_energia',
    { ...energy, zeroCounts: false },
    text(
      'kWh pobrane z odnawialnych źródeł własnego klastra energii',
      "The kWh drawn from the renewable sources of the customer's energy cluster",
    ),
  ),
  clusterShare: optional(
    'klaster_udzial',
    { ...share(), zeroCounts: false },
    text(
      'Udział własnej produkcji odnawialnej w zużyciu klastra',
      "The share of the cluster's use that its own renewables cover",
    ),
  ),
  rounding: optional(
    'zaokraglenie',
    choice(ROUNDINGS),
    text(
      'Opłaty jakościowa, OZE i kogeneracyjna: od sumy albo osobno w strefach; domyślnie jak u operatora',
      'The quality, OZE and cogeneration charges: on the sum, or zone by zone; by default as the operator does',
    ),
  ),
};
