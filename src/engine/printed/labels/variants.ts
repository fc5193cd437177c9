import { orError, TaryfaError } from '../../basics/errors';
import { type Condition, parseConditions, writeConditions } from '../../tariff/conditions';
import { takeMonths } from './dates';
import type { Phrases } from './spelling';

const period = (digits: string, word: string): RegExp =>
  new RegExp(`(\\b${digits} ?-? ?(?:[a-z]{1,3} )?|${word} ?-? ?)(miesi[a-z]*|mies\\b|m-c[a-z]*)`, 'g');
const phases = (digit: number, words: string): RegExp =>
  new RegExp(`(\\b${digit}|${words}) ?-? ?(faz[a-z]*|f\\b)`, 'g');
const POWER_USE = '(?:\\bs ?m\\b|wykorzystani[a-z]* mocy)[a-z ()]{0,40}?';
const TENTH = '[a-z ]{0,20}(?:0[,.]10*|10 ?%)';

/** Each condition with the phrases that tariffs use for it, and the words that Taryfa prints. The order matters. */
const VARIANTS: readonly (readonly [condition: string, phrases: RegExp, printed: string])[] = [
  ['sm<=0,1', new RegExp(`${POWER_USE}(?:≤|<=?|nizsz|mniejsz|rown|nie w|\\bdo |ponizej)${TENTH}`, 'g'), 'Sm ≤ 0,100'],
  ['sm>0,1', new RegExp(`${POWER_USE}(?:>|wyzsz|wieksz|powyzej)${TENTH}`, 'g'), 'Sm > 0,100'],
  ['zuzycie=bazowe', /nie ?przewyzszaj[a-z]*|do zuzycia bazowego/g, 'do zużycia bazowego'],
  ['zuzycie=ponad_baze', /przewyzszaj[a-z]*|ponad (zuzycie )?baz[a-z]*|nadwyzk[a-z]*/g, 'ponad zużycie bazowe'],
  ['ceny=zamrozone', /ceny zamrozone/g, 'ceny zamrożone'],
  [
    'odbiorca=zwykly',
    /(inn[a-z]* niz|z wyjatkiem|niebedac[a-z]*)( odbiorc[a-z]*)? specjaln[a-z]*/g,
    'inni niż specjalni',
  ],
  ['odbiorca=specjalny', /specjaln[a-z]*\b(?! (oraz|i) )/g, 'odbiorcy specjalni'],
  ['fazy=1', phases(1, 'jedno|\\b[il]'), 'układ 1-fazowy'],
  ['fazy=3', phases(3, 'troj|trzy|\\biii'), 'układ 3-fazowy'],
  ['okres=dekada', /\b10 ?-? ?dni[a-z]*|dekad[a-z]*|dziesieciodniow[a-z]*/g, 'okres 10-dniowy'],
  [
    'okres=12',
    new RegExp(`${period('12', 'dwunasto').source}|(okres|cykl|rozliczeni)[a-z]* roczn[a-z]*|^\\W*roczny?m?\\W*$`, 'g'),
    'okres 12-miesięczny',
  ],
  ['okres=2', period('2', 'dwu'), 'okres 2-miesięczny'],
  ['okres=3', new RegExp(`${period('3', 'trzy').source}|kwartaln[a-z]*`, 'g'), 'okres 3-miesięczny'],
  ['okres=4', period('4', 'cztero'), 'okres 4-miesięczny'],
  ['okres=6', new RegExp(`${period('6', 'szescio').source}|polroczn[a-z]*`, 'g'), 'okres 6-miesięczny'],
  [
    'okres=1',
    new RegExp(`${period('[1l]', 'jedno').source}|(^\\W*|(okres|cykl|rozliczeni)[a-z]* )miesieczn[ye]m?\\b`, 'g'),
    'okres 1-miesięczny',
  ],
  ['odczyt=reczny', /bez zdaln[a-z]*|reczn[a-z]*|lokaln[a-z]*|inkasen[a-z]*/g, 'odczyt ręczny'],
  ['odczyt=zdalny', /zdaln[a-z]*/g, 'odczyt zdalny'],
  [
    'pomiar=polposredni/posredni',
    /(pol)?posredni[a-z]* ?(i|lub|oraz|,|\/) ?(pol)?posredni[a-z]*/g,
    'pomiar półpośredni lub pośredni',
  ],
  ['pomiar=bezposredni', /bezposredni[a-z]*/g, 'pomiar bezpośredni'],
  ['pomiar=polposredni', /polposredni[a-z]*/g, 'pomiar półpośredni'],
  ['pomiar=posredni', /posredni[a-z]*/g, 'pomiar pośredni'],
  ['napiecie=WN', /\b(na)?wn\b|110 ?kv|wysoki[a-z]* napie[a-z]*/g, 'WN'],
  ['napiecie=SN', /\b(na)?sn\b|sredni[a-z]* napie[a-z]*/g, 'SN'],
  ['napiecie=nN', /\b(na)?nn\b|niski[a-z]* napie[a-z]*/g, 'nN'],
  ['sezon=lato', /\b(lato|latem|lecie|letni[a-z]*)\b/g, 'lato'],
  ['sezon=zima', /\bzim(a|ie|ow[a-z]*)\b/g, 'zima'],
  ['dzien=roboczy', /\b(dni[a-z]*|dzien) robocz[a-z]*/g, 'dni robocze'],
  ['dzien=wolny', /\b(dni[a-z]*|dzien)( ustawowo)? woln[a-z]*( od pracy)?|weekend[a-z]*/g, 'dni wolne'],
];

const AMOUNT = '(\\d[ .]?\\d{3}|\\d{3})';
const BETWEEN = new RegExp(`(powyzej[a-z]*|ponad|>|[o0]+d|) ?${AMOUNT} ?(?:k+wh)? ?(?:d[o0]|-) ?${AMOUNT} ?k+wh`, 'g');
const BEYOND = new RegExp(`(ponizej[a-z]*|\\bdo|<|powyzej[a-z]*|ponad|>) ?${AMOUNT} ?k+wh`, 'g');
/** The statutes' second band includes its lower limit; the third does not, though some tariffs say `od 1200`. */
const SECOND_BAND = 500;

export function takeConditions(phrases: Phrases): Condition[] {
  const spelt = phrases.takeAll(/\[([a-z ]+[<>=][^\]]+)\]/g).flatMap(([, typed = '']) => {
    const conditions = orError(() => parseConditions(typed));
    return conditions instanceof TaryfaError ? [] : conditions;
  });
  // How often one pays is not the billing period.
  phrases.take(/platn[a-z]* [^,;]*/g);
  const months = takeMonths(phrases);
  const cases = phrases.takeEach(VARIANTS).filter((condition) => months.length === 0 || !condition.startsWith('sezon'));
  const named = parseConditions([...takeBand(phrases), ...takePower(phrases), ...months, ...new Set(cases)].join(';'));
  return [...spelt, ...named];
}

function takeBand(phrases: Phrases): string[] {
  const kWh = (printed = ''): number => Number(printed.replace(/\D/g, ''));
  const [, word = '', lower, upper] = phrases.take(BETWEEN) ?? [];
  if (upper) {
    const included = kWh(lower) === SECOND_BAND && !/^[p>]/.test(word);
    return [`zuzycie_roczne${included ? '>=' : '>'}${kWh(lower)}`, `zuzycie_roczne<=${kWh(upper)}`];
  }
  const [, side, limit] = phrases.take(BEYOND) ?? [];
  return side ? [`zuzycie_roczne${/^(poni|do|<)/.test(side) ? '<' : '>'}${kWh(limit)}`] : [];
}

/** The 40 kW that part the groups are in their names already. */
function takePower(phrases: Phrases): string[] {
  return phrases
    .takeAll(/(\bdo|≤|<=|powyzej[a-z]*|ponad|>) ?(\d+) ?kw\b/g)
    .flatMap(([, side = '', kW]) => (kW === '40' ? [] : `moc${/^[p>]/.test(side) ? '>' : '<='}${kW}`));
}

const BANDS: Readonly<Record<string, string>> = {
  'zuzycie_roczne<500': 'poniżej 500 kWh rocznie',
  'zuzycie_roczne>=500; zuzycie_roczne<=1200': 'od 500 do 1200 kWh rocznie',
  'zuzycie_roczne>1200; zuzycie_roczne<=2800': 'powyżej 1200 do 2800 kWh rocznie',
  'zuzycie_roczne>1200': 'powyżej 1200 kWh rocznie',
  'zuzycie_roczne>2800': 'powyżej 2800 kWh rocznie',
};

/** Whether the band is one that the statute sets: the capacity charge has four, and the transitional charge three. */
export function isStatutoryBand(conditions: readonly Condition[], code: string): boolean {
  const band = writeConditions(conditions.filter(({ fact }) => fact === 'zuzycie_roczne'));
  return band in BANDS && !(code === 'mocowa' ? band === 'zuzycie_roczne>1200' : band.includes('2800'));
}

/** Words that read back as the same conditions. One that has no words stands in brackets, as a table spells it. */
export function printedConditions(conditions: readonly Condition[]): string[] {
  const band = BANDS[writeConditions(conditions.filter(({ fact }) => fact === 'zuzycie_roczne'))];
  const others = conditions
    .filter(({ fact }) => !band || fact !== 'zuzycie_roczne')
    .map((condition) => writeConditions([condition]))
    .map((written) => VARIANTS.find(([condition]) => condition === written)?.[2] ?? `[${written}]`);
  return band ? [...others, band] : others;
}
