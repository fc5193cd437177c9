import { fold } from '../../../engine/basics/spelling';
import { text } from '../../../engine/basics/text';
import { connectionFee, standardPower } from '../../../engine/chapters/connection';
import type { ElementQuantity } from '../../../engine/chapters/connection-extras';
import { codeKey } from '../../../engine/chapters/item-codes';
import { CONNECTED_OBJECTS, CONNECTION_GROUPS, SERVICE_LINES } from '../../../engine/tariff/chapter-vocabulary';
import { type Declaration, declareValue } from '../../declaration';
import { declareMoney } from '../../money';
import { family, optional, required, type ValueType } from '../../value-type';
import { choice, contractedPower, current, flag, MONEY, number } from '../../values/scalars';
import { customerOptions } from '../customer-options';
import { tariffArgument } from '../common';
import { dayOptions, onDay } from './fields';

const connectionGroup = choice(CONNECTION_GROUPS, (typed) => {
  const name = fold(typed).replace(/^gr(upa|\.)? ?/, '');
  return CONNECTION_GROUPS[Number(name) - 1] ?? name;
});
const outlay = number({ ...MONEY, positive: true });
const METRES = { m: 1, mb: 1, km: 1e3 };
const amount = number({ positive: true, max: 1e6, units: { szt: 1, kpl: 1, ...METRES } });
const quantity: ValueType<ElementQuantity> = {
  ...amount,
  read: (input, name) => ({ amount: amount.read(input, name), inMetres: /m/i.test(String(input)) }),
};

const connection = declareMoney({
  name: 'PRZYLACZENIE',
  topic: 'chapters',
  help: text(
    'Opłata za przyłączenie, zwiększenie mocy albo przebudowę przyłącza, w zł',
    'The fee for a connection, for more power or for rebuilding, in zł',
  ),
  arguments: {
    tariff: tariffArgument,
    group: required(
      'grupa_przylaczeniowa',
      connectionGroup,
      text('Grupa przyłączeniowa, od I do VI', 'The connection group, I to VI'),
    ),
    power: required('moc', contractedPower, text('Moc przyłączeniowa w kW', 'The connection power in kW')),
  },
  options: {
    line: optional(
      'przylacze',
      choice(SERVICE_LINES),
      text(
        'Rodzaj przyłącza; istniejace to podłączenie grupy VI do istniejącej sieci',
        'The kind of line; istniejace joins group VI to the existing network',
      ),
    ),
    length: optional(
      'dlugosc',
      number({ unit: 'm', units: METRES, max: 1e6 }),
      text('Długość przyłącza w m', 'The length of the line in m'),
    ),
    outlay: optional('naklady', outlay, text('Rzeczywiste nakłady w zł', 'The actual outlay in zł')),
    voltage: customerOptions.voltage,
    object: optional(
      'obiekt',
      choice(CONNECTED_OBJECTS),
      text('Co jest przyłączane; domyślnie odbiorca', 'What is connected; odbiorca (a customer) by default'),
    ),
    installedPower: optional(
      'moc_zainstalowana',
      contractedPower,
      text('Moc zainstalowana źródła w kW; domyślnie moc', "A source's installed power in kW; moc by default"),
    ),
    formerPower: optional(
      'moc_dotychczasowa',
      contractedPower,
      text('Moc przyłączeniowa przed zwiększeniem, w kW', 'The connection power before the increase, in kW'),
    ),
    rebuilt: optional(
      'przebudowa',
      flag,
      text('Przyłącze jest wymieniane lub przebudowywane', 'The line is replaced or rebuilt'),
    ),
    increaseOutlay: optional(
      'naklady_przyrostu',
      outlay,
      text(
        'Przebudowa powyżej 1 kV: nakłady na sam przyrost mocy, poza opcją naklady',
        'Rebuilding above 1 kV: the outlay on the added power, apart from naklady',
      ),
    ),
    metered: optional('z_pomiarem', flag, text('Przyłącze typowe z pomiarem', 'A standard line with metering')),
    outsidePlan: optional(
      'poza_planem',
      flag,
      text('Sieć spoza planu zagospodarowania', 'A network outside the local development plan'),
    ),
    elements: family(
      'element',
      quantity,
      codeKey,
      text(
        'element.KOD: ilość elementu w jednostce z taryfy, np. element.9.1=2 to 2 × 100 m',
        "element.CODE: an element's quantity in the tariff's unit: element.9.1=2 is 2 × 100 m",
      ),
    ),
    extensions: family(
      'rozbudowa',
      quantity,
      codeKey,
      text(
        'rozbudowa.KOD: ilość elementu w rozbudowie sieci',
        'rozbudowa.CODE: the quantity of an element that extends the network',
      ),
    ),
    ownDocuments: optional(
      'dokumentacja',
      flag,
      text('Upust za własną dokumentację przyłącza', "The discount for the customer's own documents"),
    ),
    ...dayOptions,
  },
  scenarioCodes: [
    'przylaczenie_stawka',
    'przylaczenie_ryczalt',
    'przylaczenie_metr',
    'przylaczenie_udzial',
    'przebudowa',
  ],
  example: { arguments: ['veolia-2023', 'V', 14, 'przylacze=kablowe; dlugosc=250'], result: 2791.18 },
  run: ({ tariff, group, power }, options) =>
    onDay(tariff, options, () => connectionFee(tariff, group, power, options)),
});

const powerByFuse = declareValue({
  name: 'MOC_STANDARDOWA',
  topic: 'chapters',
  help: text(
    'Standardowa moc przyłączeniowa według zabezpieczenia, w kW',
    'The standard connection power for a fuse, in kW',
  ),
  arguments: {
    tariff: tariffArgument,
    fuse: required(
      'zabezpieczenie',
      current,
      text('Prąd zabezpieczenia przedlicznikowego w A', 'The rating of the fuse before the meter, in A'),
    ),
    phases: { ...customerOptions.phases, required: true },
  },
  example: { arguments: ['bze-2000', 25, 3], result: 16.5 },
  run: ({ tariff, fuse, phases }) => standardPower(tariff, fuse, Number(phases)),
});

export const connectionFunctions: readonly Declaration[] = [connection, powerByFuse];
