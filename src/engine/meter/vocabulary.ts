import { type Cell, tidy } from '../basics/cell';
import { remembering } from '../basics/remembered';
import { fold } from '../basics/spelling';
import type { SeriesName } from './profile';
import type { ReadingKind, ReadingUnit } from './read-options';

// The stems avoid Polish letters, so they also match a file that was opened in the wrong encoding.
const DRAWN = /pob|drawn|import|\b[ap]\+|\b1\.[58]\.[0-4]/;
const FED = /odda|wprowadz|e(x|ks)port|\bfed\b|feed|inject|\b[ap]-(?!\w)|\b2\.[58]\.[0-4]/;
const REACTIVE = /biern|reactive|varh?\b|\b[qr][ilc]?[+-]|\br[ic]\b|\b[3-8]\.[58]\.[0-4]|^q ?([1-4]|i{1,3}|iv)$/;
const INDUCTIVE = /indu[kc]|\b(q|eb)?ind\b/;
const CAPACITIVE = /pojemn|capacitive|\b(q|eb)?poj\b|\b[qr]-/;
/** Signs that mean capacitive energy only in a label that is known to be reactive. */
const LEADING = /\b([qr]?c|cap|leading|(q|kwadrant|quadrant) ?(2|4|ii|iv))\b|\ber-|\b[468]\.[58]\.[0-4]/;
/** Quadrants II and III, in which active energy is fed. The tariffs charge for I and IV. */
const FEEDING_QUADRANT =
  /\b[qr](i-|l-|c\+)(?!\w)|(^| )(-[qr][il]|\+[qr]c)\b|\b(q|kwadrant|quadrant) ?([23]|iii?)\b|\b[67]\.[58]\.\d/;
const NETTED = /bilans|saldo|\bnet(to|ted|ting)?\b/;
const NOT_NETTED = /przed|before|\bnie ?z?bilans/;
const ACTIVE = /czynn|\bzu.{1,2}yci|active|consum|usage/;
const ENERGY = /energi|energy|wolumen/;
const AMOUNT = /warto|ilo[sl]|value|odczyt|reading|load|\br.{1,4}nica|przyrost|delta/;
const POWER = /\bmocy?\b|power|demand/;
/** Also as programs respell them: `k Wh`, `kW·h`, `poborMWh`. */
const UNIT = /(?:^|[^a-z]|(?=[km](?:w|var)))(?:([km])[ _-]?)?(w|v ?ar)(?:[ _·*/.-]?(h))?(?![a-z])/g;
const MONEY = /cen[ay]|price|kosz|cost|kwot|op.{1,2}at|stawk|\b(zl|pln|eur)\b/;
const OTHER_QUANTITY = /%|temp|napi|volt|pozorn|status|komplet|\b(tg|tan|cos|tys|gwh)\b/;
const OTHER_UNIT = /\b([km]?vah?|[gm]j|m3)\b|^(pr.{1,2}d|current|[iu]).{0,4}[[(][av][\])]/;
const OTHER_ENERGY = /umown|contract|ma(ks|x)|produkcj|production|genera|autokons|\bstrat/;
const REGISTER = /\bstan\b|wskazan|narast|cumul|regist/;
const NOT_READINGS = [MONEY, OTHER_QUANTITY, OTHER_UNIT, OTHER_ENERGY];
/** Read only where no measured energy stands beside it. */
const FORECAST = /prognoz|forecast|\bplan(ow|ned|\b)/;
const COUNTER = /\b(lp|nr|numer|id|no)\b|^(rok|year|miesi\S*|month|dzie\S*|day|godzina|hour|minut[aye])$/;

export const TOTAL = /\b(sum[ay]?|razem|(sub)?total|ogolem|lacznie|podsumowanie|sredni[ao]?|average|mean|min|max|maks)/;
const SUM = /\b(suma?|razem|total|ogolem|lacznie)\b/;
export const TIME_WORD =
  /^(nr |numer )?(dat[ae]|dzie|doba|day|godz|hour|czas|time|okres|period|kwadrans|inter[wv]|pocz|koniec|start|end\b|(od|do|from|to|h)$)/;
export const START_WORD = /pocz|start|begin|\b(od|from)\b/;
export const END_WORD = /koniec|konc|zakon|\b(do|to|end|ending)\b/;
export const POINT_WORD = /ppe|\b(fpp|pod)\b|punkt|point/;
export const ZONE_WORD = /^(nazwa |kod )?stref(?!a czasowa$)|^(tariff )?zone/;
export const UNIT_WORD = /^(jedn|unit|j\.? ?m\.?$)/;
export const STATUS_WORD = /^status/;
export const MULTIPLIER_WORD = /\bmno.{1,2}n(a|ik)|multiplier/;
export const COMPLETENESS_WORD = /komplet|complete/;

const MOST_LABELS = 200;

/** Of two columns with one meaning the higher rank is read. */
export const RANK = { total: 0, unknown: 1, standIn: 1.25, register: 1.5, power: 2, energy: 3, named: 4 } as const;

/** A register yields to any measured series beside it, unless registers were asked for. Among themselves they keep their order. */
export function rankOfRegister(rank: number, kind: ReadingKind | undefined): number {
  if (kind === 'registers') return RANK.named + 1 + rank;
  return Math.min(rank, RANK.register + rank / 100);
}

export interface Meaning {
  /** `balance` is drawn less fed, with its sign. */
  readonly name: SeriesName | 'balance';
  readonly rank: number;
  /** The words tell one series from another, as those in a column of kinds do. */
  readonly telling: boolean;
  /** Reactive units are given as their active twins: kvarh as kWh. */
  readonly unit: ReadingUnit | undefined;
  readonly saysPower: boolean;
  readonly saysEnergy: boolean;
  readonly saysRegister: boolean;
}

/** Finding a layout asks about each header many times, and the meters of a workbook share their headers. */
export function byLabel<Label extends Cell, Reading>(read: (label: Label) => Reading): (label: Label) => Reading {
  return remembering(read, MOST_LABELS);
}

/** A label folded, with `snake_case` and `camelCase` taken apart. */
export const wordsIn = byLabel((label: Cell) =>
  fold(tidy(label).replace(/([a-z]{2})([A-Z])/g, '$1 $2'))
    .replaceAll('_', ' ')
    .replace(/[\u2010-\u2015\u2212]/g, '-'),
);

/** The first unit in folded words. A lone `w` is the Polish "in", unless it stands in brackets or alone. */
export const unitIn = byLabel((words: string): ReadingUnit | undefined => {
  for (const [, prefix = '', base, hours = ''] of words.matchAll(UNIT)) {
    if (prefix || hours || base !== 'w' || /[[(]w[\])]|^w$/.test(words)) {
      return `${prefix === 'm' ? 'M' : prefix}W${hours}` as ReadingUnit;
    }
  }
  return undefined;
});

export function isPower(unit: ReadingUnit): boolean {
  return !unit.endsWith('h');
}

/** What a header, or a row's kind with its header, says of the numbers; nothing if they are not readings. */
export function meaningOf(label: string): Meaning | undefined {
  const meaning = meaningWithRegisters(label);
  return meaning?.saysRegister ? undefined : meaning;
}

/** The same, for which `Stan licznika` is a series too. */
export const meaningWithRegisters = byLabel((label: string): Meaning | undefined => {
  const words = wordsIn(label);
  const unit = unitIn(words);
  if (NOT_READINGS.some((pattern) => pattern.test(words)) || (!unit && COUNTER.test(words))) return undefined;
  const name = seriesIn(words);
  const saysPower = POWER.test(words);
  const saysEnergy = ENERGY.test(words);
  const saysRegister = REGISTER.test(words);
  const telling = name !== undefined || ACTIVE.test(words);
  let rank: number = name ? RANK.named : RANK.energy;
  if (SUM.test(words)) rank = RANK.total;
  else if (FORECAST.test(words) || isOfFeeding(name, words)) rank = RANK.standIn;
  else if (saysPower || (unit && isPower(unit))) rank = RANK.power;
  else if (!telling && !unit && !saysEnergy && !saysRegister && !AMOUNT.test(words)) rank = RANK.unknown;
  return { name: name ?? 'drawn', rank, telling, unit, saysPower, saysEnergy, saysRegister };
});

/** Inductive energy is charged as it is drawn, and capacitive as it is fed. */
function isOfFeeding(name: Meaning['name'] | undefined, words: string): boolean {
  if (name !== 'inductive' && name !== 'capacitive') return false;
  return FEEDING_QUADRANT.test(words) || (name === 'inductive' ? FED : DRAWN).test(words);
}

function seriesIn(words: string): Meaning['name'] | undefined {
  const fed = FED.test(words);
  const drawn = DRAWN.test(words);
  if (INDUCTIVE.test(words)) return 'inductive';
  if (CAPACITIVE.test(words)) return 'capacitive';
  // One column headed `kWh/kvar` holds whatever its rows name.
  if (REACTIVE.test(words.replace(/wh? ?\W? ?k? ?varh?/, '')))
    return fed || LEADING.test(words) ? 'capacitive' : 'inductive';
  if (NETTED.test(words) && !NOT_NETTED.test(words))
    return fed === drawn ? 'balance' : fed ? 'nettedFed' : 'nettedDrawn';
  if (fed) return drawn ? 'balance' : 'fed';
  return drawn ? 'drawn' : undefined;
}
