import { textsOf } from './field-group';

/** In place of help that is written for formulas. A blank one leaves the label alone. */
export const fieldHints = textsOf({
  okres: ['W miesiącach; domyślnie 1', 'In months; 1 by default'],
  wsp_mocowy: [
    'Od 0,17 do 1, jeśli jest na fakturze; domyślnie 1',
    'From 0.17 to 1, if the invoice gives it; 1 by default',
  ],
  sm: [
    'W procentach (0,100 to 10%); puste pole oznacza nowy punkt poboru',
    'In per cent (0.100 is 10%); blank for a new point',
  ],
  fazy: ['', ''],
  napiecie: ['', ''],
  cel: ['', ''],
  luki: ['', ''],
  syrena: ['', ''],
  wg: ['', ''],
  znacznik: ['Zwykle wynika z samych danych', 'The data usually tells'],
  czas: ['Domyślnie urzędowy, ze zmianą na letni', 'Civil time by default, with summer time'],
  zegar: ['Domyślnie taki, jaki stosuje operator', 'By default as the operator keeps it'],
  odczyt: ['Domyślnie na miejscu', 'On site by default'],
  odbiorca: ['Odbiorca specjalny płaci niższą stawkę jakościową', 'A special customer pays a lower quality rate'],
  dni_wolne: ['Jeśli nie, każdy dzień liczy się jak roboczy', 'If not, every day counts as a working day'],
  stan_na: [
    'Stawki i zasady z tego dnia zostaną użyte dla całego okresu',
    "That day's rates and rules are used for the whole period",
  ],
  akcyza: ['Domyślnie doliczana do podanej ceny energii', 'By default it is added to the price of energy'],
  zaokraglenie: ['Domyślnie tak, jak robi to operator', 'By default as the operator does it'],
  skladniki: [
    'Po przecinku, np. sieciowa stała, mocowa; „ud” to usługa dystrybucji, „oi” to opłaty ustawowe',
    'With commas, as in sieciowa_stala, mocowa; "ud" is the distribution service, "oi" the statutory charges',
  ],
  stawka: [
    'Zamiast stawki z taryfy; możesz dopisać jednostkę, np. zł/MWh',
    "In place of the tariff's; you may add a unit, such as zł/MWh",
  ],
  zmiana: [
    'Obniżkę wpisz z minusem. Bez wskazania składnika zmieniają się stawki sieciowe i abonament.',
    'A cut takes a minus. With no component named, it covers the network rates and the subscription.',
  ],
  koszt: ['Kwota w zł; dla kilku usług pary kod=kwota', 'An amount in zł; for several services, pairs of code=amount'],
  element: ['Pary kod=ilość, rozdzielone średnikiem', 'Pairs of code=quantity, separated by semicolons'],
  rozbudowa: ['Pary kod=ilość, rozdzielone średnikiem', 'Pairs of code=quantity, separated by semicolons'],
  cena_energii: ['Cena netto sprzedawcy; możesz dopisać zł/MWh', "The seller's net price; you may add zł/MWh"],
  energia_skompensowana: ['Wolna od opłaty zmiennej i jakościowej', 'Free of the variable and the quality charge'],
  energia_jakosciowa: [
    'Według faktury; ta opłata może mieć własne strefy',
    'As invoiced; this charge may have zones of its own',
  ],
  indukcyjna: ['Pobrana w okresie', 'Drawn in the period'],
  pojemnosciowa: ['Oddana do sieci w okresie', 'Fed to the grid in the period'],
});
