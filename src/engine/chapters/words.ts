import { type Day, isoDate } from '../basics/day';
import type { Decimal } from '../basics/decimal';
import { excerpt, shorten, type Text, text, withComma } from '../basics/text';

const PARTIAL_TEXTS: Readonly<Record<string, Text>> = {
  zmiana: text(' Znana jest tylko zmiana taryfy.', ' Only an amendment of it is known.'),
  opracowanie: text(' Znane są tylko stawki dla gospodarstw domowych.', ' Only its rates for households are known.'),
  wyciag: text(' Znany jest tylko wyciąg z taryfy.', ' Only an extract of it is known.'),
};

/** Each completes "The tariff does not define…". */
export const chapterTopics = {
  storage: text('opłaty za magazynowanie energii', 'a charge for storing energy'),
  directLine: text('opłaty solidarnościowej', 'the solidarity charge'),
  voltageCredit: text('bonifikaty za odchylenie napięcia', 'a credit for a voltage deviation'),
  voltageFormula: text(
    'wzoru tej bonifikaty, tylko stawkę za godzinę; podaj opcje prog i cena według rozporządzenia',
    'the formula of this credit, only the hourly rate; give the options prog and cena as the regulation has them',
  ),
  hourlyCredit: text('bonifikaty za godzinę (bonifikata_godzina)', 'a credit by the hour (bonifikata_godzina)'),
  outageCredit: text('bonifikaty za niedostarczoną energię', 'a credit for undelivered energy'),
  serviceCredit: text('bonifikat za standardy obsługi', 'credits for service standards'),
  wage: text(
    'przeciętnego wynagrodzenia; ogłasza je Prezes GUS, podaj opcję wynagrodzenie',
    'the average wage; the President of GUS publishes it, give the option wynagrodzenie',
  ),
  fees: text('opłat za usługi', 'fees for services'),
  oneVisit: text('upustu za jeden dojazd', 'a discount for one visit'),
  connection: text('opłaty za przyłączenie w tej grupie przyłączeniowej', 'a connection fee in this connection group'),
  connectionRate: text('stawki za takie przyłącze i obiekt', 'a rate for such a line and object'),
  morePower: text('opłaty za zwiększenie mocy przyłączeniowej', 'a fee for more connection power'),
  rebuilding: text('opłaty za przebudowę przyłącza', 'a fee for rebuilding a connection'),
  elements: text('stawek za elementy standardowe', 'rates for standard elements'),
  documentation: text('upustu za dokumentację takiego przyłącza', 'a discount for the documents of such a line'),
  standardPower: text(
    'mocy standardowej dla tego zabezpieczenia i liczby faz',
    'a standard power for this fuse and phases',
  ),
  theft: text('opłat za nielegalny pobór', 'charges for illegal consumption'),
  theftCap: text('ryczałtu energii dla takiego poboru', 'a cap on the energy drawn in this way'),
  repeatedTheft: text('podwyżki za ponowny nielegalny pobór', 'a higher charge for repeated illegal consumption'),
  exceededPower: text('opłaty za przekroczenie mocy', 'a charge for exceeded power'),
  chargeOnPower: text('stawki za kW w tej grupie', 'a rate per kW in this group'),
  exemption: text('zwolnienia z opłaty (na_polecenie)', 'an exemption from the charge (na_polecenie)'),
  reactive: text('opłat za energię bierną', 'charges for reactive energy'),
  reactiveMultiple: text('krotności k dla tego napięcia; podaj opcję k', 'k at this voltage; give the option k'),
  activePrice: text('ceny energii czynnej w tej grupie', 'a price of active energy in this group'),
  losses: text(
    'ryczałtu strat; podaj opcję straty według umowy',
    "flat losses; give the contract's in the option straty",
  ),
};

export const chapterLabels = {
  solidarnosciowa: text('Opłata solidarnościowa', 'Solidarity charge'),
  bonifikata_napiecie: text('Bonifikata za odchylenie napięcia', 'Credit for a voltage deviation'),
  bonifikata_godzina: text('Bonifikata za czas odchylenia', 'Credit for the time of the deviation'),
  bonifikata_przerwa: text('Bonifikata za niedostarczoną energię', 'Credit for undelivered energy'),
  jeden_dojazd: text('Upust za jeden dojazd', 'Discount for one visit'),
  przylaczenie_stawka: text('Opłata od mocy przyłączeniowej', 'Fee on the connection power'),
  przylaczenie_ryczalt: text('Przyłącze typowe', 'Standard service line'),
  przylaczenie_metr: text('Dodatkowa długość przyłącza', 'Extra length of the service line'),
  przylaczenie_udzial: text('Udział w nakładach', 'Share of the outlay'),
  przebudowa: text('Wymiana lub przebudowa przyłącza', 'Replacing or rebuilding the line'),
  dokumentacja_upust: text('Upust za własną dokumentację', "Discount for the customer's own documents"),
};

export const chapterMessages = {
  whichVersion: text(
    'data: taryfa ma kilka wersji. Podaj opcję data, aby wybrać jedną z nich.',
    'data: the tariff has several versions. Give the option data to pick one.',
  ),
  flatRated: text(
    'opcje: ta grupa płaci stawki ryczałtowe, a nie za elementy. Usuń element i rozbudowa albo podaj poza_planem=tak.',
    'opcje: this group pays flat rates, not by elements. Remove element and rozbudowa, or give poza_planem=tak.',
  ),
  nothingReported: text(
    'zgloszenie: żadna z tych pozycji nie zależy od tej opcji. Jeśli zgłoszenie ma własny kod, znajdziesz go w CENNIK.',
    'zgloszenie: none of these items depends on this option. If a reported case has its own code, CENNIK lists it.',
  ),
  needed: (name: string, what: Text): Text =>
    text(`${name}: brak wartości. Podaj ${what.pl}.`, `${name} is missing. Give ${what.en}.`),
  unknownCode: (argument: string, typed: string, codes: string): Text =>
    text(
      `${argument}: „${excerpt(typed)}” nie wskazuje jednej pozycji taryfy. Możliwe kody: ${codes}.`,
      `${argument}: "${excerpt(typed)}" does not name one item of the tariff. Possible codes: ${codes}.`,
    ),
  sameLength: (argument: string, other: string): Text =>
    text(
      `${argument}: zakres musi mieć tyle komórek, co ${other}.`,
      `${argument}: the range must have as many cells as ${other}.`,
    ),
  above: (argument: string, other: string): Text =>
    text(
      `${argument}: wartość nie może być większa niż ${other}. Sprawdź obie.`,
      `${argument}: it may not be more than ${other}. Check both.`,
    ),
  eitherOr: (first: string, second: string): Text =>
    text(`opcje: podaj ${first} albo ${second}, nie obie.`, `opcje: give ${first} or ${second}, not both.`),
  noWeights: text(
    'wagi: co najmniej jedna waga musi być większa od zera.',
    'wagi: at least one weight must be above zero.',
  ),
  stampsAmongPowers: text(
    'moce_godzinowe: pierwsza kolumna wygląda na daty. Zaznacz same moce w kW.',
    'moce_godzinowe: the first column looks like dates. Select only the powers in kW.',
  ),
  powerOutsideGroup: (group: string): Text =>
    text(
      `moc: za duża dla grupy przyłączeniowej ${group}. Wybierz inną grupę.`,
      `moc: too high for the connection group ${group}. Choose another group.`,
    ),
  notByLength: (code: string, unit: string): Text =>
    text(
      `${excerpt(code)}: podaj ilość w jednostce „${excerpt(unit)}”, nie w metrach.`,
      `${excerpt(code)}: give the quantity in "${excerpt(unit)}", not in metres.`,
    ),
  noOpenGroup: (id: string, remark: string): Text =>
    text(
      `Taryfa ${id} nie ma grupy dla takiego napięcia, mocy i celu. ${shorten(remark, 120)}`.trim(),
      `The tariff ${id} has no group for this voltage, power and purpose. ${shorten(remark, 120)}`.trim(),
    ),
  kindOfLine: text(
    'przylacze: za większą moc płaci się według rodzaju istniejącego przyłącza. Podaj kablowe albo napowietrzne.',
    'przylacze: more power is priced by the kind of the existing line. Give kablowe or napowietrzne.',
  ),
  oneZoneGroup: (clause: string): Text =>
    text(
      `grupa: pobór bez umowy rozlicza się w grupie jednostrefowej (${clause}).`,
      `grupa: consumption without a contract is charged in a one-zone group (${clause}).`,
    ),
  staleWage: (year: number): Text =>
    text(
      `Taryfa podaje wynagrodzenie z ${year} r., a nie z roku przed jej zatwierdzeniem.`,
      `The tariff prints the wage of ${year}, not that of the year before its approval.`,
    ),
  raisedToMinimum: (least: Decimal, clause: string): Text =>
    text(`Co najmniej ${withComma(least)} kWh (${clause}).`, `At least ${least.toFixed()} kWh (${clause}).`),
  tooManyOrders: (most: number): Text =>
    text(`kody: najwyżej ${most} pozycji naraz.`, `kody: at most ${most} items at a time.`),
  waived: text('Opłaty nie pobiera się.', 'The fee is waived.'),
  splitByPower: text('Nakłady podzielono w proporcji mocy.', 'The outlay is split in proportion to power.'),
  notInTariff: (id: string, topic: Text, extent = ''): Text =>
    text(
      `Taryfa ${id} nie określa ${topic.pl}.${PARTIAL_TEXTS[extent]?.pl ?? ''}`,
      `The tariff ${id} does not define ${topic.en}.${PARTIAL_TEXTS[extent]?.en ?? ''}`,
    ),
  unknownMarketPrice: (option: string, year: number): Text =>
    text(
      `Średnia cena energii na rynku konkurencyjnym za ${year} r. nie jest znana; ogłasza ją Prezes URE. Podaj ją w opcji ${option} w zł/MWh.`,
      `The mean competitive-market price of energy for ${year} is not known; the President of URE publishes it. Give it in the option ${option}, in zł/MWh.`,
    ),
  undatedPrice: (option: string): Text =>
    text(
      `${option}: podaj cenę energii na rynku konkurencyjnym w zł/MWh${option === 'cena' ? ' albo opcję data' : ''}.`,
      `${option}: give the competitive-market price of energy in zł/MWh${option === 'cena' ? ', or the option data' : ''}.`,
    ),
  marketPrice: (price: Decimal, source: string, day: Day | undefined): Text =>
    text(
      `Cena rynkowa ${withComma(price)} zł/MWh (${[source, day && `na dzień ${isoDate(day)}`].filter(Boolean).join(', ')}).`,
      `Market price ${price.toFixed()} zł/MWh (${[source, day && `on ${isoDate(day)}`].filter(Boolean).join(', ')}).`,
    ),
  assumed: (setting: string): Text => text(`Przyjęto ${setting}.`, `Assumed ${setting}.`),
  multiple: (multiple: Decimal): Text => text(`Krotność: ${withComma(multiple)}.`, `Multiple: ${multiple.toFixed()}.`),
  exempt: (clause: string): Text =>
    text(
      `Bez opłaty: skutek polecenia operatora lub usługi na jego rzecz (${clause}).`,
      `No charge: it follows from an order of the operator or a service to it (${clause}).`,
    ),
  excesses: (count: number): Text => text(`Liczba ujętych nadwyżek: ${count}.`, `Excesses counted: ${count}.`),
  meanRate: text('Stawka średnia, ważona dniami.', 'A mean rate, weighted by days.'),
  noExcess: text('Moc umowna nie została przekroczona.', 'The contracted power is not exceeded.'),
  noReactiveExcess: text('Energia bierna mieści się w umowie.', 'The reactive energy is within the contract.'),
  assumedControl: (control: string): Text =>
    control === 'doba'
      ? text('Przyjęto, że tg φ liczy się z całej doby.', 'tg φ is taken over the whole day.')
      : text('Przyjęto, że tg φ liczy się osobno w każdej strefie.', 'tg φ is taken zone by zone.'),
  uncontrolled: text(
    'W tej grupie operator kontroluje moc tylko w uzasadnionych przypadkach.',
    'In this group the operator controls power only where it sees a reason.',
  ),
  tooManyHours: (most: number): Text =>
    text(
      `moce_godzinowe: miesiąc ma najwyżej ${most} godzin. Podaj po jednej mocy na godzinę, osobno dla każdego miesiąca.`,
      `moce_godzinowe: a month has at most ${most} hours. Give one power for each hour, and each month apart.`,
    ),
  lowTangent: (least: Decimal, clause: string): Text =>
    text(
      `tgfi0: wartość nie może być niższa niż ${withComma(least)} (${clause}).`,
      `tgfi0: it may not be below ${least.toFixed()} (${clause}).`,
    ),
  tangents: (tangent: Decimal, agreed: Decimal): Text =>
    text(
      `tg φ = ${withComma(tangent.toDecimalPlaces(6))}, tg φ₀ = ${withComma(agreed)}.`,
      `tg φ = ${tangent.toDecimalPlaces(6).toFixed()}, tg φ₀ = ${agreed.toFixed()}.`,
    ),
  surcharge: (percent: Decimal): Text => text(`D = ${withComma(percent)}%.`, `D = ${percent.toFixed()}%.`),
  noActiveEnergy: text('Pobór bez energii czynnej.', 'Drawn without active energy.'),
  withLosses: text('Odczyty skorygowano o straty.', 'The readings are corrected for losses.'),
};

/** Each completes "Give…". */
export const wanted = {
  hours: text('łączny czas odchylenia w godzinach', 'the total time of the deviation in hours'),
  days: text('liczbę dni zwłoki', 'the number of days of delay'),
  cost: text(
    'kwotę z faktury lub wartość urządzenia; dla kilku pozycji osobno, jako koszt.KOD',
    'the invoiced amount or the value of the device; for several items, each as koszt.CODE',
  ),
  quantities: text('ilość przy każdym kodzie; 0 pomija pozycję', 'a quantity beside every code; 0 skips the item'),
  group: text('grupę taryfową w opcji grupa', 'the tariff group in the option grupa'),
  power: text('moc w kW', 'the power in kW'),
  outlay: text('rzeczywiste nakłady w zł w opcji naklady', 'the actual outlay in zł in the option naklady'),
  outlayOrElements: text(
    'elementy jako element.KOD=ilość albo rzeczywiste koszty w opcji naklady',
    'the elements as element.CODE=quantity, or the actual cost in the option naklady',
  ),
  current: text('prąd znamionowy w A w opcji prad', 'the rated current in A in the option prad'),
  fuse: text('prąd zabezpieczenia w A albo bez_zabezpieczen=tak', "the fuse's rating in A, or bez_zabezpieczen=tak"),
  phases: text('liczbę faz w opcji fazy', 'the number of phases in the option fazy'),
  kilovolts: text('górne napięcie przekładnika w kV', "the voltage transformer's upper voltage in kV"),
  plots: text('liczbę działek w opcji dzialki', 'the number of plots in the option dzialki'),
};
