// These names are a stored format: the pane finds a saved budget by them.

/** With a suffix such as `_2`: the three scenarios' bridges, side by side. */
export const BUDGET_NAME = 'Taryfa_Budzet';

/** The cell of the date and those of the new tariffs, with their labels. */
export const tariffCellsName = (budget: string): string => `${budget}_Taryfy`;

/** What the formulas pass as a new tariff: its cell, or the own tariff whose mark the cell holds. */
export const newTariffName = (budget: string, place: number): string => `${budget}_Nowa_${place + 1}`;
