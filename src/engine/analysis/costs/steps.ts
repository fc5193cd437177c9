import { type Decimal, sum } from '../../basics/decimal';
import { type Text, text } from '../../basics/text';
import { zoneLabel } from '../rate-names';
import { rounded } from './allocation';
import type { Calculation } from './calculation';
import type { GroupRates } from './group-rates';
import { costMessages } from './words';

/** One figure of the calculation, with the paragraph of the regulation behind it. */
export interface Step {
  readonly stage: Text;
  readonly item: Text | string;
  readonly group?: string;
  readonly key?: string;
  readonly share?: Decimal;
  readonly amount: Decimal;
  readonly unit: string;
  readonly clause: string;
  readonly note?: Text;
}

const SHARING = text('1. Podział kosztów', '1. Sharing the costs');
const REVENUE = text('2. Przychód należny', '2. Revenue due');
const RATES = text('3. Stawki', '3. Rates');

export function calculationSteps(calculation: Calculation): Step[] {
  const { shares, costs, otherRevenue, account, carriedOver, rates } = calculation;
  const whole = (item: Text, amount: Decimal, clause: string): Step => money(REVENUE, item, amount, clause);
  return [
    ...shares.map(({ cost, group, share, amount }) => ({
      ...money(SHARING, cost.name, amount, '§ 12 ust. 1, § 17'),
      // Unrounded, so that the parts of a cost add up to it.
      amount,
      group: group.row.name,
      key: cost.key,
      share,
      note: share.isZero() ? costMessages.noShare(cost.key) : undefined,
    })),
    whole(text('Koszty uzasadnione', 'Justified costs'), costs, '§ 10, § 11'),
    whole(text('Pozostałe przychody', 'Other revenue'), otherRevenue.neg(), '§ 25 ust. 1 pkt 2–5'),
    {
      ...whole(text('Saldo konta regulacyjnego', 'Regulatory account'), account, '§ 25 ust. 4, § 26'),
      note: carriedOver.isZero() ? undefined : costMessages.carriedOver(carriedOver),
    },
    whole(text('Przychód ze stawek', 'Revenue from rates'), sum(rates.map(({ due }) => due)), '§ 25 ust. 1 pkt 1'),
    ...rates.flatMap((group) => groupSteps(group).map((step) => ({ ...step, group: group.group.row.name }))),
  ];
}

function groupSteps(rates: GroupRates): Step[] {
  const { fixed, variable, due, fixedRate, fixedUnit, capped, remainder, zoneRates, zoneUnit, group } = rates;
  return [
    money(RATES, text('Koszty stałe po korektach', 'Fixed costs, adjusted'), fixed, '§ 18 ust. 1'),
    money(RATES, text('Koszty zmienne po korektach', 'Variable costs, adjusted'), variable, '§ 18 ust. 2'),
    money(RATES, text('Przychód należny od grupy', 'Revenue due from the group'), due, '§ 17 ust. 3'),
    {
      stage: RATES,
      item: text('Składnik stały', 'Fixed rate'),
      share: due.isZero() ? undefined : due.minus(remainder).div(due),
      amount: fixedRate,
      unit: fixedUnit.name,
      clause: `§ 18 ust. 3 pkt ${group.household ? 2 : 1}`,
      note: capped ? costMessages.capped : undefined,
    },
    money(RATES, text('Zostaje na składnik zmienny', 'Left for the variable rate'), remainder, '§ 18 ust. 2 pkt 3'),
    ...[...zoneRates].map(([zone, amount]) => ({
      stage: RATES,
      item: text(`Składnik zmienny: ${zoneLabel(zone).pl}`, `Variable rate: ${zoneLabel(zone).en}`),
      amount,
      unit: zoneUnit.name,
      clause: '§ 18 ust. 4',
    })),
  ];
}

function money(stage: Text, item: Text | string, amount: Decimal, clause: string): Step {
  return { stage, item, amount: rounded(amount, 2), unit: 'zł', clause };
}
