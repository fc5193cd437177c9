import { loadFunctions } from './host.mjs';
import { BILL_COLUMNS, bills, profiles } from './inputs.mjs';

export const TARYFA = loadFunctions();

/** A little under the peak, so that every month is charged for exceeded power. */
export const POWER = 490;

/** The tariff is stretched over earlier years, whose capacity hours are not all known. */
const ANY_YEAR = 'poza_okresem=tak; godziny_mocowe=07:00-22:00';

export const years = (count) => ({
  input: profiles({ years: count, minutes: 15 }),
  run: (rows) => TARYFA.OPLATA_PROFIL('pge-2026', 'B23', rows, POWER, ANY_YEAR),
});

export const portfolio = (count) => ({
  input: () => [BILL_COLUMNS, ...bills(count)],
  run: (rows) => TARYFA.PORTFEL(rows),
});

export const billYear = (rows, power = POWER) => TARYFA.OPLATA_PROFIL('pge-2026', 'B23', rows, power)[0][0];
