import { type Facts, judge } from './conditions';
import { type Customer, customerOf, withFacts } from './customer';
import type { Group, Row, Tariff } from './model';
import { decidingRows } from './rate-source';
import type { RateCode } from './vocabulary';

const MOST_VARIANTS = 200;
const STEP = 1e-6;

/** Both values are real cases even when a table names one. */
const ALWAYS: Readonly<Record<string, readonly (string | number)[]>> = {
  fazy: [1, 3],
  sezon: ['lato', 'zima'],
  miesiac: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12],
  ceny: ['zwykle', 'zamrozone'],
  zuzycie: ['bazowe', 'ponad_baze'],
  odbiorca: ['zwykly', 'specjalny'],
};

export function plainCustomer(tariff: Tariff, group: Group): Customer {
  return customerOf(tariff, group, {});
}

/** One set of facts for each case that the rows tell apart and the group admits: both sides of every threshold. */
export function variantsOf(group: Group, rows: readonly Row[]): Facts[] {
  const values = new Map<string, Set<string | number>>();
  for (const { fact, comparison, values: named } of rows.flatMap((row) => row.conditions)) {
    if (fact === 'cel' || (fact === 'napiecie' && group.voltage)) continue;
    const limit = Number(named[0]);
    const cases = comparison === '=' || comparison === '<>' ? named : [limit - STEP, limit, limit + STEP];
    values.set(fact, new Set([...(values.get(fact) ?? []), ...(ALWAYS[fact] ?? cases)]));
  }
  // A power far above every threshold, so that groups for large customers keep a case.
  values.get('moc')?.add(1e6);
  let variants: Facts[] = [{}];
  for (const [fact, cases] of values) {
    variants = variants
      .flatMap((facts) => [...cases].map((value) => ({ ...facts, [fact]: value })))
      .slice(0, MOST_VARIANTS);
  }
  return variants.filter((facts) =>
    group.criteria.some((criteria) => judge(criteria, { zabezpieczenie: 0, ...facts }) !== false),
  );
}

export function customerVariants(tariff: Tariff, group: Group, code: RateCode): Customer[] {
  const customer = plainCustomer(tariff, group);
  return variantsOf(group, decidingRows(customer, code)).map((facts) => withFacts(customer, facts));
}
