import { remembered } from '../basics/remembered';
import { type Text, text } from '../basics/text';

/** By the option that would say otherwise. Each completes "Assumed:". */
const DEFAULTS = {
  okres: text('miesięczny okres rozliczeniowy', 'a billing period of one month'),
  odczyt: text('odczyt licznika na miejscu, nie zdalny', 'a meter read on site, not remotely'),
  pomiar: text('bezpośredni układ pomiarowy', 'direct metering'),
  napiecie: text('zasilanie z sieci niskiego napięcia', 'supply at low voltage'),
  sm: text('stawki nowego punktu, Sm ≤ 0,100', 'the rates of a new point, Sm ≤ 0.100'),
  wsp_mocowy: text(
    'pełną opłatę mocową, bez ulgi za równomierny pobór',
    'the full capacity charge, with no relief for even use',
  ),
  miesiace: text('jeden miesiąc poboru', 'one month of consumption'),
  obiekt: text('przyłączenie zwykłego odbiorcy', 'the connection of an ordinary customer'),
  z_pomiarem: text('przyłącze bez układu pomiarowego', 'a service line without the metering'),
  moc_dotychczasowa: text('przebudowę bez zmiany mocy', 'rebuilding with no change of power'),
};

export type Defaulted = keyof typeof DEFAULTS;

/** What was taken for an option that the user left out, and that option. */
export function assumed(option: string, what: Text): Text {
  return text(
    `Przyjęto ${what.pl} (zmienia to opcja ${option}).`,
    `Assumed: ${what.en} (the option ${option} changes it).`,
  );
}

const notes = new Map<Defaulted, Text>();

export function assumedDefault(option: Defaulted): Text {
  return remembered(notes, option, () => assumed(option, DEFAULTS[option]));
}
