export const MOST_CELLS = 2_000_000;

/** The width of a sheet in Excel. */
export const MOST_COLUMNS = 16_384;

/** More than this is a mistyped year, not a gap. */
export const MOST_DAYS_FILLED = 366;

/** More than this is an identifier, not a reading. */
export const LARGEST_READING = 1e12;
