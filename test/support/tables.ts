export const MINIMAL = [
  ['grupa', 'kod', 'wartosc', 'jednostka'],
  ['C21', 'sieciowa_stala', 17.54, 'zł/kW/m-c'],
  ['C21', 'sieciowa_zmienna', 0.2194, 'zł/kWh'],
  ['C21', 'jakosciowa', 0.0242, 'zł/kWh'],
  ['C21', 'abonamentowa', 5, 'zł/m-c'],
  ['C21', 'przejsciowa', 0.08, 'zł/kW/m-c'],
];

const COLUMNS = ['rodzaj', 'grupa', 'kod', 'strefa', 'warunek', 'wartosc', 'jednostka', 'od', 'do'];

export const heading = (kod, wartosc) => ({ rodzaj: 'taryfa', kod, wartosc });
export const MINIMAL_ROWS = MINIMAL.slice(1).map(([grupa, kod, wartosc, jednostka]) => ({
  grupa,
  kod,
  wartosc,
  jednostka,
}));

/** A table from rows given as objects keyed by column. */
export function tableOf(...rows) {
  return [COLUMNS, ...rows.map((row) => COLUMNS.map((column) => row[column] ?? ''))];
}
