import { type Day, monthAround, type Period } from '../basics/day';
import { type Facts, isCalendarFact } from './conditions';
import type { Customer } from './customer';
import type { Group, Row } from './model';
import { decidingRows } from './rate-source';
import { type Rate, tariffRate } from './tariff-rate';
import type { RateCode } from './vocabulary';

interface Found {
  readonly facts: Facts;
  readonly rate: Rate | undefined;
}

/** Days on which a component's rate cannot change for any customer of one group. */
class Spell implements Period {
  readonly from: Day;
  readonly to: Day;
  /** The facts that the rows in force ask about. */
  private readonly tested: readonly string[];
  private readonly lastByZone = new Map<string, Found>();

  constructor(
    private readonly code: RateCode,
    rows: readonly Row[],
    day: Day,
  ) {
    const inForce = rows.filter(({ from, to }) => from <= day && day <= to);
    this.tested = [...new Set(inForce.flatMap(({ conditions }) => conditions.map(({ fact }) => fact)))];
    const periods = this.tested.some(isCalendarFact) ? [...rows, monthAround(day)] : rows;
    const turns = periods.flatMap(({ from, to }) => [from, to + 1]);
    this.from = Math.max(...turns.filter((turn) => turn <= day));
    this.to = Math.min(...turns.filter((turn) => turn > day)) - 1;
  }

  /** Customers whom the rows cannot tell apart share one look-up. Gross prices also rest on the day's VAT, so they share none. */
  rateOf(customer: Customer, zone: string, day: Day): Rate | undefined {
    const { facts, tariff } = customer;
    const last = this.lastByZone.get(zone);
    if (last && this.areAlike(last.facts, facts)) return last.rate;
    const rate = tariffRate(customer, this.code, zone, day);
    if (!tariff.gross) this.lastByZone.set(zone, { facts, rate });
    return rate;
  }

  private areAlike(one: Facts, other: Facts): boolean {
    const { tested } = this;
    for (let index = 0; index < tested.length; index++) if (one[tested[index]!] !== other[tested[index]!]) return false;
    return true;
  }
}

/** By component, the spells that have been asked for. */
const known = new WeakMap<Group, Partial<Record<RateCode, Spell[]>>>();

export function spellOn(customer: Customer, code: RateCode, day: Day): Spell {
  let byCode = known.get(customer.group);
  if (!byCode) known.set(customer.group, (byCode = {}));
  const spells = (byCode[code] ??= []);
  for (let index = 0; index < spells.length; index++) {
    const spell = spells[index]!;
    if (spell.from <= day && day <= spell.to) return spell;
  }
  const spell = new Spell(code, decidingRows(customer, code), day);
  spells.push(spell);
  return spell;
}
