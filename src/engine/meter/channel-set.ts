import * as fault from './fault-words';
import { columnName } from './report-words';
import { tidy } from '../basics/cell';
import { isReactive } from './profile';
import { Channel, type Source } from './channel';
import type { Layout } from './layout';
import type { ReadingUnit } from './read-options';
import { isPower, type Meaning, meaningWithRegisters } from './vocabulary';

/** Sorts the readings into series by their column and their row's kind, and settles each one's unit. */
export class ChannelSet {
  readonly ignoredKinds: string[] = [];
  readonly channels: Channel[] = [];
  private readonly byKind = new Map<string, (Channel | undefined)[]>();

  constructor(
    private readonly layout: Layout,
    private readonly unit: ReadingUnit | undefined,
    private readonly capacity: number,
  ) {}

  /** A channel for each column of readings, or nothing where rows of this kind hold no energy. */
  of(kind: string, row: number): (Channel | undefined)[] {
    let channels = this.byKind.get(kind);
    if (!channels) {
      const { wide, values, labels, zoneColumns } = this.layout;
      const words = tidy(kind);
      channels = wide
        ? [this.channel(words, `${wide.slots[0]!.column + 1}-${columnName(wide.slots.at(-1)!.column, words)}`, row)]
        : values.map((column) => {
            const label = tidy(`${words} ${labels[column]}`);
            return this.channel(label, columnName(column, words || label), row, zoneColumns.get(column));
          });
      if (!channels.some(Boolean)) this.ignoredKinds.push(words);
      this.byKind.set(kind, channels);
    }
    return channels;
  }

  private channel(label: string, description: string, row: number, zone?: string): Channel | undefined {
    const meaning = meaningWithRegisters(label);
    if (!meaning) return undefined;
    const source = { meaning, label, description, zone, ...this.unitOf(meaning) };
    const twin = this.channels.find(
      ({ source: { meaning: other, zone: otherZone } }) =>
        other.name === meaning.name &&
        other.rank === meaning.rank &&
        other.saysRegister === meaning.saysRegister &&
        otherZone === zone,
    );
    if (twin && twin.source.unit !== source.unit) throw fault.rivalUnits(row);
    if (!twin) this.channels.push(new Channel(source, this.capacity));
    return twin ?? this.channels.at(-1);
  }

  private unitOf({ name, unit, saysEnergy, saysPower }: Meaning): Pick<Source, 'unit' | 'unitAssumed' | 'unitUnclear'> {
    const reactive = isReactive(name);
    const active = this.channels.find(({ source }) => source.meaning.name === 'drawn')?.source.unit;
    let named = unit ?? (reactive ? undefined : this.layout.titleUnit);
    // Exports often write kvar for kvarh.
    if (reactive && named && isPower(named) && !saysPower && (saysEnergy || (active && !isPower(active)))) {
      named = `${named}h` as ReadingUnit;
    }
    const unclear = named !== undefined && saysEnergy !== saysPower && saysPower !== isPower(named);
    if (this.unit && named && named !== this.unit && !reactive && !unclear) throw fault.unitConflict(named, this.unit);
    const usual = saysPower ? 'kW' : saysEnergy && active && isPower(active) ? 'kWh' : (active ?? 'kWh');
    return {
      unit: (unclear ? (this.unit ?? named) : (named ?? this.unit)) ?? usual,
      unitAssumed: !named && !this.unit,
      unitUnclear: unclear && !this.unit,
    };
  }
}
