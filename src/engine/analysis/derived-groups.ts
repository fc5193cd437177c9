import { Decimal } from '../basics/decimal';
import { keyOf } from '../basics/spelling';

export const DERIVED_KINDS = ['em', 'c11s', 'g12as'] as const;
export type DerivedKind = (typeof DERIVED_KINDS)[number];

/** § 7(5): twice the fixed rate of the one-zone household group, and at most 30% of its variable rate at night. */
export const G12AS = { fixed: new Decimal(2), night: new Decimal('0.3') };

export interface Derivation {
  readonly kind: DerivedKind;
  /** The group whose rates it follows: the first of these that the tariff has. */
  readonly bases: readonly string[];
}

/** The groups whose rates are multiples of another's are known by their names. */
export function derivationOf(groupName: string): Derivation | undefined {
  const key = keyOf(groupName);
  if (/\dem$/.test(key)) return { kind: 'em', bases: [groupName.slice(0, -2)] };
  if (key === 'c11s') return { kind: 'c11s', bases: ['C11', 'C21'] };
  return key === 'g12as' ? { kind: 'g12as', bases: ['G11'] } : undefined;
}
