import { type Decimal, numberOf } from '../basics/decimal';
import type { Facts } from './conditions';
import type { Subject } from './lookup';
import type { Group, Tariff } from './model';
import type { Scenario } from './scenario';
import type { Metering, Voltage } from './vocabulary';

/** What a rate may depend on, beside the group. */
export interface CustomerOptions extends Scenario {
  readonly voltage?: Voltage;
  readonly phases?: number;
  readonly metering?: Metering;
  readonly billingPeriod?: string;
  readonly reading?: 'reczny' | 'zdalny';
  readonly powerUse?: Decimal;
  readonly customerKind?: 'zwykly' | 'specjalny';
}

/** A customer of one group: all that is needed to look a rate up. */
export interface Customer extends Subject {
  readonly group: Group;
  readonly scenario: Scenario;
}

export interface Size {
  /** Contracted power, kW. */
  readonly power?: Decimal;
  /** kWh in the last year. */
  readonly yearlyUse?: Decimal;
}

export function customerOf(tariff: Tariff, group: Group, options: CustomerOptions, size: Size = {}): Customer {
  const facts: Facts = {
    napiecie: voltageOf(group, options.voltage),
    cel: group.purpose,
    moc: size.power && numberOf(size.power),
    zuzycie_roczne: size.yearlyUse && numberOf(size.yearlyUse),
    fazy: options.phases,
    pomiar: options.metering ?? 'bezposredni',
    okres: options.billingPeriod ?? '1',
    odczyt: options.reading ?? 'reczny',
    // A new point is billed as one with little use of its power (sopla-2023 2.1.12).
    sm: options.powerUse?.toNumber() ?? 0,
    odbiorca: options.customerKind ?? 'zwykly',
    zuzycie: 'bazowe',
    ceny: 'zwykle',
  };
  return { tariff, group, facts, scenario: options };
}

export function withFacts<Known extends Subject>(subject: Known, facts: Facts): Known {
  return { ...subject, facts: { ...subject.facts, ...facts } };
}

/** Homes and fire stations are at low voltage unless told otherwise; nothing is assumed of other groups. */
function voltageOf(group: Group, given: Voltage | undefined): Voltage | undefined {
  return group.voltage ?? given ?? (group.purpose === 'dom' || group.purpose === 'straz' ? 'nN' : undefined);
}

/** A group for customers above some power is above the capacity bands too, so its power need not be given. */
export function withLeastPower(customer: Customer): Customer {
  const bound = customer.group.criteria.flat().find(({ fact, comparison }) => fact === 'moc' && comparison === '>');
  return bound && customer.facts.moc === undefined
    ? withFacts(customer, { moc: Number(bound.values[0]) + 1 })
    : customer;
}
