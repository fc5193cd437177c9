import { type Day, dayOf } from '../basics/day';
import { parseDate } from '../basics/typed-date';
import { DATE } from './labels/dates';
import { groupsIn } from './labels/group-names';
import { meaningOf } from './labels/meaning';
import { plainWords } from './labels/spelling';
import { type Seasons, seasonsOf } from './rates/seasons';
import { hasFigures, type Line } from './layout/line';

/** What the cells say of the tariff as a whole. */
export interface Statements {
  readonly operator?: string;
  readonly decision?: string;
  readonly approved?: Day;
  readonly from?: Day;
  readonly to?: Day;
  readonly gross?: boolean;
  /** In percent, where gross prices name it. */
  readonly vat?: number;
  /** The months of `lato` and `zima`, where a sentence gives them others than the usual. */
  readonly seasons?: Seasons;
  /** Groups that have no rates of their own in print, and take another's. */
  readonly borrowers: readonly string[];
}

export const OPERATOR = 'Operator';
export const DECISION = 'Decyzja';
export const BORROWS = 'rozlicza się według stawek grupy';

/** The genitive shows a denial even where OCR has spoilt the `nie`. */
const NET = /nie (zawiera|uwzglednia|obejmuj)[a-z]* (podat|vat)|zawiera[a-z]* podatku/;
const GROSS = /(zawiera|uwzglednia)[a-z]* (\d+ ?% )?(podat|vat)|brutto|\bz (podatkiem|vat)/;
/** What speaks of other prices than the tariff's rates. */
const ASIDE = /przylacz(eni[ea]|a)$|wynagrodz/;
const APPROVED = new RegExp(`^zatwierdzon[a-z]* (?:dnia )?${DATE}`);

export function statementsOf(lines: readonly Line[]): Statements {
  const prose = lines.filter((line) => line.words !== '' && !hasFigures(line)).map(({ words }) => words);
  const plain = prose.map((words) => (/taryf|obowi|zatwier|staw|cen/i.test(words) ? plainWords(words) : ''));
  const after = (name: string): string | undefined =>
    prose.find((words) => words.startsWith(`${name}: `))?.slice(name.length + 2);
  const first = (pattern: RegExp): string | undefined => plain.map((words) => pattern.exec(words)?.[1]).find(Boolean);
  const validity = meaningOf(first(/^(?:taryfa )?obowiazuj[a-z]*:? ((?:od|do) .*)/) ?? '');
  const year = Number(first(/^(?:wyciag z )?taryf[ay] .{0,120}na rok (20\d\d)/));
  const dated = (validity.from ?? validity.to) !== undefined;
  const onPrices = plain.flatMap((words, index) =>
    /staw|\bcen/.test(words) && !ASIDE.test(words) ? { words, next: plain[index + 1] ?? '' } : [],
  );
  const denied = onPrices.some(({ words, next }) => NET.test(`${words} ${next}`));
  const prices = onPrices.find(({ words }) => GROSS.test(words) && !/netto|stronie|www|faktur/.test(words))?.words;
  const gross = denied ? false : prices === undefined ? undefined : true;
  return {
    operator: after(OPERATOR),
    decision: after(DECISION),
    approved: parseDate(first(APPROVED)),
    from: dated || !year ? validity.from : dayOf(year, 1, 1),
    to: dated || !year ? validity.to : dayOf(year, 12, 31),
    gross,
    vat: (gross && Number(/(\d\d?) ?%/.exec(prices ?? '')?.[1])) || undefined,
    seasons: seasonsOf(prose),
    borrowers: prose.flatMap((words) => (words.includes(BORROWS) ? (groupsIn(words)[0]?.name ?? []) : [])),
  };
}
