export const LONGEST_SHEET_NAME = 31;

/** The nearest name that Excel accepts and that no sheet has, in any letter case. */
export function freeSheetName(wanted: string, sheets: readonly string[]): string {
  const taken = new Set([...sheets, 'History', 'Historia'].map((name) => name.toLowerCase()));
  const allowed = wanted.replace(/[\s:\\/?*[\]]+/g, ' ').replace(/^[' ]+/, '');
  for (let number = 1; ; number++) {
    const suffix = number === 1 ? '' : ` ${number}`;
    const name = (allowed.slice(0, LONGEST_SHEET_NAME - suffix.length).replace(/[' ]+$/, '') || 'Taryfa') + suffix;
    if (!taken.has(name.toLowerCase())) return name;
  }
}
