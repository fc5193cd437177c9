import type { Day } from '../../basics/day';
import type { Condition } from '../../tariff/conditions';
import { parseRateUnit, type RateUnit } from '../../tariff/units';
import type { RateCode } from '../../tariff/vocabulary';
import { WHOLE_DAY } from '../../tariff/zone-names';
import { takeDates } from './dates';
import { groupsIn, SMUDGED_NAME } from './group-names';
import { Phrases, plainWords } from './spelling';
import { takeConditions } from './variants';
import { takeZones } from './zones';

/** What a label says of the figures that it governs. Lists are in the order of its words. */
export interface Meaning {
  readonly codes: readonly RateCode[];
  readonly groups: readonly string[];
  readonly zones: readonly string[];
  readonly units: readonly RateUnit[];
  readonly conditions: readonly Condition[];
  /** Words that were not understood. */
  readonly strange: readonly string[];
  readonly everyGroup?: boolean;
  /** Whether OCR may have misread the group's name. */
  readonly unsureGroup?: boolean;
  /** Whether it speaks of a zone or of hours, so that its strange words may be a zone's own name. */
  readonly namesZone?: boolean;
  /** Whether it names a fee or a unit that no periodic rate has. */
  readonly foreign?: boolean;
  readonly gross?: boolean;
  readonly from?: Day;
  readonly to?: Day;
  readonly year?: number;
  readonly mark?: string;
  /** The area or branch that a caption names. */
  readonly area?: string;
}

export const NO_MEANING: Meaning = { codes: [], groups: [], zones: [], units: [], conditions: [], strange: [] };

/** Each component with the phrases that tariffs use for it, and the name that Taryfa prints. */
export const COMPONENTS: readonly (readonly [code: RateCode, phrases: RegExp, printed: string])[] = [
  ['sieciowa_stala', /\bsta[ltfi1]{1,2}(y|a|e|ego|ej)\b|za moc umowna|\bs ?svn\b/g, 'Składnik stały stawki sieciowej'],
  ['sieciowa_zmienna', /zmienn[a-z]*|\bs ?zvnm?\b/g, 'Składnik zmienny stawki sieciowej'],
  ['jakosciowa', /jakosciow[a-z]*|\bs ?osj\b/g, 'Stawka jakościowa'],
  ['abonamentowa', /abonament[a-z]*/g, 'Stawka opłaty abonamentowej'],
  ['przejsciowa', /przejsciow[a-z]*/g, 'Stawka opłaty przejściowej'],
  ['oze', /\b[o0]ze\b/g, 'Stawka opłaty OZE'],
  ['kogeneracyjna', /kogenerac[a-z]*/g, 'Stawka opłaty kogeneracyjnej'],
  ['mocowa', /\bmocow[a-z0-9]*/g, 'Stawka opłaty mocowej'],
  ['energia', /\bcen[a-z]* (za )?energ[a-z]*|energi[a-z] czynn[a-z]*/g, 'Cena energii elektrycznej'],
];

const PER = '(?:\\b(?:zl|zt|pln) (?:za|na)(?: 1)? |(?:z[^ /]{0,2}|pln)? ?/ ?)';
const MONTH = '(?:m ?-? ?c|msc|mies[a-z]*)\\b';
const A_MONTH = `(?:(?: ?[/x×·] ?| na | za | )${MONTH})?`;
const UNITS = [
  ['zł/kWh', `${PER}k+wh+`],
  ['zł/MWh', `${PER}mwh+`],
  ['zł/kW/m-c', `(?:${PER}${MONTH})?${PER}\\(?k+w\\b${A_MONTH}`],
  ['zł/MW/m-c', `(?:${PER}${MONTH})?${PER}\\(?mw\\b${A_MONTH}`],
  ['zł/m-c', `${PER}${MONTH}|\\bz[lt] miesiecznie`],
].map(([name, phrases]) => [parseRateUnit(name)!, new RegExp(phrases!, 'g')] as const);

const FOREIGN =
  /za przylacz|przylacze\b|przylaczeniow|biern|przekrocz|bonifikat|nielegaln|rezerw|handlow|akcyz|\brazem\b|\bsuma\b|\blaczn|\bsrednia\b|\bgr ?\/|\/ ?rok\b|kvar|wznowien|standard|parametr|plomb|\bzmiana\b|roznica|wzrost|^\W*(kwota |podatek )?vat\b/;
/** The customers on the monthly capacity bands, who pay the quality rate without zones (regulation § 20(3)). */
const BANDED = /(inn[a-z]* niz )?[a-z, ]{0,30}art\.? ?89a,? ust\.? ?1,? pkt\.? ?1\b/g;
const FILLER =
  /^(staw|op.at|s.{1,3}adnik|sieci|grup|taryf|odbior|energi|elektr|us.ug|dystryb|przesy|rozlicz|okres|cykl|uk.ad|pomiar|instalac|licznik|stref|godzin|dob[ya]|czas|obciaz|zuzy|roczn|rok|jedn|wyszczeg|symbol|nazwa|rodzaj|warto|wysoko|cen[ay]|netto|brutto|przy|oraz|odczyt|sezon|napie|konco|czynn|umow|moc|obowi|stosow|wszyst|pozosta|zasil|ustaw|rynku|ktor|mowa|tabel|miesi|zale|poszcz|wynos|pobr|punkt|ppkt|dnia|lacznie|podat|towar|gospodarstw|domow)/;
const MARK = /([⁰¹²³⁴-⁹]+)⁾?|(\*+)\)?$|\S ?([1-9])\)$/;

const MOST_REMEMBERED = 5000;
const remembered = new Map<string, Meaning>();

export function meaningOf(printed: string): Meaning {
  let meaning = remembered.get(printed);
  if (!meaning) {
    if (remembered.size >= MOST_REMEMBERED) remembered.clear();
    meaning = interpreted(
      printed
        .replace(SMUDGED_NAME, (_, letter: string) => `${letter}11 (?)`)
        .replace(/(\d\d)[l1]?(ato\b)|(\d\d)(zima)/i, (_, a = '', b, c = '') => `${a}${c} ${b ? 'lato' : 'zima'}`),
    );
    remembered.set(printed, meaning);
  }
  return meaning;
}

function interpreted(printed: string): Meaning {
  const groups = groupsIn(printed);
  const rest = groups.reduceRight((words, { from, to }) => `${words.slice(0, from)} ${words.slice(to)}`, printed);
  const phrases = new Phrases(plainWords(rest));
  const { rest: words } = phrases;
  const [net, gross] = [
    /netto(?!.*powieksz)|bez (podatku|vat)|nie zawiera/.test(words),
    /brutto|\bz (podatkiem )?vat/.test(words),
  ];
  const units = phrases.takeEach(UNITS);
  const dates = takeDates(phrases);
  const banded = phrases.rest.includes('89a') && [...phrases.rest.matchAll(BANDED)].some(([all]) => !/ niz /.test(all));
  const conditions = takeConditions(phrases);
  const zones = takeZones(phrases);
  return {
    codes: [...new Set(phrases.takeEach(COMPONENTS))],
    groups: groups.map(({ name }) => name),
    zones: banded && zones.length === 0 ? [WHOLE_DAY] : zones,
    units,
    conditions,
    ...dates,
    everyGroup: /wszystki[a-z]* (grup|odbior)|pozosta[a-z]* (grup|odbior)/.test(words) || undefined,
    unsureGroup: groups.length > 0 ? printed.includes('(?)') : undefined,
    namesZone: /\b(stref|godzin)/.test(words) || undefined,
    foreign: FOREIGN.test(words) || undefined,
    gross: net === gross ? undefined : gross,
    year: Number(/(?:^|ro?k[u]? )(20\d\d)\b|\b(20\d\d) ?r(?:ok|\b)/.exec(phrases.rest)?.slice(1).join('')) || undefined,
    mark: markOf(MARK.exec(printed)?.slice(1).join('')),
    strange: strangeWords(phrases.rest),
  };
}

/** A `dla` before them counts too, since it marks a rate for some customers only. */
function strangeWords(rest: string): string[] {
  const words = (rest.match(/[a-z]{4,}/g) ?? []).filter((word) => !FILLER.test(word));
  return words.length > 0 && RegExp(`\\bdla (odbior[a-z]* |licznik[a-z]* )?${words[0]}`).test(rest)
    ? ['dla', ...words]
    : words;
}

/** A footnote's mark as plain digits or stars. */
export function markOf(printed: string | undefined): string | undefined {
  return printed?.normalize('NFKC').replace(/[^\d*]/g, '') || undefined;
}

/** Labels from the outermost to the nearest: the nearer one has the last word on whatever it speaks of. */
export function combined(...meanings: readonly (Meaning | undefined)[]): Meaning {
  return meanings.reduce<Meaning>((outer, inner) => {
    if (!inner) return outer;
    const said = Object.entries(inner).filter(([, value]) =>
      Array.isArray(value) ? value.length > 0 : value !== undefined,
    );
    const kept = outer.conditions.filter(({ fact }) => !inner.conditions.some((nearer) => nearer.fact === fact));
    return {
      ...outer,
      ...Object.fromEntries(said),
      conditions: [...kept, ...inner.conditions],
      strange: [...outer.strange, ...inner.strange],
    };
  }, NO_MEANING);
}

/** Whether the label tells one figure of a component from another. */
export function qualifies({ groups, zones, conditions, everyGroup, gross, from, to, year }: Meaning): boolean {
  return (
    groups.length + zones.length + conditions.length > 0 || (everyGroup ?? gross ?? from ?? to ?? year) !== undefined
  );
}
