import { PURPOSES } from '../../engine/tariff/vocabulary';
import { text } from '../../engine/basics/text';
import { fold } from '../../engine/basics/spelling';
import { optional } from '../value-type';
import { choice, current, mapped, share } from '../values/scalars';
import { voltage, VOLTAGE_HELP, metering } from './common';

const phases = mapped(
  choice(['1', '3'], (typed) => fold(typed).replace(/[ -]?f(az[a-z]*)?\.?$/, '')),
  Number,
);

const billingPeriod = choice(['1', '2', '3', '4', '6', '12', 'dekada'], (typed) =>
  fold(typed)
    .replace(/^10[ -]?dni.*/, 'dekada')
    .replace(/[ -]?(m-c|mies).*$/, ''),
);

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
