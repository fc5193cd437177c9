import { keyOf } from '../basics/spelling';
import { RULE_UNITS } from '../tariff/chapter-vocabulary';
import { judge } from '../tariff/conditions';
import type { Row, Tariff } from '../tariff/model';
import { QUALITY } from '../tariff/vocabulary';
import { among, scopeOf, type TableRow } from './table-rows';

/** Rules that are prices, national figures or facts about one text. So is any rule in złoty. */
const NEVER_TAKEN =
  /^(vat.*|.*_niepewny|.*_krajow[ae]|crk|cena_rynkowa|godziny_mocowe|wsp_mocowy.*|zakres_tekstu|przylaczenie_ceny)$/;

const SMALL_CUSTOMER = { napiecie: 'nN', moc: 1, ceny: 'zwykle' };

/** What the printed cells hold, as far as it decides what an earlier tariff may add. */
export interface Printed {
  /** By the group's name, the zones that its rates name. */
  readonly zones: ReadonlyMap<string, readonly string[]>;
  readonly qualityZones: readonly string[];
  readonly borrowers: readonly string[];
  /** The groups that have rates for more than low voltage. */
  readonly byVoltage: readonly string[];
  /** The groups whose hours the cells give. */
  readonly timed: readonly string[];
  readonly qualityTimed: boolean;
}

export interface Inheritance {
  readonly rows: readonly TableRow[];
  /** The groups that got their criteria and rules from it, and those that got zone hours too. */
  readonly groups: readonly string[];
  readonly timed: readonly string[];
  /** Whether it covers every group, and leaves no rule to the regulation. */
  readonly complete: boolean;
}

/** Zone hours, criteria and rules for the groups that the new table prices. Never a rate, a fee or a national figure. */
export function inherited(pattern: Tariff, printed: Printed): Inheritance {
  const names = [...new Set([...printed.zones.keys(), ...printed.borrowers])];
  const groups = names.filter((name) => pattern.groups.has(keyOf(name)));
  const timed = groups.filter((name) => {
    const earlier = pattern.groups.get(keyOf(name))!.zones;
    return (
      !among(printed.timed, name) &&
      sameZones(
        earlier.map(({ code }) => code),
        printed.zones.get(name) ?? [],
      ) &&
      earlier.some(({ rows }) => rows.length > 0)
    );
  });
  const qualityZones = pattern.rows
    .filter(({ kind, code }) => kind === 'strefa' && code === QUALITY)
    .map(({ zone }) => zone);
  const takesQuality =
    !printed.qualityTimed && printed.qualityZones.length > 0 && sameZones(qualityZones, printed.qualityZones);
  const recipients = ({ kind, code, unit, word, conditions }: Row): readonly string[] | undefined => {
    if (kind === 'grupa') return groups;
    if (kind === 'strefa') return code === QUALITY ? (takesQuality ? groups : undefined) : timed;
    if (kind !== 'regula' || NEVER_TAKEN.test(code) || `${unit}${RULE_UNITS[code]}`.includes('zł')) return undefined;
    // A loan hides the rates that the new table prints for the group, so it holds only beyond their ordinary customer.
    if (code === 'grupa_bazowa') {
      const beyond =
        judge(conditions, SMALL_CUSTOMER) === false ? groups.filter((name) => !among(printed.byVoltage, name)) : [];
      return among(names, word) ? [...new Set([...printed.borrowers, ...beyond])] : undefined;
    }
    return groups;
  };
  const rows = pattern.rows.flatMap((row) => {
    const allowed = recipients(row);
    const named = allowed?.filter((name) => among(row.groups, name)) ?? [];
    return allowed && (row.groups.length === 0 || named.length > 0) ? tableRow(row, named) : [];
  });
  const strangers = names.filter((name) => !groups.includes(name));
  // A rule that the pattern gives group by group would otherwise leave the groups that it lacks without a default.
  const defaults = pattern.law.regulation.rows.filter(({ kind, code }) => {
    const own = rows.filter((row) => row.rodzaj === kind && row.kod === code);
    return strangers.length > 0 && own.length > 0 && own.every(({ grupa }) => grupa !== '');
  });
  return {
    rows: [...rows, ...defaults.map((row) => tableRow(row, strangers))],
    groups,
    timed,
    complete: !pattern.inherits && strangers.length === 0,
  };
}

/** A group whose rate has no zones keeps the earlier ones, which its price of energy or its meter may need. */
function sameZones(earlier: readonly string[], priced: readonly string[]): boolean {
  return priced.length === 0 || (priced.every((zone) => earlier.includes(zone)) && earlier.length > 0);
}

function tableRow(row: Row, groups: readonly string[]): TableRow {
  return {
    ...scopeOf(row),
    rodzaj: row.kind,
    grupa: groups.join(', '),
    kod: row.code,
    wartosc: row.number?.toNumber() ?? row.word,
    jednostka: row.unit,
    podstawa: row.clause,
    opis: row.label,
    dowod: row.evidence,
  };
}
