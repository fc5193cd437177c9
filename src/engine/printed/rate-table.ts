import { printedGroup } from './labels/group-names';
import { COMPONENTS } from './labels/meaning';
import { gathered } from './rates/claim';

/** One printed row: a variant of a component, with a cell for each group. */
export interface RateLine {
  readonly code: string;
  readonly variant: string;
  readonly unit: string;
  readonly cells: readonly string[];
}

/** Groups whose rates are printed in the same units share a table. */
export function familiesOf(names: readonly string[]): string[][] {
  const family = (name: string): string =>
    /^[AB]\d/.test(name) ? 'B' : /^(G\d|C2)/.test(name) ? name.slice(0, name[0] === 'G' ? 1 : 2) : 'C';
  return gathered(names, family);
}

/** A component with variants has a row of its own above them. Without names, the table is for every group. */
export function rateTable(names: readonly string[], lines: readonly RateLine[]): string[][] {
  const rows = COMPONENTS.flatMap(([code, , name]) => {
    const own = lines.filter((line) => line.code === code);
    const plain = own.filter(({ variant }) => variant === '').map(({ unit, cells }) => [name, unit, ...cells]);
    const variants = own
      .filter(({ variant }) => variant !== '')
      .map(({ variant, unit, cells }) => [`– ${variant}`, unit, ...cells]);
    return [...plain, ...(plain.length === 0 && variants.length > 0 ? [[`${name}:`]] : []), ...variants];
  });
  const header = [
    'Wyszczególnienie',
    'Jednostka',
    ...(names.length > 0 ? names.map(printedGroup) : ['Wszystkie grupy']),
  ];
  return rows.length > 0 ? [header, ...rows] : [];
}

/** The blocks one under another, with a blank row between them. */
export function rectangular(blocks: readonly (readonly string[])[][]): string[][] {
  const rows = blocks.flatMap((block, index) => (index === 0 ? block : [[], ...block]));
  const width = Math.max(...rows.map(({ length }) => length));
  return rows.map((cells) => Array.from({ length: width }, (_, column) => cells[column] ?? ''));
}
