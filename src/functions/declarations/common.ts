import { COMPONENT_SETS } from '../../engine/bill/distribution';
import { invalid } from '../../engine/basics/errors';
import { inputMessages } from '../words';
import { COMPONENT_CODES, METERINGS, PURPOSES, ROUNDINGS, VOLTAGES } from '../../engine/tariff/vocabulary';
import { zoneCodeOf } from '../../engine/tariff/zone-names';
import { asOnOption } from '../money';
import { text } from '../../engine/basics/text';
import { findByKey, fold } from '../../engine/basics/spelling';
import { family, optional, required, type ValueType } from '../value-type';
import {
  choice,
  contractedPower,
  count,
  current,
  date,
  energy,
  flag,
  mapped,
  number,
  share,
  words,
} from '../values/scalars';
import { groupName, tariff } from '../values/tariffs';

export const tariffArgument = required(
  'taryfa',
  tariff,
  text(
    'Identyfikator taryfy (np. "pge-2026"), operator albo zakres z tabelą taryfy',
    'A tariff id (such as "pge-2026"), an operator, or a range with a tariff table',
  ),
);
export const groupArgument = required(
  'grupa',
  groupName,
  text('Grupa taryfowa, np. "C21"', 'The tariff group, such as "C21"'),
);
export const fromArgument = required('od', date, text('Pierwszy dzień okresu', 'The first day of the period'));
export const toArgument = required(
  'do',
  date,
  text('Ostatni dzień okresu, włącznie', 'The last day of the period, included'),
);

export const POWER_HELP = text('Moc umowna w kW', 'The contracted power in kW');
export const powerArgument = required('moc', contractedPower, POWER_HELP);
export const yearlyUseField = optional(
  'zuzycie_roczne',
  energy,
  text(
    'Zużycie z ostatniego roku w kWh; wyznacza przedział opłat miesięcznych',
    "The last year's use in kWh; it picks the band of the monthly charges",
  ),
);

export const voltage = choice(VOLTAGES);
export const VOLTAGE_HELP = text('Napięcie zasilania: nN, SN albo WN', 'The supply voltage: nN, SN or WN');
export const metering = choice(METERINGS);

const phases = mapped(
  choice(['1', '3'], (typed) => fold(typed).replace(/[ -]?f(az[a-z]*)?\.?$/, '')),
  Number,
);

const billingPeriod = choice(['1', '2', '3', '4', '6', '12', 'dekada'], (typed) =>
  fold(typed)
    .replace(/^10[ -]?dni.*/, 'dekada')
    .replace(/[ -]?(m-c|mies).*$/, ''),
);

const componentList: ValueType<string[]> = mapped(words, (typed, name) => {
  const names = [...Object.keys(COMPONENT_SETS), ...COMPONENT_CODES];
  const parts = typed.split(/[,+]/).filter((part) => part.trim() !== '');
  return (parts.length > 0 ? parts : [typed]).flatMap((part) => {
    const code = findByKey(names, part);
    if (!code) throw invalid(inputMessages.notOneOf(name, part, names), name);
    return COMPONENT_SETS[code] ?? code;
  });
});

export const outsideValidityOption = optional(
  'poza_okresem',
  flag,
  text('Pozwala na daty spoza okresu obowiązywania taryfy', "Allows dates outside the tariff's period"),
);

export const lossesOption = optional(
  'straty',
  share({ min: -0.5, max: 0.5 }),
  text(
    'Straty w transformatorze lub linii jako udział; ujemne odejmuje',
    'Transformer or line losses as a share; a negative one subtracts',
  ),
);

/** The engine's CustomerOptions. */
export const customerOptions = {
  phases: optional('fazy', phases, text('Liczba faz: 1 albo 3', 'The number of phases: 1 or 3')),
  metering: optional(
    'pomiar',
    metering,
    text('Układ pomiarowy; domyślnie bezposredni', 'The kind of metering; bezposredni by default'),
  ),
  voltage: optional('napiecie', voltage, VOLTAGE_HELP),
  billingPeriod: optional(
    'okres',
    billingPeriod,
    text(
      'Okres rozliczeniowy w miesiącach albo dekada; domyślnie 1',
      'The billing period in months, or dekada; 1 by default',
    ),
  ),
  reading: optional(
    'odczyt',
    choice(['reczny', 'zdalny']),
    text('Odczyt licznika; domyślnie reczny', 'How the meter is read; reczny (on site) by default'),
  ),
  powerUse: optional(
    'sm',
    share(),
    text(
      'Stopień wykorzystania mocy umownej w grupach em; bez niego jak dla nowego punktu',
      'The use of contracted power in em groups; without it, as for a new point',
    ),
  ),
  customerKind: optional(
    'odbiorca',
    choice(['zwykly', 'specjalny']),
    text('specjalny: stawka jakościowa odbiorcy specjalnego', "specjalny: the special customers' quality rate"),
  ),
};

/** The rest of the engine's Applicant. */
export const applicantOptions = {
  fuse: optional(
    'zabezpieczenie',
    mapped(current, (amperes) => amperes.toNumber()),
    text('Prąd zabezpieczenia przedlicznikowego w A', 'The rating of the fuse before the meter, in A'),
  ),
  purpose: optional(
    'cel',
    choice(PURPOSES),
    text('Przeznaczenie energii; domyślnie dzialalnosc', 'What the energy is for; dzialalnosc (business) by default'),
  ),
};

/** Those of the engine's BillOptions that bear on the energy itself. */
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
