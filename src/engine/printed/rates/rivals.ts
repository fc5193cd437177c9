import { testsFact } from '../../tariff/conditions';
import { STATUTORY_CODES, VOLTAGES, ZONED_CODES } from '../../tariff/vocabulary';

import type { Entry } from '../layout/entries';
import { type Claim, doubt, gathered, isSure, rateKey, samePrice } from './claim';
import { doubtWords } from './words';

const WITH_VAT = 1.23;
/** Facts with the number of their cases. One rate for all the cases needs no condition. */
const CASES: Readonly<Record<string, number>> = { fazy: 2, sezon: 2, napiecie: VOLTAGES.length };

/** Of two figures for one rate that differ by the VAT, the one that was not asked for. */
export function otherPrices(claims: readonly Claim[], gross: boolean): Set<Claim> {
  const pairs = gathered(claims, rateKey).flatMap((alike) =>
    alike.flatMap((net) => {
      const slack = 10 ** -net.unit.places * 1.2;
      const withVat = (other: Claim): boolean =>
        !samePrice(net, other) && Math.abs(Number(net.figure.value) * WITH_VAT - Number(other.figure.value)) <= slack;
      return alike.filter(withVat).map((other) => (gross ? net : other));
    }),
  );
  return new Set(pairs);
}

/** One claim for each rate, and beside it those that contradict it. Repeats of a merged cell fall away. */
export function settled(claims: readonly Claim[]): { kept: Claim[]; rivals: Claim[] } {
  const rivals: Claim[] = [];
  doubtRivalTables(claims);
  const kept = gathered(withoutSpills(claims), rateKey).map((alike) => {
    const confirmed = alike.filter(({ figure }) => figure.confirmed);
    const contenders =
      confirmed.length > 0 ? confirmed : [...alike.filter(isSure), ...alike.filter((claim) => !isSure(claim))];
    const [best, ...others] = contenders.filter(
      (claim, index) => contenders.findIndex((other) => samePrice(claim, other)) === index,
    ) as [Claim, ...Claim[]];
    for (const claim of others.length > 0 ? [best, ...others] : []) {
      const { printed, row } = (claim === best ? others[0]! : best).figure;
      claim.doubts.push(doubtWords.rival(printed, row));
      claim.figure = { ...claim.figure, confirmed: false };
    }
    rivals.push(...others);
    return best;
  });
  return { kept, rivals };
}

/** A table whose figures mostly contradict another's is a second set, so what it alone gives is in doubt too. */
function doubtRivalTables(claims: readonly Claim[]): void {
  const contested = new Set(
    gathered(claims, rateKey).flatMap((alike) =>
      alike.filter((claim) => alike.some((other) => other.table !== claim.table && !samePrice(claim, other))),
    ),
  );
  for (const inTable of gathered(claims, ({ table }) => table)) {
    const alone = inTable.filter((claim) => !contested.has(claim));
    if (inTable.length - alone.length > Math.max(1, alone.length / 2)) doubt(alone, doubtWords.secondSet);
  }
}

/** Where one table of a group's network rates could not be read, another that could may be last year's. */
export function doubtBesideUnread(claims: readonly Claim[], entries: readonly Entry[]): void {
  const unread = entries.filter(({ meaning }) => meaning.codes.length === 0 && !meaning.foreign);
  const network = claims.filter(({ code }) => code === 'sieciowa_zmienna');
  const isRead = ({ table }: Entry, group: string): boolean =>
    network.some((claim) => claim.table === table && claim.group === group);
  const tables = new Set(
    network.flatMap((claim) =>
      unread.some(
        (entry) =>
          entry.table! < claim.table! && entry.networkGroups?.includes(claim.group) && !isRead(entry, claim.group),
      )
        ? claim.table
        : [],
    ),
  );
  doubt(
    claims.filter(({ table }) => tables.has(table)),
    doubtWords.secondSet,
  );
}

/** One tariff table holds the rates of one area. */
export function doubtAreas(claims: readonly Claim[], entries: readonly Entry[]): void {
  const areas = new Map(
    entries.flatMap(({ table, meaning }) => (meaning.area && meaning.codes[0] ? [[table, meaning.area] as const] : [])),
  );
  const names = [...new Set(areas.values())];
  if (names.length > 1)
    doubt(
      claims.filter(({ table }) => areas.has(table)),
      doubtWords.areas(names.slice(0, 4)),
    );
}

/** A cell merged over rows repeats its figure in zones that the group does not have. */
function withoutSpills(claims: readonly Claim[]): Claim[] {
  const spills = gathered(
    claims.filter(({ code }) => ZONED_CODES.includes(code)),
    (claim) => rateKey({ ...claim, zone: '' }),
  ).flatMap((alike) => {
    const misfits = alike.filter(({ doubts }) => doubts.includes(doubtWords.zone));
    return misfits.filter((misfit) => alike.some((claim) => !misfits.includes(claim) && samePrice(claim, misfit)));
  });
  return claims.filter((claim) => !spills.includes(claim));
}

/** Drops the conditions and the groups that make no difference. */
export function simplified(claims: readonly Claim[]): Claim[] {
  let simpler = [...claims];
  for (const [fact, count] of Object.entries(CASES)) {
    const without = (claim: Claim): Claim => ({
      ...claim,
      conditions: claim.conditions.filter((each) => each.fact !== fact),
    });
    simpler = gathered(simpler, (claim) => rateKey(without(claim))).flatMap((alike) =>
      alike.length === count && alike.every((claim) => testsFact(claim, fact)) && agree(alike)
        ? [without(alike[0]!)]
        : alike,
    );
  }
  return gathered(simpler, (claim) =>
    STATUTORY_CODES.includes(claim.code) ? rateKey({ ...claim, group: '' }) : claim,
  ).flatMap((alike) =>
    STATUTORY_CODES.includes(alike[0]!.code) && agree(alike) ? [{ ...alike[0]!, group: '' }] : alike,
  );
}

function agree(alike: readonly Claim[]): boolean {
  return alike.every((claim) => samePrice(claim, alike[0]!) && isSure(claim) === isSure(alike[0]!));
}
