// scripts/index-tariffs.js writes the module from the CSV files. A table is lines of cells between tabs.
export const national: string;
export const regulation: string;
/** By id: the operator's short name and the year. */
export const operators: Readonly<Record<string, string>>;
