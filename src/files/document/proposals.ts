import { fold } from '../../engine/basics/spelling';

/** What the document says of itself. Days are written as 2027-01-01. */
export interface Proposals {
  readonly operator?: string | undefined;
  readonly decision?: string | undefined;
  readonly firstDay?: string | undefined;
  readonly lastDay?: string | undefined;
  /** A day follows only from a year that the document names, so the user should check it. */
  readonly datesFromYear?: boolean | undefined;
}

const MONTHS = ['stycz', 'lut', 'mar', 'kwie', 'maj', 'czerw', 'lip', 'sierp', 'wrze', 'paz', 'listop', 'grud'];
const DAY = `(?:dnia )?(\\d{1,2})[. -](\\d{1,2}|(?:${MONTHS.join('|')})[a-z]*)[. -](20\\d\\d)(?: ?r\\.?| roku)?`;
const IN_FORCE = new RegExp(`(?:obowiazuj|stosowan|wchodzi w zycie)[^.;]{0,50}? (?:od|z dniem) ${DAY}(?: do ${DAY})?`);
const UNTIL = new RegExp(`(?:obowiazuj|obowiazywania|na okres)[^.;]{0,40}? do ${DAY}`);
const YEAR = /(?:taryf|stawk|stawek)[^;]{0,120}? (?:na|dla) (?:rok (20\d\d)|(20\d\d) r)/;
const DECISION = /\b[A-Z]{3}[.-](?:[A-Z]{3}[.-])?(?:4211|821)[\w.()/-]*\w/;
const NAME_WORD = `[„"]?\\p{Lu}[\\p{L}\\d&.”"-]*`;
const COMPANY = new RegExp(
  `(?:${NAME_WORD},? (?:[i–-] )?){1,6}(?:S\\. ?A\\.|SA\\b|[Ss][Pp]\\. ?[zZ] ?[oO]\\. ?[oO]\\.?|Spółka Akcyjna|SPÓŁKA AKCYJNA)`,
  'gu',
);
const TITLE_WORDS = /^.*\b(taryf\w*|elektryczn\w+|przedsiębiorstwa|operatora|energetyki|wyciąg) /iu;

function isoDay([day, month, year]: readonly (string | undefined)[]): string | undefined {
  if (!day || !month || !year) return undefined;
  const number = Number(month) || MONTHS.findIndex((start) => month.startsWith(start)) + 1;
  const date = new Date(Date.UTC(+year, number - 1, +day));
  return date.getUTCMonth() === number - 1 ? date.toISOString().slice(0, 10) : undefined;
}

function operatorIn(opening: string): string | undefined {
  const names = opening.split('\n').flatMap((line) => line.replace(/\s+/g, ' ').match(COMPANY) ?? []);
  return names
    .map((name) => name.replace(TITLE_WORDS, ''))
    .find((name) => /\S \S/.test(name) && !/^(PSE|Polskie Sieci)/.test(name));
}

/**
 * @param opening The first pages.
 * @param headings Those of the rate tables, which may name the year.
 */
export function proposalsOf(opening: string, headings: string): Proposals {
  const folded = fold(opening.replace(/\s+/g, ' '));
  const title = folded.slice(0, 2500);
  const inForce = IN_FORCE.exec(title)?.slice(1) ?? [];
  const [firstDay, lastDay] = [isoDay(inForce), isoDay(inForce.slice(3)) ?? isoDay(UNTIL.exec(title)?.slice(1) ?? [])];
  const named = (YEAR.exec(title) ?? YEAR.exec(fold(headings)))?.slice(1).find(Boolean);
  // A year that the first day is not in is that of older tables.
  const dated = /, (20\d\d) r/.exec(title)?.[1];
  const year = firstDay ? [named, dated].find((each) => each === firstDay.slice(0, 4)) : named;
  return {
    operator: operatorIn(opening),
    decision: DECISION.exec(opening)?.[0],
    firstDay: firstDay ?? (year && `${year}-01-01`),
    lastDay: lastDay ?? (year && `${year}-12-31`),
    datesFromYear: !!year && !(firstDay && lastDay),
  };
}
