const DAY_MS = 86_400_000;
const HOUR_MS = 3_600_000;
const UNIX_EPOCH = 25_569;

/** kW. */
export const PEAK = 500;

let seed = 2026;

/** Repeatable, yet never the same twice in a run, so that no cache can answer. */
function random() {
  seed = (seed * 48_271) % 2_147_483_647;
  return seed / 2_147_483_647;
}

const thousandths = (value) => Math.round(value * 1000) / 1000;
const serial = (time) => time / DAY_MS + UNIX_EPOCH;

function clockChange(year, month) {
  const lastDay = new Date(Date.UTC(year, month, 0, 1));
  return lastDay.getTime() - lastDay.getUTCDay() * DAY_MS;
}

/** Civil start stamps, as milliseconds of a clock that shows them, up to the end of 2026. */
function wallTimes(years, minutes) {
  const walls = [];
  for (let year = 2027 - years; year <= 2026; year++) {
    const [summer, winter] = [clockChange(year, 3), clockChange(year, 10)];
    const end = Date.UTC(year + 1, 0, 1) - HOUR_MS;
    for (let time = Date.UTC(year, 0, 1) - HOUR_MS; time < end; time += minutes * 60_000) {
      walls.push(time + (time >= summer && time < winter ? 2 : 1) * HOUR_MS);
    }
  }
  return walls;
}

/**
 * A source of ranges of stamp and kWh for a plant that works by day. Each call writes new readings into the same rows,
 * so that the collector's work on discarded inputs is not timed.
 */
export function profiles({ years = 1, minutes = 60, asText = false } = {}) {
  const walls = wallTimes(years, minutes);
  const bases = walls.map((wall) => (wall % DAY_MS >= 6 * HOUR_MS && wall % DAY_MS < 20 * HOUR_MS ? PEAK - 200 : 80));
  const written = (wall) => new Date(wall).toISOString().slice(0, 16).replace('T', ' ');
  // Strings come from Excel in one piece, not as the ropes that joining makes.
  const stamps = asText ? JSON.parse(JSON.stringify(walls.map(written))) : walls.map(serial);
  const rows = [['Data i czas', 'Pobór [kWh]'], ...stamps.map((stamp) => [stamp, 0.5])];
  return () => {
    bases.forEach((base, index) => (rows[index + 1][1] = thousandths(((base + 200 * random()) * minutes) / 60)));
    return rows;
  };
}

export const BILL_COLUMNS = ['taryfa', 'grupa', 'od', 'do', 'energia', 'moc', 'energia_mocowa'];

/** The arguments of one month of sopla-2023 C21, whose bill has eight lines. */
function bill() {
  const month = 6 + Math.floor(random() * 6);
  const energy = thousandths(5000 + 20_000 * random());
  const [from, to] = [serial(Date.UTC(2023, month, 1)), serial(Date.UTC(2023, month + 1, 0))];
  return ['sopla-2023', 'C21', from, to, energy, 41 + Math.floor(random() * 100), thousandths(energy * 0.6)];
}

export function bills(count) {
  return Array.from({ length: count }, bill);
}

/** A profile as the peer takes it: bare numbers. */
export const readingsOf = (rows) => rows.slice(1).map(([, energy]) => energy);
