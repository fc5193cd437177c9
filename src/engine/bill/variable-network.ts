import type { Period } from '../basics/day';
import { lacking } from '../basics/errors';
import { Ratio } from '../basics/ratio';
import { testsFact } from '../tariff/conditions';
import { withFacts } from '../tariff/customer';
import type { Line } from '../tariff/line';
import type { Row } from '../tariff/model';
import { rateRows } from '../tariff/rate-source';
import type { Bill } from './bill';
import type { Component } from './component';
import { componentLines } from './component-lines';
import { networkShare } from './network-share';
import { billNotes } from './note-words';
import { billMessages } from './words';

export function variableNetworkLines(bill: Bill): Line[] {
  const { usage } = bill;
  const { shareIn, notes: shareNotes } = networkShare(bill, usage.netted);
  const notes = usage.netted ? [...shareNotes, billNotes.netted] : shareNotes;
  const forGrowth = rateRows(bill.customer, 'sieciowa_zmienna').filter(testsGrowth);
  const lines: Line[] = [];
  bill.customer.group.zones.forEach(({ code: zone }, index) => {
    const quantityIn = (part: Period): Ratio => {
      const { zones, netted } = bill.usageIn(part);
      return ((netted ?? zones)[index] ?? Ratio.ZERO).times(shareIn(index));
    };
    const component: Component = { code: 'sieciowa_zmienna', zone, notes, quantityIn };
    const rewardsGrowth = forGrowth.some((row) => row.zone === zone || row.zone === '');
    lines.push(...(rewardsGrowth ? growthLines(bill, component, index) : componentLines(bill, component)));
  });
  return lines;
}

function testsGrowth(row: Row): boolean {
  return testsFact(row, 'zuzycie');
}

/** G12as: the reduced rate covers the zone's energy up to the growth of all use over the base year (veolia-2023 2.1.10). */
function growthLines(bill: Bill, component: Component, zoneIndex: number): Line[] {
  const { baseUse } = bill.options;
  if (!baseUse) throw lacking(billMessages.noBaseUse, 'zuzycie_bazowe');
  const zones = bill.usage.netted ?? bill.usage.zones;
  const inZone = zones[zoneIndex] ?? Ratio.ZERO;
  const growth = Ratio.sum(zones).minus(baseUse).atLeast(0).atMost(inZone);
  if (growth.isZero()) return componentLines(bill, component);
  const reduced = growth.over(inZone);
  const portion =
    (share: Ratio): Component['quantityIn'] =>
    (part, rate) =>
      component.quantityIn(part, rate).times(share);
  const ordinary = Ratio.ONE.minus(reduced);
  return [
    ...(ordinary.isZero() ? [] : componentLines(bill, { ...component, quantityIn: portion(ordinary) })),
    ...componentLines(bill, {
      ...component,
      customer: withFacts(bill.customer, { zuzycie: 'ponad_baze' }),
      notes: [...(component.notes ?? []), billNotes.aboveBase(baseUse)],
      quantityIn: portion(reduced),
    }),
  ];
}
