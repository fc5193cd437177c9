import { fold } from '../../engine/basics/spelling';
import type { Document } from './document';
import { type Agreed, agreed, type Facts } from './facts';
import type { Item } from './item';

/** The lines of one delivery point and period, with all that the invoice says of it. */
export interface Point extends Agreed {
  readonly items: readonly Item[];
  readonly readings: readonly Item[];
}

export interface Points {
  readonly points: Point[];
  /** Whether distribution lines name no point, on an invoice that has several. */
  readonly unassigned: boolean;
}

const ON_ENERGY = ['sieciowa_zmienna', 'energia'];

const periodKey = ({ from, to }: Facts): string => (from === undefined ? '' : `${from}-${to}`);

function grouped<Value>(values: readonly Value[], keyOf: (value: Value) => string): Map<string, Value[]> {
  const groups = new Map<string, Value[]>();
  for (const value of values) {
    const key = keyOf(value);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(value);
  }
  return groups;
}

/** Lines whose own dates leave a gap belong to separate periods. */
function inRuns(items: readonly Item[]): Item[][] {
  if (items.some(({ facts }) => facts.from === undefined || facts.to === undefined)) return [[...items]];
  const runs: Item[][] = [];
  let end = -Infinity;
  for (const item of [...items].sort((first, second) => first.facts.from! - second.facts.from!)) {
    if (item.facts.from! > end + 1) runs.push([]);
    runs.at(-1)!.push(item);
    end = Math.max(end, item.facts.to!);
  }
  return runs;
}

/** The nearer source outranks the further. The dates of a monthly fee are not the period's: it can be billed ahead. */
function layered(layers: readonly (readonly Facts[])[]): Agreed {
  const facts: Facts = {};
  const disputed: (keyof Facts)[] = [];
  for (const layer of layers.map(agreed)) {
    disputed.push(...layer.disputed.filter((key) => !(key in facts)));
    for (const [key, value] of Object.entries(layer.facts) as [keyof Facts, never][]) {
      if (!(key in facts) && !disputed.includes(key)) facts[key] = value;
    }
  }
  return { facts, disputed };
}

const undated = ({ from: _from, to: _to, ...facts }: Facts): Facts => facts;

export function pointsOf(document: Document, items: readonly Item[]): Points {
  const stated = document.stated.map((set) => ({ site: set.find(({ site }) => site)?.site, set }));
  const ownSite = ({ facts, around }: Item): string | undefined => facts.site ?? around.site;
  const named = [...items.map(ownSite), ...document.blocks.map(({ site }) => site)].filter(
    (site) => site !== undefined,
  );
  const sites = new Set(named.length > 0 ? named : stated.flatMap(({ site }) => site ?? []));
  const only = sites.size === 1 ? [...sites][0] : undefined;
  const siteOf = (item: Item): string => ownSite(item) ?? only ?? '';
  const statedAt = grouped(stated, ({ site }) => (sites.size > 1 ? (site ?? '') : ''));
  const blocksAt = grouped(document.blocks, ({ site }) => site ?? only ?? '');
  const readingsAt = grouped(document.readings, siteOf);

  function pointOf(site: string, own: readonly Item[]): Point {
    const period = periodKey(own.find(({ around }) => around.from)?.around ?? {});
    const forecast = own.some(({ facts, around }) => facts.forecast ?? around.forecast);
    const isOwn = (facts: Facts): boolean =>
      (period === '' || [period, ''].includes(periodKey(facts))) && (forecast || !facts.forecast);
    const readings = (readingsAt.get(site) ?? []).filter(({ around }) => isOwn(around));
    const ownBlock = own.find(({ around }) => around.block !== undefined)?.around.block;
    const operators = own.filter(({ side }) => side === 'distribution');
    const metered =
      ON_ENERGY.map((code) => own.filter((item) => item.code === code)).find((lines) => lines.length > 0) ?? [];
    const { facts, disputed } = layered([
      [site ? { site } : {}],
      operators.map((item) => undated(item.facts)),
      own.map(({ around }) => around),
      metered.every(({ facts }) => facts.from && facts.to)
        ? metered.map(({ facts: { from, to } }) => ({ from, to }))
        : [],
      (blocksAt.get(site) ?? []).filter((block) => isOwn(block) && [undefined, ownBlock].includes(block.block)),
      [...(statedAt.get(site) ?? []), ...(site === '' ? [] : (statedAt.get('') ?? []))].flatMap(({ set }) => set),
      own.map((item) => undated(item.facts)),
      readings.map((item) => item.facts),
      [document.period],
      own.map((item) => item.facts),
    ]);
    return { facts, disputed, items: own, readings };
  }

  const points = [...grouped(items, siteOf)].flatMap(([site, ofSite]) => {
    const dated = ofSite.find(({ around }) => around.from)?.around ?? {};
    const single = new Set(ofSite.map(({ around }) => periodKey(around)).filter(Boolean)).size === 1;
    const several = new Set(ofSite.flatMap(({ around }) => around.block ?? [])).size > 1;
    const keyOf = ({ facts, around }: Item): string =>
      `${periodKey(single ? dated : around)} ${facts.forecast ?? around.forecast} ${single ? '' : fold(around.group)} ${several && around.block}`;
    return [...grouped(ofSite, keyOf).values()].flatMap(inRuns).map((own) => pointOf(site, own));
  });
  return {
    points: points.length > 0 ? points : [pointOf(only ?? '', [])],
    unassigned: sites.size > 1 && items.some((item) => siteOf(item) === '' && item.side === 'distribution'),
  };
}
