import { daysIn } from '../../basics/day';
import { type Decimal, sum } from '../../basics/decimal';
import { TaryfaError } from '../../basics/errors';
import type { SiteRow } from './site-row';

const WHOLE_YEAR = [365, 366];

/** For a row that does not state the yearly use, that of its site's rows, provided that they make one year. */
export function yearlyUses(
  entries: readonly { readonly site: string; readonly row: SiteRow | TaryfaError }[],
): (site: string, row: SiteRow) => SiteRow {
  const sites = new Map<string, SiteRow[]>();
  for (const { site, row } of entries) {
    if (row instanceof TaryfaError || site === '') continue;
    if (!sites.has(site)) sites.set(site, []);
    sites.get(site)?.push(row);
  }
  const known = new Map<string, Decimal | undefined>();
  return (site, row) => {
    const { request } = row;
    // A row that gives its capacity energy is not on the monthly bands, unless it is a household's.
    if (request.yearlyUse || (request.capacityEnergy?.gt(0) && request.group.purpose !== 'dom')) return row;
    if (site === '' || !known.has(site)) known.set(site, useOf(sites.get(site) ?? [row]));
    return { ...row, request: { ...request, yearlyUse: known.get(site) } };
  };
}

function useOf(rows: readonly SiteRow[]): Decimal | undefined {
  const days = rows.reduce((total, { request }) => total + daysIn(request), 0);
  const energy = rows.flatMap(({ request }) => request.energy?.values.filter((kWh) => kWh !== undefined) ?? []);
  return WHOLE_YEAR.includes(days) && energy.length > 0 ? sum(energy) : undefined;
}
