import { orError, TaryfaError } from '../../engine/basics/errors';
import type { Tariff } from '../../engine/tariff/model';
import type { Text } from '../../engine/basics/text';
import type { Grid } from '../../engine/basics/cell';
import { tariffArgument } from '../../functions/declarations/common';
import { readField } from '../../functions/values/cells';
import type { Area } from '../workbook/workbook';

/** The workbook's tariff as a formula receives it. */
export interface TariffSource {
  readonly input: string | Grid;
  /** Where an own tariff lies. */
  readonly table?: Area;
}

export interface Choice extends TariffSource {
  /** With a problem, the last tariff that could be read: forms keep their shape, while results show the problem. */
  readonly tariff: Tariff;
  readonly problem?: Text;
}

export function bundledChoice(tariff: Tariff): Choice {
  return { input: tariff.id, tariff };
}

export function resolveChoice(source: TariffSource, lastSound: Tariff): Choice {
  const tariff = orError(() => readField(tariffArgument, source.input) ?? lastSound);
  return tariff instanceof TaryfaError ? { ...source, tariff: lastSound, problem: tariff.text } : { ...source, tariff };
}
