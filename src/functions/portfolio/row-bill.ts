import { parsePeriod } from '../../engine/analysis/audit/typed-period';
import { type Cell, isBlank, tidy } from '../../engine/basics/cell';
import type { Period } from '../../engine/basics/day';
import { invalid, lacking } from '../../engine/basics/errors';
import { keyOf } from '../../engine/basics/spelling';
import type { Text } from '../../engine/basics/text';
import type { BillRequest } from '../../engine/bill/request';
import { type ByZone, isAboveZero } from '../../engine/tariff/by-zone';
import { findGroup } from '../../engine/tariff/groups';
import type { Group, Tariff } from '../../engine/tariff/model';
import { checkScenario } from '../../engine/tariff/scenario';
import { findBundled } from '../../tariffs/bundled';
import { billArguments } from '../declarations/bills';
import { type OptionReader, type OptionSlot, type OptionValues, setOption } from '../options';
import type { Field } from '../value-type';
import { isMissing, readField } from '../values/cells';
import { inputMessages } from '../words';
import type { CellIn } from './cells';
import type { Columns } from './columns';
import { energyOf, zoneInGroup } from './row-energy';
import { portfolioMessages } from './words';

/** What every row of one table shares. */
export interface Setting {
  readonly columns: Columns;
  readonly reader: OptionReader;
  readonly shared: OptionValues;
  /** For rows that name no tariff. */
  readonly usual?: Tariff;
  /** Tables that a row may name by their id, their operator, or their place: `własna 1`. */
  readonly own: readonly (Tariff | undefined)[];
}

export interface RowBill<Options> {
  readonly request: BillRequest;
  readonly options: Options;
  /** How the row was read, where that is not plain. */
  readonly notes: readonly Text[];
}

const ZONED_OPTIONS = ['indukcyjna', 'pojemnosciowa', 'cena_energii'];

export function rowBill(cellIn: CellIn, setting: Setting): RowBill<OptionValues> {
  const { named } = setting.columns;
  const read = <Value>(field: Field<Value>): Value => readField(field, cellIn(named[field.name])) as Value;
  refuseGaps(cellIn, setting);
  const tariff = ownTariff(cellIn(named.taryfa), setting) ?? read(billArguments.tariff);
  const group = findGroup(tariff, read(billArguments.group));
  const notes: Text[] = [];
  const options = rowOptions(cellIn, setting, group, notes);
  checkScenario(options, tariff);
  const period = periodIn(cellIn, setting.columns);
  const request = {
    tariff,
    group,
    from: period?.from ?? read(billArguments.from),
    to: period?.to ?? read(billArguments.to),
    energy: energyOf(cellIn, setting.columns, tariff, group, notes),
    power: read(billArguments.power),
    capacityEnergy: read(billArguments.capacityEnergy),
    yearlyUse: read(billArguments.yearlyUse),
  };
  return { request, options, notes };
}

/** The bill names together whatever else is missing, but cannot start without these. */
function refuseGaps(cellIn: CellIn, { columns: { named }, usual }: Setting): void {
  const needed = [...(usual ? [] : ['taryfa']), 'grupa', ...(named['okres.daty'] ? [] : ['od', 'do'])];
  const gaps = needed.filter((name) => isBlank(cellIn(named[name])));
  if (gaps.length > 1) throw lacking(inputMessages.missingSeveral(gaps), ...gaps);
}

/** An edited copy keeps the id of its bundled tariff, and must not take over the rows that mean that one. */
function ownTariff(cell: Cell, { usual, own }: Setting): Tariff | undefined {
  if (isBlank(cell)) return usual;
  if (!usual && own.length === 0) return undefined;
  const key = keyOf(cell);
  const place = /^(?:wlasna|own)(\d+)$/.exec(key)?.[1];
  if (place) return own[Number(place) - 1];
  if (usual && keyOf(usual.id) === key) return usual;
  const named = [usual, ...own].filter(
    (tariff) => tariff && [tariff.id, tariff.operator].some((name) => keyOf(name) === key),
  );
  return new Set(named).size === 1 && !findBundled(tidy(cell)) ? named[0] : undefined;
}

function periodIn(cellIn: CellIn, { named }: Columns): Period | undefined {
  const column = named['okres.daty'];
  const period = column && parsePeriod(cellIn(column));
  if (column && !period) throw invalid(portfolioMessages.notAPeriod(column.header, cellIn(column) ?? ''), 'od');
  return period;
}

/** A quantity can be 0 in one of the group's zones. */
function isOwnZone({ field, member }: OptionSlot, group: Group): boolean {
  const zones = field.name === 'energia_jakosciowa' ? group.quality?.zones : group.zones;
  return ['kWh', 'kvarh'].includes(field.type.unit ?? '') && zones?.some(({ code }) => code === member) === true;
}

/** The row's own options outrank those of the formula. */
function rowOptions(cellIn: CellIn, { columns, reader, shared }: Setting, group: Group, notes: Text[]): OptionValues {
  const typed = cellIn(columns.named.opcje);
  const excess = cellIn(columns.named.ponadumowna);
  if (columns.options.length === 0 && isBlank(typed) && isBlank(excess)) return shared;
  const options: OptionValues = { ...shared };
  for (const column of columns.options) {
    const cell = cellIn(column);
    // A 0 under `stawka.KOD`, or against the formula's own option, is an unused cell; a true zero is typed as text.
    const { member, key, field } = column.slot;
    const zeroCounts = !(key in shared) && (member === undefined || isOwnZone(column.slot, group));
    if (zeroCounts ? isMissing(field, cell) : isBlank(cell)) continue;
    const zoned = member && group.zones.length > 1 && ZONED_OPTIONS.includes(field.name);
    setOption(options, zoned ? { key, field, member: zoneInGroup(group, member, notes) } : column.slot, cell);
  }
  if (!isBlank(excess) && !isAboveZero(options.inductive as ByZone | undefined)) {
    Object.assign(
      options,
      reader.read([
        ['indukcyjna', excess],
        ['nadwyzka', 'tak'],
      ]),
    );
  }
  for (const [key, value] of Object.entries(reader.read(typed))) {
    const earlier = options[key];
    options[key] = value instanceof Map && earlier instanceof Map ? new Map([...earlier, ...value]) : value;
  }
  return options;
}
