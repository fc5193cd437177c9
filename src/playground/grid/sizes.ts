export const NEW_SHEET = { rowCount: 5000, columnCount: 52 };
export const PIXELS_PER_CHARACTER = 8;
export const POINTS_PER_PIXEL = 0.75;
