import { isoWallTime, type WallTime } from '../basics/clock';
import { dateOf, type Day, isoDate, type Period } from '../basics/day';
import type { Decimal } from '../basics/decimal';
import type { Group } from '../tariff/model';
import { excerpt, type Text, text, withComma } from '../basics/text';
import { zoneCodes } from '../tariff/zone-words';

const kilowatts = (power: Decimal): string => `${withComma(power.toDecimalPlaces(3))} kW`;
const days = ({ from, to }: Period): string => `${isoDate(from)} – ${isoDate(to)}`;

const faults = {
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
  noSuchDays: (recorded: Period): Text =>
    text(
      `opcje: od i do nie obejmują żadnego dnia profilu (${days(recorded)}). Popraw daty.`,
      `opcje: od and do include no day of the profile (${days(recorded)}). Mend the dates.`,
    ),
  nothingFed: text(
    'prosument: profil nie ma energii oddanej. Dodaj kolumnę z nagłówkiem „oddanie” albo usuń opcję.',
    'prosument: the profile has no fed energy. Add a column headed "oddanie", or drop the option.',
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
  noCapacityHours: (day: Day): Text =>
    text(
      `Godziny opłaty mocowej na ${dateOf(day).year} r. nie są znane; ogłasza je Prezes URE. Podaj opcję godziny_mocowe, np. godziny_mocowe=07:00-22:00.`,
      `The capacity hours of ${dateOf(day).year} are not known; the President of URE publishes them. Give the option godziny_mocowe, as in godziny_mocowe=07:00-22:00.`,
    ),
  badHours: (place: string): Text =>
    text(
      `${place}: podaj pełne godziny od-do, np. 07:00-22:00.`,
      `${place}: give whole hours from-to, such as 07:00-22:00.`,
    ),
  badCapacityRow: (line: number): Text =>
    text(
      `taryfa, wiersz ${line}: godziny_mocowe to pełne godziny od-do, np. 07:00-22:00.`,
      `taryfa, row ${line}: godziny_mocowe takes whole hours from-to, such as 07:00-22:00.`,
    ),
  noWorkingHours: text(
    'profil: nie obejmuje żadnej godziny opłaty mocowej. Podaj dane z dni roboczych.',
    'profil holds no capacity hour. Give readings of working days.',
  ),
  monthsOfMany: text(
    'miesiace: profil obejmuje kilka miesięcy, a każdy jest liczony z dat. Usuń opcję albo wybierz jeden miesiąc opcjami od i do.',
    'miesiace: the profile spans several months, each counted from its dates. Drop the option, or pick one month with od and do.',
  ),
  noYearlyUse: text(
    'opcje: podaj zuzycie_roczne, czyli kWh z ostatniego roku. Zależy od niego opłata miesięczna, a profil nie obejmuje całego roku.',
    "opcje: give zuzycie_roczne, the last year's kWh. A monthly charge depends on it, and the profile does not cover a year.",
  ),
  noPower: text(
    'moc: brak wartości. Podaj moc umowną w kW, by policzyć przekroczenia.',
    'moc is missing. Give the contracted power in kW, to work out how far it was exceeded.',
  ),
  noReactiveSeries: text(
    'bierna: profil nie ma energii biernej. Dodaj kolumnę „bierna indukcyjna” lub „bierna pojemnościowa” albo usuń opcję.',
    'bierna: the profile has no reactive energy. Add a column "bierna indukcyjna" or "bierna pojemnościowa", or drop the option.',
  ),
  noOpenGroup: (tariff: string): Text =>
    text(
      `Taryfa ${tariff} nie ma grupy dla takiego odbiorcy. Sprawdź moc oraz opcje napiecie i cel.`,
      `Tariff ${tariff} has no group for such a customer. Check moc and the options napiecie and cel.`,
    ),
  noPowerRate: (group: string): Text =>
    text(
      `Liczone opłaty grupy ${group} nie rosną z mocą umowną, więc żadna moc nie jest najtańsza.`,
      `The charges counted for group ${group} do not rise with contracted power, so no power is the cheapest.`,
    ),
  hugePeak: (peak: Decimal): Text =>
    text(
      `profil: moc szczytowa ${kilowatts(peak)} przekracza 1 GW. Sprawdź odczyty i opcję jednostka.`,
      `profil: the peak of ${kilowatts(peak)} is above 1 GW. Check the readings and the option jednostka.`,
    ),
  noPowerToTry: (group: string): Text =>
    text(
      `opcje: żadna moc nie spełnia kryteriów grupy ${group}. Sprawdź moc_od, moc_do i zabezpieczenie.`,
      `opcje: no power meets the criteria of group ${group}. Check moc_od, moc_do and zabezpieczenie.`,
    ),
  peakAboveGroup: (group: string, peak: Decimal): Text =>
    text(
      `Żadna dozwolona moc grupy ${group} nie pokrywa szczytu ${kilowatts(peak)}, a przekroczeń się w niej nie rozlicza. Wybierz inną grupę albo dodaj kontrola_mocy=tak.`,
      `No power allowed in group ${group} covers the peak of ${kilowatts(peak)}, and it is not billed for excess. Choose another group, or add kontrola_mocy=tak.`,
    ),
};

const notes = {
  partMonth: (month: Period): Text =>
    text(
      `Niepełny miesiąc ${days(month)} rozliczono jak osobny rachunek, z pełnym abonamentem.`,
      `The part month ${days(month)} is billed as a bill of its own, with a full subscription.`,
    ),
  partDay: (start: WallTime, end: WallTime): Text =>
    text(
      `Odczyty trwają od ${isoWallTime(start)} do ${isoWallTime(end)}; opłaty miesięczne liczono za całe dni.`,
      `The readings run from ${isoWallTime(start)} to ${isoWallTime(end)}; monthly charges count whole days.`,
    ),
  overrun: (day: Day): Text =>
    text(
      `Ostatnia godzina czasu zimowego przypada już na ${isoDate(day)}; policzono ją bez opłat miesięcznych.`,
      `The last hour of winter time falls on ${isoDate(day)}; it is billed without monthly charges.`,
    ),
  sharedOut: (options: readonly string[]): Text =>
    text(
      `${options.join(', ')}: kWh rozdzielono na miesiące według zużycia.`,
      `${options.join(', ')}: the kWh are shared among the months by their use.`,
    ),
  yearlyUseRead: text('Zużycie roczne wzięto z profilu.', 'The yearly use is taken from the profile.'),
  zoneColumnUsed: text('Strefy wzięto z kolumny profilu.', "The zones are taken from the profile's column."),
  zoneColumnIgnored: text(
    'Strefy według godzin taryfy; kolumnę stref z profilu włącza strefy=profil.',
    "Zones follow the tariff's hours; strefy=profil takes the profile's zone column.",
  ),
  allNetted: text(
    'Wszystkie opłaty od energii liczono po bilansowaniu godzinowym.',
    'Every charge on energy is taken after hourly netting.',
  ),
  fedIgnored: text(
    'Energii oddanej nie odliczono; bilansowanie włącza prosument=tak.',
    'Fed energy is not netted; prosument=tak nets it.',
  ),
  reactiveAbsent: text(
    'Profil nie ma energii biernej, więc jej nie policzono.',
    'The profile has no reactive energy, so none is billed.',
  ),
  reactiveIgnored: text(
    'Energii biernej nie policzono; włącza ją bierna=tak.',
    'Reactive energy is not billed; bierna=tak bills it.',
  ),
  capacityHours: (hours: string, secondary: boolean): Text =>
    text(
      `Godziny opłaty mocowej: ${hours} w dni robocze${secondary ? ' (według źródeł wtórnych)' : ''}.`,
      `Capacity hours: ${hours} on working days${secondary ? ' (from secondary sources)' : ''}.`,
    ),
  coarsePeaks: (minutes: number): Text =>
    text(
      `Moc wzięto ze średnich ${minutes}-minutowych; przekroczenia 15-minutowe mogą być większe.`,
      `Power is taken from ${minutes}-minute means; 15-minute excesses may be larger.`,
    ),
  uncontrolledPeak: (peak: Decimal): Text =>
    text(
      `Szczyt ${kilowatts(peak)} przekracza moc umowną; bez kontroli mocy nie ma za to opłaty.`,
      `The peak of ${kilowatts(peak)} exceeds the contracted power; without power control it is not charged.`,
    ),
  forAllGroups: text('Dotyczy wszystkich grup:', 'For all groups:'),
  includesExcess: (amount: Decimal): Text =>
    text(
      `W tym przekroczenia mocy: ${amount.toFixed(2).replace('.', ',')} zł.`,
      `Exceeded power makes ${amount.toFixed(2)} zł of it.`,
    ),
};

export const meterMessages = { ...faults, ...notes };
