import { wordsOf, zonesIn } from '../../engine/analysis/audit/line-names';
import { type Text, text, verbatim } from '../../engine/basics/text';
import { componentLabels } from '../../engine/tariff/line-words';
import { knownZoneLabel, zoneCodeOf } from '../../engine/tariff/zone-names';

type Title = readonly [pl: string, en: string, unit?: string];

const TITLES: Readonly<Record<string, Title>> = {
  numer: ['Numer faktury', 'Invoice number'],
  rodzaj: ['Rodzaj faktury', 'Kind of invoice'],
  punkt: ['Punkt poboru', 'Delivery point'],
  taryfa: ['Operator lub taryfa', 'Operator or tariff'],
  grupa: ['Grupa taryfowa', 'Tariff group'],
  od: ['Okres od', 'Period from'],
  do: ['Okres do', 'Period to'],
  'okres.daty': ['Daty okresu', 'Dates of the period'],
  energia: ['Zużycie', 'Energy used', 'kWh'],
  'energia.1': ['Strefa 1: szczyt, dzień lub przedpołudnie', 'Zone 1: peak, day or morning', 'kWh'],
  'energia.2': ['Strefa 2: pozaszczyt, noc lub popołudnie', 'Zone 2: off-peak, night or afternoon', 'kWh'],
  'energia.3': ['Strefa 3: pozostałe godziny', 'Zone 3: other hours', 'kWh'],
  'energia.4': ['Strefa 4: dolina', 'Zone 4: valley', 'kWh'],
  moc: ['Moc umowna', 'Contracted power', 'kW'],
  energia_mocowa: ['Zużycie w godzinach mocowych', 'Use in capacity hours', 'kWh'],
  zuzycie_roczne: ['Zużycie roczne', 'Yearly use', 'kWh'],
  wsp_mocowy: ['Współczynnik opłaty mocowej', 'Capacity coefficient'],
  fazy: ['Liczba faz', 'Number of phases'],
  indukcyjna: ['Energia bierna indukcyjna', 'Inductive energy', 'kvarh'],
  pojemnosciowa: ['Energia bierna pojemnościowa', 'Capacitive energy', 'kvarh'],
  ponadumowna: ['Nadwyżka energii indukcyjnej', 'Excess inductive energy', 'kvarh'],
  'faktura.bierna': ['Faktura: Energia bierna', 'Invoice: Reactive energy', 'zł'],
  moc_maks: ['Moc maksymalna', 'Highest power', 'kW'],
  nadwyzki_mocy: ['Suma nadwyżek mocy', 'Sum of power excesses', 'kW'],
  cena_energii: ['Cena energii z umowy', 'Contract energy price', 'zł/kWh'],
  handlowa: ['Miesięczna opłata handlowa z umowy', 'Contract monthly fee', 'zł'],
  energia_jakosciowa: ['Zużycie do opłaty jakościowej', 'Use under the quality charge', 'kWh'],
  napiecie: ['Napięcie zasilania', 'Supply voltage'],
  crk: ['Cena rynkowa Crk', 'Market price Crk', 'zł/MWh'],
  tgfi0: ['Umowny tg φ', 'Contracted tg φ'],
  vat: ['Stawka VAT', 'VAT rate'],
  opcje: ['Inne opcje', 'Other options'],
  faktura: ['Kwota netto z faktury', 'Invoiced net', 'zł'],
  dystrybucja: ['Dystrybucja netto z faktury', 'Invoiced distribution, net', 'zł'],
  sprzedaz: ['Sprzedaż netto z faktury', 'Invoiced supply, net', 'zł'],
  inne: ['Nierozpoznane pozycje', 'Unrecognised lines', 'zł'],
  'faktura.vat': ['Kwota VAT z faktury', 'Invoiced VAT', 'zł'],
  'faktura.brutto': ['Kwota brutto z faktury', 'Invoiced gross', 'zł'],
  uwagi: ['Uwagi do faktury', 'Remarks on the invoice'],
  ...Object.fromEntries(
    Object.entries(componentLabels).map(([code, { pl, en }]) => [
      `faktura.${code}`,
      [`Faktura: ${pl}`, `Invoice: ${en}`, 'zł'],
    ]),
  ),
};

function partsOf(name: string): { words: Text; unit?: string } {
  if (Object.hasOwn(TITLES, name)) {
    const [pl, en, unit] = TITLES[name]!;
    return { words: text(pl, en), unit };
  }
  const dot = name.lastIndexOf('.');
  if (dot < 0 || !Object.hasOwn(TITLES, name.slice(0, dot))) return { words: verbatim(name) };
  const { words, unit } = partsOf(name.slice(0, dot));
  const code = name.slice(dot + 1);
  const zone = /^\d$/.test(code) ? text(`strefa ${code}`, `zone ${code}`) : (knownZoneLabel(code) ?? verbatim(code));
  const readable = (label: string): string => (zoneTitled(label) === code ? label : code);
  return { words: text(`${words.pl}: ${readable(zone.pl)}`, `${words.en}: ${readable(zone.en)}`), unit };
}

/** A column in plain words, without its unit. */
export function columnWords(name: string): Text {
  return partsOf(name).words;
}

/** The header that the pane gives a column. `titledName` reads it back in either language. */
export function columnTitle(name: string): Text {
  const { words, unit } = partsOf(name);
  return unit ? text(`${words.pl} [${unit}]`, `${words.en} [${unit}]`) : words;
}

const NAMES = new Map(Object.entries(TITLES).flatMap(([name, [pl, en]]) => [[pl, name] as const, [en, name] as const]));

function zoneTitled(label: string): string {
  const { zones, rest } = zonesIn(wordsOf(label));
  return zones.length === 1 && rest.trim() === '' ? zones[0]! : zoneCodeOf(label);
}

/** The column that has exactly these words as its title, and this unit or none. */
export function titledName(words: string, unit: string): string | undefined {
  const [, head = '', zone = ''] = /^(.*): (.*)$/.exec(words) ?? [];
  const zoned = NAMES.get(head);
  const name = NAMES.get(words) ?? (zoned && `${zoned}.${zoneTitled(zone)}`);
  return name && (unit === '' || unit === partsOf(name).unit) ? name : undefined;
}
