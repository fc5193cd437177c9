import { type Clock, isoWallTime, type WallTime } from '../basics/clock';
import { excerpt, type Text, text } from '../basics/text';
import type { Group } from '../tariff/model';
import { zoneCodes } from '../tariff/zone-words';

const CLOCKS: Readonly<Record<Clock, Text>> = {
  civil: text('czasu urzędowego', 'civil time'),
  winter: text('czasu zimowego przez cały rok', 'winter time all year'),
};

export const zoneFaults = {
  notAStamp: (typed: unknown): Text =>
    text(
      `czas: „${excerpt(typed)}” nie jest datą z godziną. Wpisz np. 2026-07-01 13:30.`,
      `czas: "${excerpt(typed)}" is not a date with a time. Type, say, 2026-07-01 13:30.`,
    ),
  skippedHour: (wall: WallTime): Text =>
    text(
      `czas: ${isoWallTime(wall)} nie istnieje, bo wtedy przestawia się zegary. Jeśli to czas zimowy, dodaj opcję czas=zimowy.`,
      `czas: ${isoWallTime(wall)} does not exist, as the clocks go forward then. If it is winter time, add the option czas=zimowy.`,
    ),
  noZoneColumn: text(
    'strefy: profil nie ma kolumny stref. Dodaj kolumnę z nagłówkiem „strefa” albo usuń opcję.',
    'strefy: the profile has no zone column. Add a column headed "strefa", or drop the option.',
  ),
  unknownZone: (typed: string, wall: WallTime, group: Group): Text =>
    text(
      `profil: od ${isoWallTime(wall)} strefa to „${excerpt(typed)}”, a grupa ${group.name} ma strefy: ${zoneCodes(group)}. Popraw kolumnę stref.`,
      `profil: from ${isoWallTime(wall)} the zone is "${excerpt(typed)}", but group ${group.name} has ${zoneCodes(group)}. Mend the zone column.`,
    ),
  zoneInsideHour: (wall: WallTime): Text =>
    text(
      `profil: strefa zmienia się o ${isoWallTime(wall)}, a nie o pełnej godzinie. Popraw kolumnę stref albo opcję znacznik.`,
      `profil: the zone changes at ${isoWallTime(wall)}, not on the hour. Mend the zone column or the option znacznik.`,
    ),
  neitherClock: (typed: string, wall: WallTime, group: Group): Text =>
    text(
      `profil: strefy w danych („${excerpt(typed)}” od ${isoWallTime(wall)}) nie pasują do godzin grupy ${group.name} ani w czasie zimowym, ani w urzędowym. Sprawdź grupę i znacznik albo podaj opcję zegar lub strefy=profil (z danych).`,
      `profil: the data's zones ("${excerpt(typed)}" from ${isoWallTime(wall)}) fit the hours of group ${group.name} on neither clock. Check the group and znacznik, or give the option zegar or strefy=profil (the data's zones).`,
    ),
};

export const zoneNotes = {
  fromLabels: text('Strefy wzięto z danych z licznika.', 'The zones are taken from the meter data.'),
  clockOfLabels: (clock: Clock): Text =>
    text(
      `Strefy liczono według ${CLOCKS[clock].pl}, tak jak oznaczono je w danych z licznika.`,
      `Zones follow ${CLOCKS[clock].en}, as the meter data labels them.`,
    ),
  clockOfTariff: (clock: Clock): Text =>
    text(
      `Strefy liczono według ${CLOCKS[clock].pl}; inny zegar licznika wskażesz w opcji zegar.`,
      `Zones follow ${CLOCKS[clock].en}; the option zegar gives another clock of the meter.`,
    ),
  otherLabels: text(
    'Strefy oznaczone w danych należą do innej grupy, więc przyjęto godziny z taryfy.',
    "The zones labelled in the data are another group's, so the tariff's hours are taken.",
  ),
};
