import { isoDate } from '../../engine/basics/day';
import { numberOf } from '../../engine/basics/decimal';
import type { Text } from '../../engine/basics/text';
import { type Document, namesOtherUtility } from './document';
import type { Item } from './item';
import { type Point, pointsOf } from './points';
import { overstatesEnergy, quantitiesOf } from './quantities';
import { reconcile, totalOf } from './reconcile';
import { rowMessages } from './words';

/** Why PORTFEL is to leave a row out, or to check only its seller's lines. */
export type Kind = 'korekta' | 'prognoza' | 'niejasna' | 'sprzedaz';

/** One delivery point and period of one invoice. */
export interface InvoiceRow {
  /** By the names of PORTFEL's columns. What the invoice does not give is absent. */
  readonly cells: Readonly<Record<string, string | number>>;
  readonly notes: Text[];
}

const MOST_LINES_NAMED = 30;

function amountsOf(items: readonly Item[]): Record<string, number> {
  const amounts: Record<string, number> = {};
  const add = (name: string, belongs: (item: Item) => boolean): void => {
    const lines = items.filter((item) => item.amount && belongs(item));
    if (lines.length > 0) amounts[name] = numberOf(totalOf(lines));
  };
  add('faktura', ({ side }) => side === 'distribution');
  add('sprzedaz', ({ side }) => side === 'seller');
  add('inne', ({ side }) => side === undefined || side === 'both');
  for (const code of new Set(items.flatMap((item) => item.code ?? [])))
    add(`faktura.${code}`, (item) => item.code === code);
  return amounts;
}

/** With no network charge beside it, a subscription is the seller's fee. */
function withSellersFee(items: readonly Item[]): readonly Item[] {
  const saleOnly =
    items.some(({ code }) => code === 'energia') &&
    items.every(({ side, code }) => side !== 'distribution' || code === 'abonamentowa');
  return saleOnly
    ? items.map((item) => (item.code === 'abonamentowa' ? { ...item, code: 'handlowa', side: 'seller' } : item))
    : items;
}

function flagOf({ type }: Document, { facts }: Point): Kind | undefined {
  if (type.startsWith('KOR')) return 'korekta';
  return type === 'ZAL' || facts.forecast ? 'prognoza' : undefined;
}

function rowOf(document: Document, point: Point, doubts: readonly Text[], remarks: readonly Text[]): InvoiceRow {
  const { facts, items, disputed } = point;
  const isOperator = /\b(dystrybucja|operator)\b/i.test(document.issuer.name);
  const identity = {
    numer: document.number,
    punkt: facts.site ?? facts.place,
    taryfa: facts.operator ?? (isOperator ? document.issuer.name : undefined),
    grupa: facts.group,
    od: facts.from && isoDate(facts.from),
    do: facts.to && isoDate(facts.to),
  };
  const flag = flagOf(document, point);
  if (flag === 'korekta') return row({ ...identity, rodzaj: flag }, [rowMessages.correction(document.net)]);
  if (flag)
    return row({ ...identity, rodzaj: flag }, [rowMessages.forecast(items.length > 0 ? totalOf(items) : document.net)]);
  const notes = [...doubts, ...remarks];
  const strange = items.filter(({ side, amount }) => side === undefined || side === 'both' || !amount);
  notes.push(...strange.slice(0, MOST_LINES_NAMED).map(({ name, amount }) => rowMessages.unrecognised(name, amount)));
  if (strange.length > MOST_LINES_NAMED) notes.push(rowMessages.moreUnrecognised(strange.length - MOST_LINES_NAMED));
  const outside = items.find(({ facts: { from, to } }) => from! < facts.from! || to! > facts.to!);
  if (outside) notes.push(rowMessages.outsidePeriod(outside.name));
  if (disputed.length > 0) notes.push(rowMessages.disputed(disputed));
  const quantities = Object.entries(quantitiesOf(point, notes)).map(([name, value]) => [
    name,
    typeof value === 'object' ? numberOf(value) : value,
  ]);
  const amounts = amountsOf(items);
  const unclear = doubts.length > 0 || overstatesEnergy(point) || !('faktura' in amounts || 'sprzedaz' in amounts);
  const kind: Kind | undefined = unclear ? 'niejasna' : 'faktura' in amounts ? undefined : 'sprzedaz';
  return row({ ...identity, rodzaj: kind, ...Object.fromEntries(quantities), ...amounts }, notes);
}

function row(cells: Record<string, string | number | undefined>, notes: Text[]): InvoiceRow {
  const filled = Object.entries(cells).filter((entry): entry is [string, string | number] => entry[1] !== undefined);
  return { cells: Object.fromEntries(filled), notes };
}

export function invoiceRows(document: Document): InvoiceRow[] {
  // An invoice that settles advances lists the whole supply, but totals only what is left to pay.
  const settles = document.type === 'ROZ';
  const { items, addsUp } = reconcile(settles ? { ...document, net: undefined } : document);
  const { points, unassigned } = pointsOf(document, withSellersFee(items));
  const doubts = [
    ...(addsUp ? [] : [rowMessages.notAddingUp(totalOf(items), document.net ?? totalOf(document.lines))]),
    ...(unassigned ? [rowMessages.unassigned] : []),
    ...(document.currency === 'PLN' ? [] : [rowMessages.currency(document.currency)]),
    ...(items.some(namesOtherUtility) ? [rowMessages.otherUtility] : []),
  ];
  return points.map((point) => rowOf(document, point, doubts, settles ? [rowMessages.settlesAdvances] : []));
}
