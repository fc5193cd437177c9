import { parseDate } from '../../../engine/basics/typed-date';
import type { Proposals } from '../../../files/document/read-document';
import { companyKey } from '../../../tariffs/bundled';
import { type Choice, tariffKey } from '../../choice/choice';
import { dottedDate } from '../../words/format';
import type { Heading } from '../own-tariff/heading';

/** The operator's latest tariff that does not start after the new one. Another company's is never proposed. */
function previousTariff(tariffs: readonly Choice[], operator: string, from: string): Choice | undefined {
  const first = parseDate(from) ?? Infinity;
  return tariffs
    .filter(({ tariff, problem }) => !problem && companyKey(tariff.operator) === companyKey(operator))
    .filter(({ tariff }) => tariff.validity.from <= first)
    .sort((earlier, later) => later.tariff.validity.from - earlier.tariff.validity.from)[0];
}

export function proposedHeading(
  { operator = '', firstDay = '', lastDay = '' }: Proposals,
  tariffs: readonly Choice[],
): Heading {
  const previous = operator === '' ? undefined : previousTariff(tariffs, operator, firstDay);
  return {
    operator,
    from: dottedDate(firstDay),
    to: dottedDate(lastDay),
    pattern: previous ? tariffKey(previous) : '',
    prices: '',
  };
}
