import { type Text, text } from '../../engine/basics/text';
import type { Screen } from './pane-context';

/** A tab of the pane. It opens on its first screen. */
export interface Job {
  readonly title: Text;
  /** Each with the label of its tab in the second row. */
  readonly screens: readonly (readonly [Screen, Text])[];
}

const alone = (screen: Screen, title: Text): Job => ({ title, screens: [[screen, title]] });

export const JOBS = {
  start: alone('start', text('Start', 'Start')),
  invoices: {
    title: text('Faktury', 'Invoices'),
    screens: [
      ['bill', text('Jedna faktura', 'One invoice')],
      ['audit', text('Wiele faktur', 'Many invoices')],
    ],
  },
  meter: alone('meter', text('Licznik', 'Meter')),
  budget: {
    title: text('Budżet', 'Budget'),
    screens: [
      ['budget', text('Plan kosztów', 'Cost plan')],
      ['scenario', text('Scenariusz', 'Scenario')],
    ],
  },
  tariff: {
    title: text('Taryfa', 'Tariff'),
    screens: [
      ['tariff', text('Stawki', 'Rates')],
      ['importTariff', text('Wczytaj', 'Import')],
      ['ownTariff', text('Własna', 'Own')],
      ['compare', text('Porównaj', 'Compare')],
      ['rates', text('Kalkulacja', 'Costing')],
    ],
  },
} as const satisfies Record<string, Job>;

export type JobName = keyof typeof JOBS;
export const JOB_NAMES = Object.keys(JOBS) as JobName[];

/** The lesser tools belong to the start page, which lists them. */
export function jobOf(screen: Screen): JobName {
  return JOB_NAMES.find((name) => JOBS[name].screens.some(([own]) => own === screen)) ?? 'start';
}
