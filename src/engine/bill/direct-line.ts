import { Ratio } from '../basics/ratio';
import { customerNotes, itemLine } from '../chapters/chapter-rules';
import { wholeOf } from '../tariff/by-zone';
import type { Statement } from '../tariff/line';
import { requireFigure } from '../tariff/lookup';
import { QUALITY_ENERGY } from '../tariff/quality-zones';
import { prepareBill } from './bill';
import { componentLines } from './component-lines';
import { qualityLines } from './quality';
import type { BillOptions, BillRequest } from './request';
import { siteTopics, solidarityLabel } from './site-words';
import { checkWithinUse } from './usage';

/** For energy delivered by a direct line: a share of the variable network rate, and the quality rate (energa-2026 4.1.45). */
export function directLineCharge(request: BillRequest, options: BillOptions): Statement {
  const bill = prepareBill(request, options);
  const { tariff, group } = bill.request;
  const subject = { tariff, group, facts: {} };
  const { number: factor, clause } = requireFigure(subject, 'linia_bezposrednia', siteTopics.directLine, request.to);
  const solidarity = group.zones
    .flatMap(({ code: zone }, index) =>
      componentLines(bill, {
        code: 'sieciowa_zmienna',
        zone,
        factor,
        quantityIn: (part) => bill.usageIn(part).zones[index] ?? Ratio.ZERO,
      }),
    )
    .map((line) => ({
      ...line,
      ...itemLine(options, {
        ...line,
        code: 'solidarnosciowa',
        label: solidarityLabel,
        rate: () => ({ value: line.rate, notes: line.notes }),
      }),
    }));
  const used = wholeOf(options.qualityEnergy);
  if (used) checkWithinUse(Ratio.of(used), bill.usage.total, QUALITY_ENERGY);
  const quality = qualityLines({ ...bill, roundsByZone: false }, used && Ratio.of(used));
  return {
    tariff,
    lines: [...solidarity, ...quality].map((line) => ({ ...line, clause: `${clause}, ${line.clause}` })),
    notes: [...bill.notes, ...customerNotes(group, options)],
    period: bill.period,
  };
}
