import type { Text } from '../../engine/basics/text';
import type { Value } from '../workbook/workbook';
import type { Probe } from './probe';

export interface Check {
  readonly name: Text;
  /** The row of the sheet that it is labelled in. */
  readonly row: number;
  /** Throws if it fails. It is skipped where the spreadsheet lacks what it tries. */
  run(probe: Probe): Promise<void | 'skipped'>;
}

export const BILL = ['sopla-2023', 'C21', '2023-07-01', '2023-07-31', 12000, 60, 7000];
export const BILL_TOTAL = 4761.72;

/** As a formula's arguments. */
export const listed = (values: readonly Value[]): string => values.map((value) => JSON.stringify(value)).join(',');
