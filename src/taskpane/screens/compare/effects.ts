import { lastDay } from '../../../engine/analysis/costs/revenue';
import { orError, TaryfaError } from '../../../engine/basics/errors';
import { type Language, text } from '../../../engine/basics/text';
import { judge } from '../../../engine/tariff/conditions';
import type { Group, Tariff } from '../../../engine/tariff/model';
import { dayPattern, zoneSource } from '../../../engine/tariff/zone-calendar';
import { knownZoneLabel } from '../../../engine/tariff/zone-names';
import { call } from '../../../functions/call';
import type { Choice } from '../../choice/choice';
import { today } from '../../choice/defaults';
import { rowsOf } from '../../forms/outcome';
import { type InputColumn, WHOLE } from '../../layouts/report';
import type { Value } from '../../workbook/workbook';

/** A notional customer of one group. */
export interface Model {
  readonly group: string;
  readonly power: number;
  readonly energy: number;
  /** Empty for a one-zone group. */
  readonly zones: ReadonlyMap<string, number>;
}

export interface Effect extends Model {
  readonly before: number;
  readonly after: number;
}

/** kW and kWh a year: round figures of a size that suits such a group. */
function sizeOf({ purpose, voltage, criteria }: Group): [power: number, energy: number] {
  if (purpose === 'dom') return [5, 2500];
  if (voltage === 'WN') return [10_000, 50_000_000];
  const small = criteria.some((conditions) => judge(conditions, { moc: 12, zabezpieczenie: 25 }) !== false);
  if (small) return [12, 15_000];
  return voltage === 'SN' ? [500, 2_000_000] : [80, 160_000];
}

function modelOf(tariff: Tariff, group: Group): Model {
  const [power, energy] = sizeOf(group);
  const hours = group.zones.map((): number => (zoneSource(group) === 'table' ? 0 : 1));
  const last = lastDay(tariff) ?? today();
  for (let day = last - 364; day <= last && zoneSource(group) === 'table'; day++)
    for (const zone of dayPattern(group, day)) hours[zone]!++;
  const all = hours.reduce((total, count) => total + count);
  const zones = group.zones.map(({ code }, zone) => [code, Math.round((energy * hours[zone]!) / all)] as const);
  return { group: group.name, power, energy, zones: new Map(zones.length > 1 ? zones : []) };
}

/** The volumes as PRZYCHOD takes them. */
export function volumeTable(models: readonly Model[]): { columns: InputColumn[]; rows: (Value | undefined)[][] } {
  const zones = [...new Set(models.flatMap((model) => [...model.zones.keys()]))];
  const columns: InputColumn[] = [
    [text('Grupa', 'Group')],
    [text('Liczniki', 'Meters'), WHOLE],
    [text('Moc [kW]', 'Power [kW]'), WHOLE],
    [text('Liczba faz', 'Phases'), WHOLE],
    ...['', ...zones].map((zone): InputColumn => {
      const name = zone && (knownZoneLabel(zone) ? ` ${zone.replaceAll('_', ' ')}` : `.${zone}`);
      return [text(`Energia${name} [kWh]`, `Energy${name} [kWh]`), WHOLE];
    }),
  ];
  const rows = models.map(({ group, power, energy, zones: own }) => [
    ...[group, 1, power, 3],
    own.size > 0 ? undefined : energy,
    ...zones.map((zone) => own.get(zone)),
  ]);
  return { columns, rows };
}

/** What a notional customer of each group pays under both tariffs, and the groups for which that cannot be said. */
export function effectsOf(before: Choice, after: Choice, language: Language): { effects: Effect[]; left: string[] } {
  const effects = [...after.tariff.groups.values()].flatMap((group) => {
    const effect = orError(() => {
      const model = modelOf(after.tariff, group);
      const { columns, rows } = volumeTable([model]);
      const header = columns.map(([title]) => (typeof title === 'string' ? title : title.pl));
      const [row] = rowsOf(call('PRZYCHOD', [after.input, [header, ...rows], before.input], language));
      return typeof row?.zmiana === 'number'
        ? { ...model, before: Number(row.poprzednio), after: Number(row.przychod) }
        : [];
    });
    return effect instanceof TaryfaError ? [] : effect;
  });
  const names = new Map([...before.tariff.groups, ...after.tariff.groups].map(([key, { name }]) => [key, name]));
  return { effects, left: [...names.values()].filter((name) => !effects.some(({ group }) => group === name)) };
}
