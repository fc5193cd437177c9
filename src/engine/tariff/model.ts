import type { Day, Period } from '../basics/day';
import type { Decimal } from '../basics/decimal';
import type { Text } from '../basics/text';
import type { Condition } from './conditions';
import type { Basis } from './units';
import type { Column, Purpose, Voltage } from './vocabulary';

/** One row of a tariff table. Without dates it holds from -Infinity to Infinity. */
export interface Row extends Period {
  /** Its place in the table, counted from 1. */
  readonly line: number;
  readonly kind: string;
  /** Group names as typed; none means every group. */
  readonly groups: readonly string[];
  readonly code: string;
  readonly zone: string;
  readonly conditions: readonly Condition[];
  /** The value as printed, where it is a number. */
  readonly number: Decimal | undefined;
  /** The value where it is not a number: a choice, hours, free text, `brak` or `nieznana`. */
  readonly word: string;
  readonly unit: string;
  /** Rate rows only: the value in zł/kWh, zł/kW/month or zł/month. */
  readonly price: { readonly value: Decimal; readonly basis: Basis } | undefined;
  readonly clause: string;
  readonly label: string;
  /** Empty for a figure printed in the tariff; else `P`, `2`, `1` or a mark of doubt. */
  readonly evidence: string;
  /** The start that the row had before `tariffAsOn` took its dates off; a later one still outranks an earlier. */
  readonly since?: Day;
}

export interface Zone {
  readonly code: string;
  readonly label: Text;
  /** The rows that give its hours; none where the table states no hours. */
  readonly rows: readonly Row[];
}

export interface Group {
  readonly name: string;
  /** Undefined for a group that is open at any voltage. */
  readonly voltage: Voltage | undefined;
  readonly purpose: Purpose;
  /** A customer who meets any one of these may choose the group. */
  readonly criteria: readonly (readonly Condition[])[];
  readonly clause: string;
  /** A restriction that the criteria cannot express. */
  readonly remark: string;
  readonly zones: readonly Zone[];
  /** The same group with the zones of the quality rate in place of the network's, where the table has any. */
  readonly quality?: Group;
  readonly sheet: Sheet;
}

/** Rate and rule rows by their code. */
export interface Sheet {
  readonly rates: ReadonlyMap<string, readonly Row[]>;
  readonly rules: ReadonlyMap<string, readonly Row[]>;
}

/** What holds beyond any one tariff. */
export interface Law {
  readonly national: Sheet;
  /** The regulation's rows, for tables that leave rules out. */
  readonly regulation: Sheet & { readonly rows: readonly Row[] };
}

export interface Tariff {
  readonly id: string;
  readonly operator: string;
  readonly decision: string;
  readonly approved: number | undefined;
  readonly source: string;
  /** What the text lacks, said when a group is not found. */
  readonly remark: string;
  /** The widest window in which the tariff can be in force. */
  readonly validity: Period;
  /** How many dated versions the table stacks. */
  readonly versions: number;
  readonly gross: boolean;
  /** Whether rules that the table leaves out come from the regulation. */
  readonly inherits: boolean;
  /** The table as it was read, for writing back. */
  readonly table: readonly Row[];
  /** The same rows, each cut to the dates of its version. */
  readonly rows: readonly Row[];
  /** By the key of the group's name. */
  readonly groups: ReadonlyMap<string, Group>;
  /** The rows that name no group. */
  readonly sheet: Sheet;
  readonly law: Law;
  /** Set where every rate and rule is held as on one day of the `dated` tariff. */
  readonly asOn?: { readonly day: Day; readonly dated: Tariff; readonly note: Text };
}

export interface Fault {
  readonly line: number;
  /** The cell at fault. */
  readonly column: Column;
  readonly code: 'struktura' | 'jednostka' | 'daty';
  readonly text: Text;
}
