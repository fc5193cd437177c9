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

const rate = (grupa, kod, wartosc, jednostka, more = {}) => ({ grupa, kod, wartosc, jednostka, ...more });
const qualityZone = (strefa, warunek, wartosc) => ({ rodzaj: 'strefa', kod: 'jakosciowa', strefa, warunek, wartosc });

/** An invented tariff for 2027, with quality zones and its own national rates. */
export const ROWS_2027 = [
  heading('poczatek', '2027-01-01'),
  heading('koniec', '2027-12-31'),
  rate('C21', 'sieciowa_stala', 30, 'zł/kW/m-c'),
  rate('C21', 'sieciowa_zmienna', 0.2, 'zł/kWh'),
  rate('C11', 'sieciowa_stala', 8, 'zł/kW/m-c'),
  rate('C11', 'sieciowa_zmienna', 0.3, 'zł/kWh'),
  rate('B22', 'sieciowa_stala', 20, 'zł/kW/m-c'),
  rate('B22', 'sieciowa_zmienna', 100, 'zł/MWh', { strefa: 'dzien' }),
  rate('B22', 'sieciowa_zmienna', 40, 'zł/MWh', { strefa: 'noc' }),
  qualityZone('szczyt', 'dzien=roboczy', '17:00-20:00'),
  qualityZone('pozaszczyt', 'dzien=roboczy', '20:00-17:00'),
  qualityZone('pozaszczyt', 'dzien=wolny', '00:00-24:00'),
  rate('', 'jakosciowa', 80, 'zł/MWh', { strefa: 'szczyt' }),
  rate('', 'jakosciowa', 20, 'zł/MWh', { strefa: 'pozaszczyt' }),
  rate('', 'jakosciowa', 40, 'zł/MWh'),
  rate('', 'oze', 9, 'zł/MWh'),
  rate('', 'kogeneracyjna', 5, 'zł/MWh'),
  rate('', 'mocowa', 0.3, 'zł/kWh'),
  rate('', 'mocowa', 25, 'zł/m-c'),
];
