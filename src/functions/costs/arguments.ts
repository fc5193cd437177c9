import { text } from '../../engine/basics/text';
import { required } from '../value-type';
import { table } from '../values/ranges';
import { mapped } from '../values/scalars';
import { readCosts, readVolumes } from './read-plan';

export const COSTS_HELP = text(
  'Zakres z nagłówkiem: pozycja, kwota (zł na rok), rodzaj (staly, zmienny, przychod, konto), napiecie, klucz, grupy',
  'A range with a header: pozycja, kwota (zł a year), rodzaj (staly, zmienny, przychod, konto), napiecie, klucz, grupy',
);
export const costTable = mapped(table, readCosts);
export const volumes = required(
  'wolumeny',
  mapped(table, readVolumes),
  text(
    'Plan roku, zakres z nagłówkiem: grupa, liczniki, moc, energia lub energia.STREFA, waga.STREFA, udzial_stalych',
    "The year's plan, a range with a header: grupa, liczniki, moc, energia or energia.ZONE, waga.ZONE, udzial_stalych",
  ),
);

export const EXAMPLE_VOLUMES = [
  ['grupa', 'liczniki', 'moc', 'energia'],
  ['C21', 10, 1000, 2000000],
];
