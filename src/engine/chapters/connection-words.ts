import type { Decimal } from '../basics/decimal';
import { excerpt, type Text, text, withComma } from '../basics/text';
import { assumed } from '../tariff/assumed-words';

/** Each completes "The tariff does not define…". */
export const connectionTopics = {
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
};

export const connectionMessages = {
  flatRated: text(
    'opcje: ta grupa płaci stawki ryczałtowe, a nie za elementy. Usuń element i rozbudowa albo podaj poza_planem=tak.',
    'opcje: this group pays flat rates, not by elements. Remove element and rozbudowa, or give poza_planem=tak.',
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
  onlyLine: (kind: string | undefined): Text =>
    kind === 'kablowe'
      ? assumed('przylacze', text('przyłącze kablowe', 'a cable line'))
      : assumed('przylacze', text('przyłącze napowietrzne', 'an overhead line')),
  shortLine: (metres: Decimal): Text =>
    assumed(
      'dlugosc',
      text(`przyłącze o długości do ${withComma(metres)} m`, `a line of at most ${metres.toFixed()} m`),
    ),
  kindOfLine: text(
    'przylacze: za większą moc płaci się według rodzaju istniejącego przyłącza. Podaj kablowe albo napowietrzne.',
    'przylacze: more power is priced by the kind of the existing line. Give kablowe or napowietrzne.',
  ),
  splitByPower: text('Nakłady podzielono proporcjonalnie do mocy.', 'The outlay is split in proportion to power.'),
};

/** Each completes "Give…". */
export const connectionInputs = {
  outlay: text('rzeczywiste nakłady w zł w opcji naklady', 'the actual outlay in zł in the option naklady'),
  outlayOrElements: text(
    'elementy jako element.KOD=ilość albo rzeczywiste koszty w opcji naklady',
    'the elements as element.CODE=quantity, or the actual cost in the option naklady',
  ),
};
