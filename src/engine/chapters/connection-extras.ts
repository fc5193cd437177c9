import type { Day } from '../basics/day';
import { Decimal, sum, ZERO } from '../basics/decimal';
import { invalid } from '../basics/errors';
import { verbatim } from '../basics/text';
import type { Line } from '../tariff/line';
import { type Figure, findFigure, notInTariff, pickRow, requireFigure, type Subject } from '../tariff/lookup';
import type { Tariff } from '../tariff/model';
import type { Scenario } from '../tariff/scenario';
import { itemLine, named } from './chapter-rules';
import { connectionMessages, connectionTopics } from './connection-words';
import { labelOf } from './fee-parts';
import { itemCoded, listItems, requireItem } from './item-codes';

export interface ElementQuantity {
  readonly amount: Decimal;
  /** Else it is in the unit of the tariff, which may be 100 m. */
  readonly inMetres: boolean;
}

export interface ElementOptions extends Scenario {
  /** Quantities by code: of the line itself, and of extending the network. */
  readonly elements?: ReadonlyMap<string, ElementQuantity>;
  readonly extensions?: ReadonlyMap<string, ElementQuantity>;
  /** Of the service line, m. */
  readonly length?: Decimal;
  readonly day?: Day;
}

/** A connection priced by its standard elements (bze-2000 II.5-6). */
export function elementLines(tariff: Tariff, options: ElementOptions): Line[] {
  const described = listItems(tariff, ['element'], options.day);
  if (described.length === 0) throw notInTariff(tariff, connectionTopics.elements);
  const linesOf = (kind: string, quantities: ElementOptions['elements']): Line[] => {
    const items = listItems(tariff, [kind], options.day);
    return [...(quantities ?? [])].map(([typed, { amount, inMetres }]) => {
      const item = requireItem(items, typed, kind);
      const row = pickRow(item.rows, {});
      if (!row?.number) throw notInTariff(tariff, connectionTopics.elements);
      const code = `${kind}.${typed}`;
      const unit = row.unit.replace(/^zł\/?/, '');
      const metres = /^(\d*) ?mb?$/.exec(unit);
      if (inMetres && !metres) throw invalid(connectionMessages.notByLength(code, unit), kind);
      return itemLine(options, {
        code,
        label: verbatim(labelOf(itemCoded(described, item.code) ?? item)),
        quantity: inMetres ? amount.div(Number(metres?.[1]) || 1) : amount,
        unit,
        clause: row.clause,
        rate: row.number,
      });
    });
  };
  return [...linesOf('element', options.elements), ...linesOf('rozbudowa', options.extensions)];
}

/** The metres beyond those that the basic fee covers. */
export function extraLength(subject: Subject, { length, day }: ElementOptions): Decimal {
  const included = findFigure(subject, 'przylaczenie_dlugosc', day);
  return length && included ? Decimal.max(0, length.minus(included.number)) : ZERO;
}

/** A share of the fee, but no more than the documents are priced at (bze-2000 II.7). */
export function documentationLines(subject: Subject, fee: readonly Line[], options: ElementOptions): Line[] {
  const figure = (code: string): Figure => requireFigure(subject, code, connectionTopics.documentation, options.day);
  const { number: share, clause } = figure('dokumentacja_upust');
  const metres = extraLength(subject, options);
  const forLength = metres.isZero() ? ZERO : figure('dokumentacja_metr').number.times(metres);
  const ceiling = figure('dokumentacja_ryczalt').number.plus(forLength);
  const rate = Decimal.min(sum(fee.map(({ amount }) => amount)).times(share), ceiling);
  return [itemLine(options, { ...named('dokumentacja_upust'), quantity: -1, unit: 'szt.', clause, rate })];
}
