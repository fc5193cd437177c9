import type { Decimal } from '../../basics/decimal';
import { excerpt, type Text, text } from '../../basics/text';
import { percent } from '../../tariff/rate-words';

export const costMessages = {
  inRow: (table: string, line: number, name: string, { pl, en }: Text): Text => {
    const named = name && ` (${excerpt(name)})`;
    return text(`${table}, wiersz ${line}${named}: ${pl}`, `${table}, row ${line}${named}: ${en}`);
  },
  noCosts: text('suma kosztów stałych i zmiennych musi być dodatnia.', 'fixed and variable costs must sum above zero.'),
  revenueAboveCosts: text(
    'pozostałe przychody przewyższają koszty, więc stawki byłyby ujemne.',
    'other revenue exceeds the costs, so the rates would be negative.',
  ),
  nobodyBears: text(
    'żadna grupa nie ponosi tego kosztu. Koszt obciąża grupy na swoim napięciu i niższych; sprawdź napięcie i grupy.',
    'no group bears this cost. A cost falls on the groups at its voltage and below; check its voltage and groups.',
  ),
  unknownGroup: (name: string): Text =>
    text(`grupy „${excerpt(name)}” nie ma w wolumenach.`, `the group "${excerpt(name)}" is not among the volumes.`),
  unknownKey: (key: string): Text =>
    text(
      `nieznany klucz „${excerpt(key)}”. Wpisz moc, energia, liczniki albo nagłówek innej kolumny wolumenów.`,
      `unknown key "${excerpt(key)}". Enter moc, energia, liczniki or the header of another column of the volumes.`,
    ),
  zeroKey: (key: string): Text =>
    text(
      `klucz „${excerpt(key)}” wynosi 0 we wszystkich grupach, które ponoszą ten koszt.`,
      `the key "${excerpt(key)}" is 0 in every group that bears this cost.`,
    ),
  zeroVolume: (column: string): Text =>
    text(
      `kolumna „${column}” jest pusta albo równa 0, a zależy od niej opłata tej grupy.`,
      `the column "${column}" is blank or 0, and a charge of this group rests on it.`,
    ),
  negativeRate: (fixed: boolean): Text =>
    text(
      `składnik ${fixed ? 'stały' : 'zmienny'} wychodzi ujemny. Sprawdź kwoty i rodzaje kosztów tej grupy.`,
      `the ${fixed ? 'fixed' : 'variable'} rate comes out negative. Check the amounts and kinds of this group's costs.`,
    ),
  oneGroup: text('wpisz nazwę jednej grupy, np. C21.', 'enter the name of one group, such as C21.'),
  noVoltage: text(
    'z nazwy grupy nie wynika napięcie. Dodaj kolumnę „napięcie”: nN, SN albo WN.',
    'the name of the group does not tell its voltage. Add a column "napiecie": nN, SN or WN.',
  ),
  rowsDisagree: text(
    'waga strefy albo udział opłat stałych różni się od innego wiersza tej grupy.',
    "a zone's weight or the fixed share differs from another row of this group.",
  ),
  needsZones: (zones: readonly string[]): Text => {
    const columns = zones.map((zone) => `energia.${zone}`).join(', ');
    return text(`podaj energię w kolumnach ${columns}.`, `give the energy in the columns ${columns}.`);
  },
  noBase: (bases: readonly string[]): Text =>
    text(
      `stawki tej grupy wynikają ze stawek jednostrefowej grupy ${bases.join(' albo ')}. Dodaj jej wiersz.`,
      `this group's rates follow those of the one-zone group ${bases.join(' or ')}. Add its row.`,
    ),
  cannotDerive: (kind: string, bases: readonly string[]): Text =>
    text(
      `pochodne: ${kind} wymaga w wolumenach grupy jednostrefowej, np. ${bases.join(' albo ')}.`,
      `pochodne: ${kind} needs a one-zone group among the volumes, such as ${bases.join(' or ')}.`,
    ),
  carriedOver: (amount: Decimal): Text => {
    const figure = amount.toFixed(2);
    return text(
      `${figure.replace('.', ',')} zł salda konta regulacyjnego przekracza 2% kosztów i przechodzi na następny rok (§ 26 ust. 2).`,
      `${figure} zł of the regulatory account is beyond 2% of the costs and is carried over to the next year (§ 26(2)).`,
    );
  },
  noShare: (key: string): Text =>
    text(
      `Grupa nie ponosi kosztów dzielonych kluczem „${excerpt(key)}”, bo jego wartość jest dla niej pusta albo równa 0.`,
      `The group bears no cost shared by the key "${excerpt(key)}", which is blank or 0 for it.`,
    ),
  capped: text('Obniżony do limitu udziału opłat stałych.', 'Lowered to the cap on the fixed share.'),
  aboveCap: (cap: Decimal): Text =>
    text(`Opłaty stałe przekraczają limit ${percent(cap)}.`, `The fixed charges exceed the cap of ${percent(cap)}.`),
  crossSubsidy: (above: boolean): Text =>
    text(
      `Grupa płaci ${above ? 'więcej' : 'mniej'}, niż wynika z podziału kosztów; nie tłumaczy tego zaokrąglenie stawek.`,
      `The group pays ${above ? 'more' : 'less'} than its share of the costs, by more than the rounding of rates.`,
    ),
  noPrevious: ({ pl, en }: Text): Text =>
    text(`Brak porównania z poprzednią taryfą – ${pl}`, `Not compared with the previous tariff – ${en}`),
  notCompared: (groups: readonly string[]): Text =>
    text(
      `Poprzedni przychód i zmiana nie obejmują grup: ${groups.join(', ')}.`,
      `The previous revenue and the change leave out: ${groups.join(', ')}.`,
    ),
};
