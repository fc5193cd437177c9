import { isBlank, tidy } from '../../../engine/basics/cell';
import { sum, ZERO } from '../../../engine/basics/decimal';
import type { Language } from '../../../engine/basics/text';
import type { Figure } from '../../controls/figure-list';
import { figure, signedZloty, zloty } from '../../words/format';
import type { ReviewedRow } from './review';
import { auditWords as words } from './words';

const AMOUNTS = [
  ['faktura', words.net],
  ['dystrybucja', words.distribution],
  ['sprzedaz', words.supply],
] as const;

/** Differences first, the largest on top, then whatever else wants a look. */
export function weightOf({ audit, remarks }: ReviewedRow): number {
  return audit?.overcharge?.abs().toNumber() || (!audit?.verdict || remarks !== '' ? 0 : -1);
}

/** What was read of an invoice, and the verdict on it. */
export function figureOf(row: ReviewedRow, language: Language): Figure {
  const { site, period, request, audit, remarks } = row;
  const energy = request?.energy && sum(request.energy.values.map((kwh) => kwh ?? ZERO));
  const amounts = AMOUNTS.map(([name, label]) => {
    const amount = row.cell(name);
    return typeof amount === 'number' ? `${label[language]} ${zloty(amount)[language]}` : '';
  });
  const quantities = [
    energy && `${figure(energy.toNumber())[language]}\u00a0kWh`,
    request?.power && `${figure(request.power.toNumber())[language]}\u00a0kW`,
  ];
  const lines = [
    [tidy(row.cell('numer')), period],
    [tidy(row.cell('grupa')), ...quantities, ...amounts],
  ];
  return {
    label: site || words.noSite[language],
    value: audit?.overcharge ? signedZloty(audit.overcharge.toNumber())[language] : '–',
    details: [
      ...lines.map((parts) => parts.filter((part) => !isBlank(part)).join(' · ')),
      row.words.map((sentence) => sentence[language]).join(' '),
      remarks,
    ],
    strong: audit?.overcharge?.gt(0),
  };
}
