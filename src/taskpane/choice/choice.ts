import type { Grid } from '../../engine/basics/cell';
import { orError, TaryfaError } from '../../engine/basics/errors';
import type { Text } from '../../engine/basics/text';
import type { Tariff } from '../../engine/tariff/model';
import { tariffArgument } from '../../functions/declarations/common';
import { readField } from '../../functions/values/cells';
import { findBundled } from '../../tariffs/bundled';
import { reference } from '../workbook/address';
import type { Area } from '../workbook/workbook';
import { choiceWords } from './words';

/** A tariff as a formula receives it. */
export interface TariffSource {
  readonly input: string | Grid;
  /** Where an own tariff lies. */
  readonly table?: Area;
  /** The workbook's name for that table. */
  readonly name?: string;
}

export interface Choice extends TariffSource {
  /** With a problem, another tariff that can be read: forms keep their shape, while results show the problem. */
  readonly tariff: Tariff;
  readonly problem?: Text;
  /** The workbook's own tariffs, which a form may name in place of this one. */
  readonly ownTariffs?: readonly Choice[];
}

export function bundledChoice(tariff: Tariff): Choice {
  return { input: tariff.id, tariff };
}

export function resolveChoice(source: TariffSource, lastSound: Tariff): Choice {
  const tariff = orError(() => readField(tariffArgument, source.input) ?? lastSound);
  return tariff instanceof TaryfaError ? { ...source, tariff: lastSound, problem: tariff.text } : { ...source, tariff };
}

/** What tells tariffs apart in a list or in a form's answers. */
export function tariffKey({ input, table, name }: TariffSource): string {
  if (table) return name ?? reference({ ...table, rows: 1, columns: 1 });
  return findBundled(String(input))?.id ?? String(input);
}

/** What a formula passes for this tariff, whatever is chosen later. */
export function tariffReference({ input, table, name }: TariffSource): string {
  return name ?? (table ? reference(table) : `"${String(input).replaceAll('"', '""')}"`);
}

/** `pge-2026`, or the sheet of an own tariff. */
export function tariffName({ input, table }: TariffSource): Text {
  return table ? choiceWords.onSheet(table.sheet) : { pl: String(input), en: String(input) };
}

/** The own or bundled tariff with this key. */
export function choiceByKey({ ownTariffs }: Choice, key: string): Choice | undefined {
  const own = ownTariffs?.find((each) => tariffKey(each) === key);
  const bundled = own ? undefined : findBundled(key);
  return own ?? (bundled && { input: key, tariff: bundled });
}
