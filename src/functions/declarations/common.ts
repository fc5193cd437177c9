import { METERINGS, VOLTAGES } from '../../engine/tariff/vocabulary';
import { text } from '../../engine/basics/text';
import { optional, required } from '../value-type';
import { choice, contractedPower, date, energy, flag, share } from '../values/scalars';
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
