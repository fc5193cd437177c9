import type { Day } from '../basics/day';
import { Decimal } from '../basics/decimal';
import type { TheftKind } from '../tariff/chapter-vocabulary';
import { findFigure, requireFigure } from '../tariff/lookup';
import { allOf } from '../tariff/missing';
import type { Tariff } from '../tariff/model';
import type { Metering } from '../tariff/vocabulary';
import { needed } from './chapter-rules';
import { theftInputs, theftTopics } from './theft-words';

export interface CapOptions {
  /** A: of the fuse, the meter or the current transformer, whichever the clause names. */
  readonly current?: Decimal;
  /** A: the sum over the connected transformers and loads, or any other current that limits the supply. */
  readonly loadCurrent?: Decimal;
  readonly phases?: number;
  readonly metering?: Metering;
  readonly kilovolts?: Decimal;
  readonly unfused?: boolean;
  readonly day?: Day;
}

/** The most kWh that may be assumed when the amount cannot be established (sopla-2023 6.2, 6.4, 6.5). */
export function theftCap(tariff: Tariff, kind: TheftKind, options: CapOptions): Decimal {
  const { current, phases, metering = 'bezposredni', day } = options;
  const subject = { tariff, facts: { pobor: kind, pomiar: metering, fazy: phases, prad: current?.toNumber() } };
  const figure = (code: string): Decimal => requireFigure(subject, code, theftTopics.theftCap, day).number;
  const flat = findFigure(subject, 'ryczalt_energia', day);
  if (flat) return flat.number;

  const perAmpere = findFigure(subject, 'ryczalt_na_amper', day);
  if (perAmpere) {
    const ratedCurrent = (): Decimal => needed(current, 'prad', theftInputs.current);
    if (metering !== 'posredni') return perAmpere.number.times(ratedCurrent());
    const [rated, kilovolts] = allOf([
      ratedCurrent,
      (): Decimal => needed(options.kilovolts, 'napiecie_kv', theftInputs.kilovolts),
    ]);
    const design = figure('ryczalt_stala').times(kilovolts);
    return perAmpere.number.times(design).times(Decimal.min(rated, options.loadCurrent ?? rated));
  }

  const perPhase = figure('ryczalt_na_faze');
  const [fuse, phaseCount] = allOf([
    (): Decimal =>
      options.unfused
        ? Decimal.max(current ?? 0, figure('ryczalt_prad_min'))
        : needed(current, 'prad', theftInputs.fuse),
    (): number => needed(phases, 'fazy', theftInputs.phases),
  ]);
  return perPhase.times(fuse).times(phaseCount);
}
