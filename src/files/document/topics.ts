// What in a tariff is worth laying out. The patterns are tried on folded text, and allow for a scan's lost diacritics.
import { fold } from '../../engine/basics/spelling';

const COMPONENT =
  /skladnik\w* (zmienn|stal)|sieciow(a|ej|ych)\b|(stawk|oplat)\w* jakosciow|^jakosciowa|abonament|przejsciow|\boze\b|kogenerac|mocow(a|ej)\b|calodobow|szczytow/;
const NATIONAL = /\boze\b|kogenerac|mocow(a|ej)\b|jakosciow/;
const AMOUNT = /\d[,.]\d+\S* ?(\(\?\) )?\[?(zl|z[tl1]\/|pln)/;
const HOURS = /\b\d{1,2}([:.]\d\d|⁰⁰)? ?(-|–|do( godz\S*)?) ?\d{1,2}([:.][0-5]\d|⁰⁰)(?![.\d]\d)/;
const VAT = /(zawieraj|uwzgledniaj|powiekszon|stawk\w* (brutto|netto)).{0,80}(podat|vat)|stawk\w+ (oplat )?brutto/;

export const namesComponent = (text: string): boolean => COMPONENT.test(fold(text));
export const namesNationalRate = (text: string): boolean => NATIONAL.test(fold(text));
export const hasAmount = (text: string): boolean => AMOUNT.test(fold(text));
export const hasHours = (text: string): boolean => HOURS.test(fold(text));
export const statesVat = (text: string): boolean => VAT.test(fold(text));

export const countFigures = (text: string): number =>
  text.match(/\d,\d\d|(?<![\d.])\d+\.\d{2,5}(?![.\d])/g)?.length ?? 0;

/** A page whose table may be a picture. */
export const announcesRates = (text: string): boolean =>
  text
    .split('\n')
    .some((line) =>
      /^[\d. ]*(tabel\w+ (\S+ ){0,2}stawek|stawki oplat|grup\w taryfow\w+ [abcgr]\d*\b)/.test(fold(line)),
    );

export function mayHoldRates(text: string): boolean {
  return countFigures(text) > 0 && /z[łlt]|pln/i.test(text) && namesComponent(text);
}

/** Text whose font does not say which letters its glyphs are comes out as noise. */
export function isLegible(text: string): boolean {
  const signs = text.replace(/\s/g, '');
  const plain = signs.match(/[a-ząćęłńóśźż\d,.–-]/gi)?.length ?? 0;
  return (
    signs.length >= 20 &&
    plain > 0.75 * signs.length &&
    (signs.length < 300 || /nie|ani|ych|staw|taryf|grup|ener|ego|the/i.test(text))
  );
}
