import { QUALITY } from '../../tariff/vocabulary';
import { meaningOf } from '../labels/meaning';
import { type Claim, doubt } from './claim';
import { doubtWords } from './words';

export type Seasons = Readonly<Record<string, readonly (string | number)[]>>;

const YEAR = Array.from({ length: 12 }, (_, month) => month + 1);
const SEASON = /\b(zim[aoi]|lat[oe]\b|letni)/i;

/** From `Sezon zimowy trwa od 1 listopada do końca lutego`. The other season takes the rest of the year. */
export function seasonsOf(prose: readonly string[]): Seasons | undefined {
  for (const clause of prose.filter((words) => SEASON.test(words)).flatMap((words) => words.split(/[,;]|\. /))) {
    const season = SEASON.exec(clause)?.[1];
    const months = meaningOf(clause).conditions.find(({ fact }) => fact === 'miesiac')?.values;
    if (!season || !months) continue;
    const rest = YEAR.filter((month) => !months.includes(month));
    return /^z/i.test(season) ? { zima: months, lato: rest } : { lato: months, zima: rest };
  }
  return undefined;
}

/** Only the quality rate's seasons are expected to differ from those of the network rates. */
export function applySeasons(claims: readonly Claim[], seasons: Seasons): void {
  for (const claim of claims) {
    const season = claim.conditions.find(({ fact }) => fact === 'sezon');
    if (season && claim.code !== QUALITY) doubt([claim], doubtWords.season);
    else if (season) {
      const months = { ...season, fact: 'miesiac', values: seasons[season.values[0]!]! };
      claim.conditions = claim.conditions.map((each) => (each === season ? months : each));
    }
  }
}
