import type { Clock } from '../../engine/basics/clock';
import { invalid } from '../../engine/basics/errors';
import { CLOCKS, READING_KINDS, READING_UNITS, STAMP_MARKS } from '../../engine/meter/read-options';
import { parseHours } from '../../engine/tariff/hours';
import { type Text, text } from '../../engine/basics/text';
import { fold, parseFlag } from '../../engine/basics/spelling';
import { optional, type ValueType } from '../value-type';
import { choice, date, flag, mapped, share, words } from '../values/scalars';
import { reactiveOptions } from './chapters/fields';
import { billOptions } from './bill-options';
import { yearlyUseField } from './common';
import { sellerOptions } from './invoice-options';

const clock: ValueType<Clock> = mapped(choice(['lokalny', 'zimowy']), (word) => CLOCKS[word]);

export const stampOptions = {
  stamp: optional(
    'znacznik',
    mapped(choice(['poczatek', 'koniec']), (word) => STAMP_MARKS[word]),
    text(
      'Czy czas oznacza początek, czy koniec przedziału',
      'Whether a stamp marks the start or the end of its interval',
    ),
  ),
  clock: optional(
    'czas',
    clock,
    text(
      'Czas znaczników: lokalny (domyślnie) albo zimowy przez cały rok',
      "The stamps' clock: lokalny (civil, the default) or zimowy (winter time all year)",
    ),
  ),
};

/** The engine's ReadOptions, and the days to take from the profile. */
export const readingOptions = {
  ...stampOptions,
  unit: optional(
    'jednostka',
    choice(READING_UNITS),
    text(
      'Jednostka odczytów, gdy nie ma jej w nagłówku; domyślnie kWh',
      'The unit of readings whose header names none; kWh by default',
    ),
  ),
  gapsAsZero: optional(
    'luki',
    mapped(choice(['zero', 'blad']), (word) => word === 'zero'),
    text('zero: brakujące odczyty liczą się jako 0', 'zero: missing readings count as 0'),
  ),
  from: optional('od', date, text('Pierwszy dzień profilu do policzenia', 'The first day of the profile to count')),
  to: optional('do', date, text('Ostatni dzień profilu do policzenia', 'The last day of the profile to count')),
  readings: optional(
    'odczyty',
    mapped(choice(['stany', 'zuzycie']), (word) => READING_KINDS[word]),
    text(
      'stany: liczby są stanami licznika, a zużycie to ich różnice; zuzycie: są zużyciem, choć stale rosną',
      "stany: the numbers are the meter's registers, whose differences are the use; zuzycie: they are use, though they keep rising",
    ),
  ),
};

export const zoneClockOptions = {
  zoneClock: optional(
    'zegar',
    clock,
    text(
      'Zegar stref w liczniku: zimowy przez cały rok albo lokalny; domyślnie według stref w danych lub taryfy',
      "The meter's zone clock: zimowy (winter time all year) or lokalny (civil); by default as the data's zones or the tariff tell",
    ),
  ),
  freeDays: optional(
    'dni_wolne',
    flag,
    text('nie: licznik liczy każdy dzień jak roboczy', 'nie: the meter takes every day for a working one'),
  ),
};

export const zonesFromOption = optional(
  'strefy',
  choice(['taryfa', 'profil']),
  text(
    'profil: strefy oznaczone w danych zamiast godzin taryfy; taryfa: bez względu na te oznaczenia',
    "profil: the zones labelled in the data in place of the tariff's hours; taryfa: whatever those labels say",
  ),
);

export const nettingOption = optional(
  'prosument',
  choice(['nie', 'tak', 'wszystko'], (typed) => {
    const on = parseFlag(typed);
    return on === undefined ? typed : on ? 'tak' : 'nie';
  }),
  text(
    'Bilansowanie godzinowe: wszystko – dla każdej opłaty od energii (net-billing), tak – tylko dla sieciowej zmiennej',
    'Hourly netting: wszystko for every charge on energy (net-billing), tak for the variable network charge alone',
  ),
);

const badHours = (name: string): Text =>
  text(
    `${name}: podaj pełne godziny od-do, np. 07:00-22:00.`,
    `${name}: give whole hours from-to, such as 07:00-22:00.`,
  );

export const capacityHoursOption = optional(
  'godziny_mocowe',
  mapped(words, (typed, name) => {
    // URE writes the last minute: 7:00-21:59.
    const hours = parseHours(fold(typed).replace(/(\d+)[:.]59/g, (_, hour) => String(Number(hour) + 1)));
    if (!hours) throw invalid(badHours(name), name);
    return hours;
  }),
  text(
    'Godziny opłaty mocowej w dni robocze, np. 07:00-22:00',
    'The capacity hours of working days, such as 07:00-22:00',
  ),
);

// A profile is metered energy, so the options of the unmetered group mean nothing here.
const { siren: _siren, hours: _hours, ...meteredBillOptions } = billOptions;

/** The engine's ProfileOptions that suit any group. */
export const profileBillOptions = {
  ...readingOptions,
  ...zoneClockOptions,
  yearlyUse: yearlyUseField,
  netting: nettingOption,
  capacityHours: capacityHoursOption,
  powerControl: optional(
    'kontrola_mocy',
    flag,
    text(
      'Czy liczyć przekroczenia mocy; domyślnie według taryfy',
      'Whether exceeded power is charged; by default as the tariff says',
    ),
  ),
  reactive: optional(
    'bierna',
    flag,
    text(
      'Czy liczyć energię bierną; domyślnie tylko powyżej 1 kV',
      'Whether reactive energy is billed; by default only above 1 kV',
    ),
  ),
  ...reactiveOptions,
  reactiveLosses: optional(
    'straty_bierne',
    share({ min: -0.5, max: 0.5 }),
    text('Straty energii biernej jako udział energii czynnej', 'Reactive losses as a share of the active energy'),
  ),
  ...meteredBillOptions,
  ...sellerOptions,
};

/** For one group, whose zones may come from the profile. */
export const groupBillOptions = { ...profileBillOptions, zonesFrom: zonesFromOption };
