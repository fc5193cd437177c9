import type { Decimal } from '../basics/decimal';
import { type Text, text, withComma } from '../basics/text';
import { percent } from '../tariff/rate-words';

export const qualityMessages = {
  splitApart: (zones: Decimal, whole: Decimal): Text =>
    text(
      `energia_jakosciowa: strefy dają razem ${withComma(zones)} kWh, a energia okresu to ${withComma(whole)} kWh. Popraw je albo, gdy zużycie różni się od poboru, podaj ich sumę w opcji energia_jakosciowa.`,
      `energia_jakosciowa: the zones add up to ${withComma(zones)} kWh, but the period's energy is ${withComma(whole)} kWh. Mend them or, where use differs from the energy drawn, give their sum in the option energia_jakosciowa.`,
    ),
  noSpecialRate: (id: string): Text =>
    text(
      `Taryfa ${id} nie określa stawki jakościowej odbiorcy specjalnego. Podaj opcję stawka.jakosciowa.`,
      `The tariff ${id} does not define a special customer's quality rate. Give the option stawka.jakosciowa.`,
    ),
  stated: text('Od podanej energii zużytej, nie od pobranej.', 'On the stated energy used, not on the energy drawn.'),
  splitIgnored: text(
    'Pominięto podział energii na strefy opłaty jakościowej: ten odbiorca płaci w tym okresie jedną stawkę.',
    'The split into quality zones is ignored: this customer pays one rate in this period.',
  ),
  splitFromMeter: text(
    'Podział na strefy opłaty jakościowej wynika z danych licznika; podany w opcjach pominięto.',
    'The split into quality zones comes from the meter data; the one in the options is ignored.',
  ),
  special: (share: Decimal, clause: string): Text => {
    const basis = clause && ` (${clause})`;
    return text(
      `Odbiorca specjalny: ${percent(share)} stawki${basis}.`,
      `A special customer: ${percent(share)} of the rate${basis}.`,
    );
  },
};
