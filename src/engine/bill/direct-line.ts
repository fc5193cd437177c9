import { prepareBill } from './bill';
import { componentLines } from './component-lines';
import type { BillOptions, BillRequest } from './request';
import { qualityLines } from './quality';
import { QUALITY_ENERGY } from './quality-split';
import { checkWithinUse } from './usage';
import { wholeOf } from '../tariff/by-zone';
import { chapterTopics } from '../chapters/words';
import { Ratio } from '../basics/ratio';
import { chapterFigure, itemLine, named, customerNotes } from '../chapters/chapter-rules';
import type { Statement } from '../tariff/line';

/** For energy delivered by a direct line: a share of the variable network rate, and the quality rate (energa-2026 4.1.45). */
export function directLineCharge(request: BillRequest, options: BillOptions): Statement {
  const bill = prepareBill(request, options);
  const { tariff, group } = bill.request;
  const subject = { tariff, group, facts: {} };
  const { number: factor, clause } = chapterFigure(subject, 'linia_bezposrednia', chapterTopics.directLine, request.to);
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
        ...named('solidarnosciowa'),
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
