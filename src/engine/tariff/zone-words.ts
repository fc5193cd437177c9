import { type Day, isoDate } from '../basics/day';
import type { Decimal } from '../basics/decimal';
import { shorten, type Text, text, verbatim, withComma } from '../basics/text';
import type { Group } from './model';

const DAY_NAMES = [
  text('dni robocze', 'working days'),
  text('soboty', 'Saturdays'),
  text('niedziele', 'Sundays'),
  text('święta', 'holidays'),
];

/** `07:00-13:00, 22:00-24:00` */
function hourRanges(hours: readonly number[]): string {
  const clock = (hour: number): string => `${String(hour).padStart(2, '0')}:00`;
  const ends = hours.filter((hour) => !hours.includes(hour + 1));
  const starts = hours.filter((hour) => !hours.includes(hour - 1));
  return starts.map((start, index) => `${clock(start)}-${clock(ends[index]! + 1)}`).join(', ');
}

export function zoneCodes({ zones }: Group): string {
  return shorten(zones.map(({ code }) => code).join(', '), 70);
}

export const zoneMessages = {
  oneDay: (day: Day): Text => verbatim(isoDate(day)),
  /** @param kinds Places in `DAY_KINDS`. */
  daysOfYear(months: readonly number[], kinds: readonly number[]): Text {
    const named = DAY_NAMES.filter((_, place) => kinds.some((kind) => Math.min(kind, 3) === place));
    const days = named.length === DAY_NAMES.length ? [text('codziennie', 'every day')] : named;
    const inMonths = (word: string): string => (months.length === 12 ? '' : `; ${word} ${months.join(', ')}`);
    return text(
      days.map(({ pl }) => pl).join(', ') + inMonths('miesiące'),
      days.map(({ en }) => en).join(', ') + inMonths('months'),
    );
  },
  clash(group: string, when: Text, hours: readonly number[], zones: readonly string[], lines: readonly number[]): Text {
    const [ranges, rows] = [hourRanges(hours), lines.join(', ')];
    if (zones.length === 0) {
      return text(
        `Grupa ${group} (${when.pl}): godziny ${ranges} nie należą do żadnej strefy. Dopisz je w wierszu rodzaju strefa.`,
        `Group ${group} (${when.en}): the hours ${ranges} are in no zone. Add them in a row of the kind strefa.`,
      );
    }
    return text(
      `Grupa ${group} (${when.pl}): godziny ${ranges} należą naraz do stref ${zones.join(' i ')}. Popraw wiersze ${rows} tabeli taryfy.`,
      `Group ${group} (${when.en}): the hours ${ranges} are in both ${zones.join(' and ')}. Mend rows ${rows} of the tariff table.`,
    );
  },
  zonesApart: (name: string, zones: Decimal, whole: Decimal): Text =>
    text(
      `${name}: strefy dają razem ${withComma(zones)}, a całość to ${withComma(whole)}. Popraw wartości, aby się zgadzały.`,
      `${name}: the zones add up to ${withComma(zones)}, but the whole is ${withComma(whole)}. Mend them so that they agree.`,
    ),
  noQualitySplit: (options: readonly string[]): Text => {
    const list = shorten(options.join(', '), 170);
    return text(
      `Opłata jakościowa ma własne strefy. Podaj kWh z każdej z nich w opcjach: ${list}.`,
      `The quality charge has zones of its own. Give the kWh of each in the options: ${list}.`,
    );
  },
  noHours: (group: string): Text =>
    text(
      `Tabela taryfy nie podaje godzin stref grupy ${group}. Dopisz wiersze rodzaju strefa albo dodaj do profilu kolumnę „strefa” i opcję strefy=profil.`,
      `The tariff table gives no zone hours for group ${group}. Add rows of the kind strefa, or a column "strefa" to the profile and the option strefy=profil.`,
    ),
  userZones: (group: Group): Text =>
    text(
      `Grupa ${group.name} nie ma stałych godzin stref. Dodaj do profilu kolumnę „strefa” z wartościami: ${zoneCodes(group)}.`,
      `Group ${group.name} has no fixed zone hours. Add a column "strefa" to the profile, with the values ${zoneCodes(group)}.`,
    ),
};
