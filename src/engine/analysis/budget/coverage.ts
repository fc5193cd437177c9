import { dayOf } from '../../basics/day';
import type { Text } from '../../basics/text';
import type { Part } from './parts';
import { budgetMessages } from './words';

/** How many times each day of the year is billed, site by site. */
export class Coverage {
  private readonly starts: readonly number[];
  private readonly sites = new Map<string, Uint8ClampedArray>();

  constructor(private readonly year: number) {
    this.starts = Array.from({ length: 13 }, (_, month) => dayOf(year, month + 1, 1));
  }

  add(site: string, { from, to }: Part): void {
    let days = this.sites.get(site);
    if (!days) this.sites.set(site, (days = new Uint8ClampedArray(366)));
    for (let day = from - this.starts[0]!; day <= to - this.starts[0]!; day++) days[day]!++;
  }

  /** For each site whose year is not whole, the months that it lacks, has in part, or has twice. */
  gaps(): Map<string, Text[]> {
    const gaps = new Map<string, Text[]>();
    const [first = 0] = this.starts;
    for (const [site, days] of this.sites) {
      const found: Record<keyof typeof budgetMessages.months, number[]> = { lacking: [], partial: [], twice: [] };
      for (let month = 0; month < 12; month++) {
        const counts = days.subarray(this.starts[month]! - first, this.starts[month + 1]! - first);
        if (counts.includes(0)) found[counts.some(Boolean) ? 'partial' : 'lacking'].push(month);
        if (counts.some((count) => count > 1)) found.twice.push(month);
      }
      const notes = (['lacking', 'partial', 'twice'] as const).flatMap((kind) =>
        found[kind].length > 0 ? budgetMessages.months[kind](found[kind].map((month) => this.monthName(month))) : [],
      );
      if (notes.length > 0) gaps.set(site, notes);
    }
    return gaps;
  }

  private monthName(month: number): string {
    return `${this.year}-${String(month + 1).padStart(2, '0')}`;
  }
}
