import { wordsOf } from '../../engine/analysis/audit/line-names';
import { parsePeriod } from '../../engine/analysis/audit/typed-period';
import type { Day } from '../../engine/basics/day';
import { fold } from '../../engine/basics/spelling';
import { parseDate } from '../../engine/basics/typed-date';
import { parseNumber, unitFactors } from '../../engine/basics/typed-number';

/** What an invoice says of a delivery point. The schema has no field for any of it: all is free text. */
export interface Facts {
  site?: string;
  /** The point's name or address, which stands in for a missing number. */
  place?: string;
  /** Tells apart blocks of an attachment that each bill a point without naming it. */
  block?: number;
  group?: string;
  operator?: string;
  from?: Day;
  to?: Day;
  /** kW. */
  power?: number;
  peak?: number;
  /** kWh. */
  yearlyUse?: number;
  capacityEnergy?: number;
  /** kvarh. */
  inductive?: number;
  capacitive?: number;
  phases?: number;
  coefficient?: number;
  tangent?: number;
  forecast?: boolean;
}

type Figure =
  'power' | 'peak' | 'yearlyUse' | 'capacityEnergy' | 'inductive' | 'capacitive' | 'coefficient' | 'tangent';

const KW = { kw: 1, mw: 1e3 };
const KWH = { kwh: 1, mwh: 1e3 };
const KVARH = { kvarh: 1, mvarh: 1e3 };

const FIGURES: readonly (readonly [fact: Figure, key: RegExp, units: Record<string, number>])[] = [
  ['power', /^moc (umown|zamowion)/, KW],
  ['peak', /^(moc (maks|max|pobran|wykonan)|maks\w* moc)/, KW],
  ['yearlyUse', /^(?=.*\bzuzy)(?=.*\b(roczn|w roku|za rok|12 mies|ostatni\w* rok))/, KWH],
  ['coefficient', /^wsp\w* .*(mocow|\bak\b)/, { '%': 0.01 }],
  ['capacityEnergy', /^(energi|zuzy|ilosc).*\b(godz.*mocow|opl\w* mocow)/, KWH],
  ['inductive', /^(energi|zuzy|ilosc).*\bindukc/, KVARH],
  ['capacitive', /^(energi|zuzy|ilosc).*\bpojemn/, KVARH],
  ['tangent', /\b(tg|tangens).*\bumown|\bumown.*\b(tg|tangens)|^tg (fi )?0$|^tgfi0$/, {}],
];

const OF_SOMETHING_ELSE = /\b(analog|przecietn|sredni|prognoz|planowan|nastepn|nadwyz|ponadumown|przekrocz)/;
const PERIOD_KEY =
  /^((za )?okres\w*( (rozlicz|sprzeda|zuzy|dostaw|faktur)\w*)?|rozliczenie za( okres)?|data( odczytu)?|zuzycie za okres)?( ?\b(od|do|od do)( dnia)?)?$/;
const SITE_KEY =
  /^((nr|numer|kod|id|identyfikator) )?(ppe|fpp|punkt\w* poboru( energii)?( elektrycznej)?( ppe)?)( \d+)?$/;
const PERIOD_END = /^(?:(poczatek)|koniec) okresu/;
const DATE = String.raw`(?:\d{4}[./-]\d\d[./-]\d\d|\d\d?[./-]\d\d[./-]\d{4})`;
const TWO_DATES = new RegExp(String.raw`${DATE}(?: ?r\.?)? ?(?:[-–—]|do) ?${DATE}`);
const GROUP = String.raw`([ABCG] ?[1-4]\d[a-z]{0,8}|R)(?![\w-])`;
const NAMED_GROUP = new RegExp(
  String.raw`\b(?:grupa(?: taryfowa)?|gr\.? ?tar\w*\.?|taryfa)(?: (?:osd|dystr\w*|operatora))?[ :=]+${GROUP}`,
  'i',
);
const BARE_GROUP = /(?:^|[ (;,])([ABCG][12][1-4][a-z]{0,8})(?=$|[ );,])/;
const NAMED_SITE = /\b(?:PPE|FPP)(?: nr)?[ :.#=]*((?=[\w/-]{5})[A-Z\d][\w/-]*\d[\w/-]*)/i;
const SITE_CODE = /\b(\d{18}|PL[A-Z_\d]{2,}\d{6}\w*)\b/;
const NAMED_POWER = /\bmoc umowna[ :=]+(\d[\d ]*(?:[.,]\d+)? ?[km]w)\b/;

function phasesIn(words: string): number | undefined {
  const [, count = ''] = /\b(1|3|jedno|troj|trzy) ?faz/.exec(words) ?? [];
  return count === '' ? undefined : count === '1' || count === 'jedno' ? 1 : 3;
}

function known(facts: Facts): Facts {
  return Object.fromEntries(Object.entries(facts).filter(([, value]) => value !== undefined));
}

/** What a line's name, a heading or a sentence says. */
export function factsInText(typed: string): Facts {
  const folded = fold(typed);
  return known({
    site: NAMED_SITE.exec(typed)?.[1] ?? SITE_CODE.exec(typed)?.[1],
    group: (NAMED_GROUP.exec(typed) ?? BARE_GROUP.exec(typed))?.[1]?.replace(' ', ''),
    ...parsePeriod(TWO_DATES.exec(folded)?.[0]),
    power: parseNumber(NAMED_POWER.exec(folded)?.[1], unitFactors(KW))?.toNumber(),
    phases: phasesIn(wordsOf(folded)),
    forecast: /\bprognoz/.test(folded) || undefined,
  });
}

/** The name without the point, the group and the dates that sellers put around it. */
export function withoutFacts(name: string): string {
  return [NAMED_SITE, SITE_CODE, NAMED_GROUP, BARE_GROUP, TWO_DATES].reduce(
    (rest, fact) => rest.replace(fact, ' '),
    name,
  );
}

function figureIn(key: string, value: string, units: Record<string, number>): number | undefined {
  const unit = /\d\s*$/.test(value) ? (key.split(' ').find((word) => Object.hasOwn(units, word)) ?? '') : '';
  return parseNumber(`${value} ${unit}`, unitFactors(units))?.toNumber();
}

/** What a key and its value say. */
export function factsInPair(typedKey: string, value: string): Facts {
  const key = wordsOf(typedKey);
  if (value === '' || /^(?=.*\b(poprzedni|dotychczas))(?=.*\b(grup|taryf|moc\b))/.test(key)) return {};
  if (SITE_KEY.test(key)) {
    const stated = factsInText(value);
    const code = /^[\d ]+$/.test(value) || /^\S*\d\S*$/.test(value) ? value.replaceAll(' ', '') : stated.site;
    return { ...stated, ...(code ? { site: code } : { place: value }) };
  }
  if (/^(adres|miejsce|nazwa) .*\b(ppe|pobor|dostarcz)/.test(key))
    return known({ place: value, site: SITE_CODE.exec(value)?.[1] });
  if (/^(grupa|taryfa|gr tar)/.test(key) && !/sprzeda|obrot|przylacz/.test(key)) {
    const { group, power, phases } = factsInText(`taryfa ${value}`);
    return known({ group, power, phases });
  }
  if (/^(nazwa )?(osd|operator)\b/.test(key)) return { operator: value };
  if (/^(typ|rodzaj) (faktury|dokumentu|rozliczenia)/.test(key))
    return /^(?!.*rozlicz).*prognoz/.test(fold(value)) ? { forecast: true } : {};
  if (/\bfaz\b|^fazy$/.test(key) && /^[13]$/.test(value)) return { phases: Number(value) };
  const end = PERIOD_END.exec(key);
  if (end || (key !== '' && PERIOD_KEY.test(key))) {
    const side = end ? (end[1] ? 'od' : 'do') : /(?<!od )\b(od|do)( dnia)?$/.exec(key)?.[1];
    if (side) return known({ [side === 'od' ? 'from' : 'to']: parseDate(value) });
    return key.startsWith('data')
      ? {}
      : { ...parsePeriod(TWO_DATES.exec(fold(value))?.[0] ?? (parseDate(value) ? '' : value)) };
  }
  if (OF_SOMETHING_ELSE.test(key) || /\b(sprzedaw|sprzedaz|obrot|rachun|kont[ao]|licznik)/.test(key)) return {};
  const figure = FIGURES.find(([, spelling]) => spelling.test(key));
  if (figure) return known({ [figure[0]]: figureIn(key, value, figure[2]) });
  // Dates and forecasts in a remark are of contracts, payments and the next invoice.
  const sentence = `${typedKey}: ${value}`;
  const { site, power, phases } = factsInText(sentence);
  const isSite = /ppe|fpp|pobor/i.test(sentence) || site?.startsWith('590');
  return known({
    site: isSite ? site : undefined,
    group: NAMED_GROUP.exec(sentence)?.[1]?.replace(' ', ''),
    power,
    phases,
  });
}

export interface Agreed {
  readonly facts: Facts;
  /** Those that were given with two values, and so are left out. */
  readonly disputed: (keyof Facts)[];
}

/** Statements of equal weight about one point. Their periods are parts of the whole. */
export function agreed(statements: readonly Facts[]): Agreed {
  const facts: Record<string, unknown> = {};
  const disputed = new Set<keyof Facts>();
  for (const statement of statements) {
    for (const [key, value] of Object.entries(statement) as [keyof Facts, never][]) {
      const earlier = facts[key];
      if (earlier === undefined) facts[key] = value;
      else if (key === 'from' || key === 'to')
        facts[key] = (key === 'from' ? Math.min : Math.max)(earlier as Day, value);
      else if (key !== 'place' && fold(earlier as string) !== fold(value)) disputed.add(key);
    }
  }
  for (const key of disputed) delete facts[key];
  return { facts, disputed: [...disputed] };
}
