import { overlap } from '../../basics/day';
import { writeConditions } from '../../tariff/conditions';
import type { Row, Tariff } from '../../tariff/model';
import { QUALITY } from '../../tariff/vocabulary';
import type { Finding } from './finding';
import { sizeOf } from './magnitudes';
import { CHEAP_ZONE } from './outliers';
import { checkMessages } from './words';

const DEAR_ZONE = /^(szczyt|dzien|wysoka|robocza|przedpoludnie|popoludnie)$/;

/** Rates of one group that stand in the wrong order, as they do when one of them has slipped or two are swapped. */
export function orderFindings({ groups }: Tariff): (Finding & { readonly lines: readonly number[] })[] {
  return [...groups.values()].flatMap(({ name, sheet }) =>
    [...sheet.rates.values()].flatMap((rows) => {
      const priced = rows.filter((row) => sizeOf(row) > 0);
      return priced.flatMap((row) => {
        const other = priced.find(
          (rival) => sizeOf(row) > sizeOf(rival) && overlap(row, rival) && isCheaper(row, rival),
        );
        if (!other) return [];
        const group = row.groups.length > 0 ? name : undefined;
        const text = checkMessages.outOfOrder(row, other);
        const place = { group, line: row.line, column: 'wartosc', lines: [row.line, other.line] } as const;
        return { level: 'ostrzezenie', code: 'odstajaca', text, ...place };
      });
    }),
  );
}

/** Whether the first is the lower of the two in every tariff known. */
function isCheaper(first: Row, second: Row): boolean {
  const [one, other] = [first, second].map(({ conditions }) => writeConditions(conditions)) as [string, string];
  if (first.zone === second.zone) return one !== other && one.replace('fazy=1', 'fazy=3') === other;
  if (one !== other) return false;
  // § 20(3): the quality rate without zones is a mean of the zones' rates.
  const mean = ({ code, zone }: Row): boolean => code === QUALITY && zone === '';
  return (CHEAP_ZONE.test(first.zone) || mean(first)) && (DEAR_ZONE.test(second.zone) || mean(second));
}
