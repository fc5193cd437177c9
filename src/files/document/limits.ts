export const MOST_MEGABYTES = 100;
export const MOST_PAGES = 500;

/** Of one picture: an A4 page at 600 dpi has 35. */
export const MOST_MEGAPIXELS = 50;

/** Of a scan: searched for rates, and read at full resolution. */
export const MOST_SCANNED_PAGES = 200;
export const MOST_READ_PAGES = 40;

/** A page with more is no tariff, and would take long to lay out. */
export const MOST_WORDS_ON_PAGE = 10_000;
