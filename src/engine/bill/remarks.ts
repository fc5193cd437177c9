import { remembered } from '../basics/remembered';
import type { Text } from '../basics/text';
import { assumedDefault, type Defaulted } from '../tariff/assumed-words';
import { judge } from '../tariff/conditions';
import type { Group } from '../tariff/model';
import { abolition } from '../tariff/rate-source';
import type { Bill } from './bill';
import { limitedDays } from './frozen-prices';
import { billNotes } from './note-words';
import type { BillOptions } from './request';
import { billMessages } from './words';

/** The facts that have a default, each with the option that sets it. */
const DEFAULTED: readonly { readonly fact: Defaulted; readonly option: keyof BillOptions }[] = [
  { fact: 'okres', option: 'billingPeriod' },
  { fact: 'odczyt', option: 'reading' },
  { fact: 'pomiar', option: 'metering' },
  { fact: 'napiecie', option: 'voltage' },
  { fact: 'sm', option: 'powerUse' },
];

const SUBSCRIPTION_FACTS = ['okres', 'odczyt'];

const testedFacts = new WeakMap<Group, ReadonlySet<string>>();

/** What the bill assumed or ignored. */
export function billRemarks(bill: Bill): Text[] {
  const { customer, options } = bill;
  const { group, facts } = customer;
  const tested = remembered(testedFacts, group, factsTestedBy);
  const subscribed = !abolition(customer.tariff, 'abonamentowa', bill.period.from);
  const remarks: Text[] = [];
  for (const { fact, option } of DEFAULTED) {
    if (!subscribed && SUBSCRIPTION_FACTS.includes(fact)) continue;
    if (!tested.has(fact) || options[option] !== undefined || facts[fact] === undefined) continue;
    remarks.push(assumedDefault(fact));
  }
  if (group.criteria.every((conditions) => judge(conditions, facts) === false))
    remarks.push(billMessages.outsideCriteria(group.name));
  if (options.limitLeft && !limitedDays(bill)) remarks.push(billNotes.nothingFrozen);
  const entitled = group.purpose === 'dom' || group.purpose === 'straz';
  if (entitled && !options.limitLeft && limitedDays(bill)) remarks.push(billNotes.limitUsedUp);
  return remarks;
}

function factsTestedBy(group: Group): ReadonlySet<string> {
  const rows = [...group.sheet.rates.values(), group.sheet.rules.get('grupa_bazowa') ?? []].flat();
  const facts = rows.flatMap((row) => row.conditions.map(({ fact }) => fact));
  return new Set(facts.filter((fact) => fact !== 'napiecie' || !group.voltage));
}
