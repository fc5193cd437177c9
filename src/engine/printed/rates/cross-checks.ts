import { dateOf, type Day, dayOf } from '../../basics/day';
import type { Decimal } from '../../basics/decimal';
import { judge, writeConditions } from '../../tariff/conditions';
import type { Law, Row } from '../../tariff/model';
import { QUALITY, STATUTORY_CODES } from '../../tariff/vocabulary';
import { isCharging } from '../labels/group-names';
import { layoutDoubts } from '../layout/words';
import { acquit, type Claim, doubt, gathered, priceOf, rateKey } from './claim';
import { doubtWords } from './words';

/** Energa's rate for fire stations is 0.4% off its multiple. */
const FIRE_STATION_SLACK = 0.005;
/** A quality rate in zł/kWh is the one in zł/MWh, rounded. */
const QUALITY_SLACK = 0.00011;

/** The `em` and C11s rates are multiples of an ordinary group's (regulation § 7(9)), so each checks the other. */
export function checkMultiples(claims: readonly Claim[], law: Law): void {
  const checks = claims.flatMap((claim) => {
    const [name, multiple] = derivationOf(claim, law);
    const base = claims.find(
      ({ group, code, conditions, from }) =>
        group === name && code === claim.code && conditions.length === 0 && from === claim.from,
    );
    const [price, basePrice] = [priceOf(claim), base && priceOf(base)];
    if (!base || !multiple || !price || !basePrice) return [];
    const expected = basePrice.times(multiple);
    const slack =
      halfDigit(base) * multiple.toNumber() +
      halfDigit(claim) +
      (isCharging(claim.group) ? 1e-12 : FIRE_STATION_SLACK * Number(expected));
    return { claim, base, multiple, expected, holds: price.minus(expected).abs().lte(slack) };
  });
  for (const { claim, base, expected, holds } of checks) {
    if (holds) acquit([claim], doubtWords.gluedMark);
    else doubt([claim], doubtWords.multiple(base.group, asPrinted(expected, claim)));
  }
  for (const ofBase of gathered(checks, ({ base }) => base)) {
    const { claim, base, multiple } = ofBase[0]!;

    // A derived rate that is doubtful on other grounds is no witness against its base.
    const witnesses = ofBase.filter((check) => !check.holds && check.claim.doubts.length === 1);
    const blamed = witnesses.length > 1 && !ofBase.some(({ holds }) => holds);
    if (blamed) doubt([base], doubtWords.multiple(claim.group, asPrinted(priceOf(claim)!.div(multiple), base)));
  }
}

function derivationOf({ group, code, conditions }: Claim, { regulation }: Law): [base?: string, multiple?: Decimal] {
  const rule = (name: string): readonly Row[] => regulation.rules.get(name) ?? [];
  if (group === 'C11s' && code === 'sieciowa_zmienna' && conditions.length === 0)
    return ['C11', rule('udzial_zmiennej')[0]?.number];
  if (!isCharging(group) || !code.startsWith('sieciowa')) return [];
  const rows = rule(code === 'sieciowa_stala' ? 'mnoznik_stalej' : 'mnoznik_zmiennej');
  return [
    group.slice(0, -2),
    rows.find((row) => writeConditions(row.conditions) === writeConditions(conditions))?.number,
  ];
}

function halfDigit({ unit }: Claim): number {
  return (10 ** -unit.places / 2) * unit.factor.toNumber();
}

function asPrinted(price: Decimal, { unit }: Claim): Decimal {
  return price.div(unit.factor).toDecimalPlaces(unit.places);
}

/** The quality rate and the statutory ones are the same for every group, so one that most groups contradict is misread. */
export function checkCommonRates(claims: readonly Claim[]): void {
  const common = claims.filter(
    ({ code, figure }) => figure.value && (code === QUALITY || STATUTORY_CODES.includes(code)),
  );
  for (const alike of gathered(common, (claim) => rateKey({ ...claim, group: '' }))) {
    const near = (claim: Claim): Claim[] =>
      alike.filter((other) =>
        priceOf(other)!
          .minus(priceOf(claim)!)
          .abs()
          .lte(claim.unit === other.unit ? 0 : QUALITY_SLACK),
      );
    const most = Math.max(...alike.map((claim) => near(claim).length));
    if (most * 2 > alike.length)
      doubt(
        alike.filter((claim) => near(claim).length * 2 <= alike.length),
        doubtWords.otherGroups,
      );
  }
}

/** A statutory rate holds for a calendar year. Where Taryfa knows that year's, or the last one's, they are compared. */
export function checkNationalRates(claims: readonly Claim[], law: Law, gross: boolean): void {
  const national = claims.filter(
    ({ code, figure, from }) => STATUTORY_CODES.includes(code) && figure.value && Number.isFinite(from),
  );
  const known = (claim: Claim, day: Day): Decimal | undefined =>
    law.national.rates
      .get(claim.code)
      ?.find(
        ({ from, to, conditions, price }) =>
          from <= day &&
          day <= to &&
          price?.basis === claim.unit.basis &&
          writeConditions(conditions) === writeConditions(claim.conditions),
      )?.price?.value;
  const vat =
    law.national.rules
      .get('vat')
      ?.find((row) => judge(row.conditions, {}) === true)
      ?.number?.plus(1) ?? 1;
  const equals = (claim: Claim, net: Decimal | undefined): boolean =>
    !!net && asPrinted(gross ? net.times(vat) : net, claim).eq(claim.figure.value!);
  const lastYear = (claim: Claim): number => dateOf(claim.from).year - 1;
  const stale = national.some(
    (claim) =>
      claim.code === 'mocowa' &&
      !known(claim, claim.from) &&
      equals(claim, known(claim, dayOf(lastYear(claim), 12, 31))),
  );
  for (const claim of national) {
    const rate = known(claim, Math.min(claim.to, dayOf(lastYear(claim) + 1, 12, 31)));
    if (equals(claim, rate) || equals(claim, known(claim, claim.from))) {
      for (const reason of [doubtWords.unsure, layoutDoubts.component]) acquit([claim], reason);
    } else if (rate) {
      doubt([claim], doubtWords.national(asPrinted(gross ? rate.times(vat) : rate, claim), lastYear(claim) + 1));
    } else if (stale) doubt([claim], doubtWords.lastYear(lastYear(claim)));
  }
}
