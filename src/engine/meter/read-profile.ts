import * as fault from './fault-words';
import * as note from './report-words';
import type { Grid } from '../basics/cell';
import {
  type OtherSeries,
  type OtherSeriesName,
  type Profile,
  type ReportLine,
  SERIES_NAMES,
  type SeriesName,
} from './profile';
import { alignTo, coarsened, energyOf, type TimedSeries, zonesOf } from './assemble';
import { type Channel, unitName } from './channel';
import { chooseChannels } from './choose-channels';
import { Collector } from './collect';
import type { Layout } from './layout';
import type { ReadOptions } from './read-options';
import { multiplyRegister } from './multiplier';
import { onlyRises } from './registers';
import { runOf } from './run';
import { leaveMemory } from './spare-memory';
import { surveyOf } from './survey';
import { placeInTime } from './timeline';
import { meaningOf, RANK } from './vocabulary';

export type { ReadOptions } from './read-options';

/** A channel and the series that it gives. A signed balance gives two: one of each sign. */
interface Use {
  readonly channel: Channel;
  readonly name: SeriesName;
  readonly sign?: number;
}

/** Reads a range or a file's cells. Whatever it cannot read for certain is a TaryfaError that names the row. */
export function readProfile(grid: Grid, given: ReadOptions = {}): Profile {
  const { table, order, layout } = surveyOf(grid, given.readings);
  const clock = given.clock ?? (layout.time.clock === 'winter' ? 'winter' : 'civil');
  // Assigned, not spread, so that it keeps one shape from call to call.
  const options = Object.assign({}, given, { clock, gapsAsZero: given.gapsAsZero ?? false });
  const collector = new Collector(table, layout, options);
  collector.collect();

  const report = [note.layout(layout.time.shape, collector.firstRow, collector.lastRow)];
  if (order !== 'dayFirst') report.push(order === 'monthFirst' ? note.monthFirst() : note.dayFirstAssumed());
  const uses = usesOf(chooseChannels(collector.channels, given.readings, layout.hasRegisters), report);
  const channels = [...new Set(uses.map((use) => use.channel))];
  for (const channel of channels) {
    if (channel.isRegister && layout.multiplier !== undefined)
      multiplyRegister(channel, table, layout.multiplier, report);
  }
  const placings = placeInTime(channels, layout.time, collector, options, report);

  const read = ({ channel, name, sign }: Use): { run: ReturnType<typeof runOf>; energy: TimedSeries } | undefined => {
    const { source } = channel;
    const { step, start } = placings[channels.indexOf(channel)]!;
    if (source.unitUnclear && step !== 60) throw fault.energyOrPower(source.label);
    if (name !== 'drawn' && channel.hasBlanks) dropBlankEdges(channel);
    if (channel.length <= Number(channel.isRegister)) return undefined;
    report.push(note.series(name, source.description, unitName(source), source.unitAssumed, step));
    if (channel.isRegister) report.push(note.differences(name));
    const run = runOf(
      channel,
      { name, step, start, clock, gapsAsZero: options.gapsAsZero, days: options.days },
      report,
    );
    if (run.values.length === 0) return undefined;
    const values = sign ? run.values.map((value) => Math.max(0, value * sign)) : run.values;
    return { run, energy: energyOf(sign ? { ...run, values } : run, source.unit) };
  };

  const first = read(uses[0]!);
  if (!first) throw fault.noDrawnEnergy();
  if (!given.readings && onlyRises(first.run.values)) report.push(note.onlyRises());
  const drawn = coarsened(first.energy, 0);
  const others: Partial<Record<OtherSeriesName, OtherSeries>> = {};
  for (const use of uses.slice(1)) {
    const name = use.name as OtherSeriesName;
    const other = read(use);
    if (other) others[name] = alignTo(drawn, other.energy, { ...options, name }, report);
  }
  const { zoneOfRow, source } = uses[0]!.channel;
  const { zone } = layout;
  const zones =
    zone === undefined
      ? zoneOfRow && zonesOf((row) => zoneOfRow.get(row), first.run, drawn)
      : zonesOf((row) => table[row]?.[zone], first.run, drawn);
  if (zones && zone !== undefined) report.push(note.zones(note.columnName(zone, layout.labels[zone]!)));
  report.push(...ignoredIn(layout, collector));
  // Every series holds its own copy of the readings by now.
  leaveMemory(collector.channels.channels[0]!.memory);

  const { start, minutes, series } = drawn;
  const distinct = [...new Map(report.map((line) => [line.text.en, line])).values()];
  return {
    start,
    minutes,
    count: series.length,
    drawn: series,
    others,
    zones,
    gaps: first.run.gaps,
    unitAssumed: source.unitAssumed,
    confirmed: given.readings === 'use' || given.unit !== undefined,
    clock,
    report: distinct,
  };
}

/** Drawn energy first. Where the data has only netted energy, that stands in for it. */
function usesOf(channels: readonly Channel[], report: ReportLine[]): Use[] {
  const find = (name: SeriesName): Use | undefined => {
    const own = channels.find(({ source }) => source.meaning.name === name);
    if (own) return { channel: own, name };
    const balance = name.startsWith('netted') && channels.find(({ source }) => source.meaning.name === 'balance');
    return balance ? { channel: balance, name, sign: name === 'nettedDrawn' ? 1 : -1 } : undefined;
  };
  const uses = SERIES_NAMES.flatMap((name) => find(name) ?? []);
  if (uses[0]?.name === 'drawn') return uses;
  const [drawn, fed] = [find('nettedDrawn'), find('nettedFed')];
  if (!drawn) throw fault.noDrawnEnergy();
  report.push(note.onlyNetted());
  const standIns: Use[] = fed
    ? [
        { ...drawn, name: 'drawn' },
        { ...fed, name: 'fed' },
      ]
    : [{ ...drawn, name: 'drawn' }];
  return [...standIns, ...uses.filter((use) => use.name !== 'fed')];
}

/** A series that starts later or ends earlier than the table leaves blank cells. */
function dropBlankEdges(channel: Channel): void {
  const { stamps, values, length } = channel;
  let [first, last] = [Infinity, -Infinity];
  for (let index = 0; index < length; index++) {
    if (Number.isNaN(values[index])) continue;
    first = Math.min(first, stamps[index]!);
    last = Math.max(last, stamps[index]!);
  }
  channel.keep((index) => stamps[index]! >= first && stamps[index]! <= last);
}

function ignoredIn({ ignored, labels }: Layout, { strays, channels }: Collector): ReportLine[] {
  const columns = ignored.map((column) => note.columnName(column, labels[column]!));
  const holdEnergy = ignored.some((column) => (meaningOf(labels[column]!)?.rank ?? 0) >= RANK.energy);
  return [
    columns.length > 0 && note.ignoredColumns(columns, holdEnergy),
    channels.ignoredKinds.length > 0 && note.ignoredKinds(channels.ignoredKinds),
    strays.remarks.length > 0 && note.ignoredRows(strays.remarks),
    strays.numbers.length > 0 && note.ignoredNumbers(strays.numbers),
    strays.totals.length > 0 && note.ignoredTotals(strays.totals),
  ].filter((line) => line !== false);
}
