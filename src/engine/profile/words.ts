import { dottedWallTime, type WallTime } from '../basics/clock';
import { dateOf, type Day, dottedDate, isoDate, type Period } from '../basics/day';
import type { Decimal } from '../basics/decimal';
import { type Text, text, withComma } from '../basics/text';

export const kilowatts = (power: Decimal): string => `${withComma(power.toDecimalPlaces(3))} kW`;
const days = ({ from, to }: Period): string => `${dottedDate(from)} – ${dottedDate(to)}`;
const isoDays = ({ from, to }: Period): string => `${isoDate(from)} – ${isoDate(to)}`;

const faults = {
  noSuchDays: (recorded: Period): Text =>
    text(
      `opcje: od i do nie obejmują żadnego dnia profilu (${isoDays(recorded)}). Popraw daty.`,
      `opcje: od and do include no day of the profile (${isoDays(recorded)}). Mend the dates.`,
    ),
  nothingFed: text(
    'prosument: profil nie ma energii oddanej. Dodaj kolumnę z nagłówkiem „oddanie” albo usuń opcję.',
    'prosument: the profile has no fed energy. Add a column headed "oddanie", or drop the option.',
  ),
  noCapacityHours: (day: Day): Text =>
    text(
      `Godziny opłaty mocowej na ${dateOf(day).year} r. nie są znane; ogłasza je Prezes URE. Podaj opcję godziny_mocowe, np. godziny_mocowe=07:00-22:00, albo stan_na.`,
      `The capacity hours of ${dateOf(day).year} are not known; the President of URE publishes them. Give the option godziny_mocowe, as in godziny_mocowe=07:00-22:00, or stan_na.`,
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
  unlikelyPeak: (peak: Decimal, power: Decimal): Text =>
    text(
      `profil: odczyty dają szczyt ${kilowatts(peak)} przy mocy umownej ${kilowatts(power)}. Sprawdź moc i największy odczyt. Jeśli to stany licznika, podaj odczyty=stany; jeśli dane są dobre, odczyty=zuzycie.`,
      `profil: the readings peak at ${kilowatts(peak)} against a contracted ${kilowatts(power)}. Check the power and the largest reading. If they are registers, give odczyty=stany; if they are right, odczyty=zuzycie.`,
    ),
  tooMuchForPower: (peak: Decimal, power: Decimal): Text =>
    text(
      `profil: dane nie podają jednostki, a w kWh dają szczyt ${kilowatts(peak)} przy mocy umownej ${kilowatts(power)}. Podaj opcję jednostka, np. jednostka=Wh.`,
      `profil: the data names no unit, and in kWh it peaks at ${kilowatts(peak)} against a contracted ${kilowatts(power)}. Give the option jednostka, such as jednostka=Wh.`,
    ),
};

const notes = {
  partMonth: (month: Period): Text =>
    text(
      `Niepełny miesiąc ${days(month)} rozliczono jak osobny rachunek.`,
      `The part month ${days(month)} is billed as a bill of its own.`,
    ),
  partDay: (start: WallTime, end: WallTime): Text =>
    text(
      `Odczyty obejmują czas od ${dottedWallTime(start)} do ${dottedWallTime(end)}; opłaty miesięczne liczono za całe dni.`,
      `The readings run from ${dottedWallTime(start)} to ${dottedWallTime(end)}; monthly charges count whole days.`,
    ),
  overrun: (day: Day): Text =>
    text(
      `Ostatnia godzina czasu zimowego przypada już na ${dottedDate(day)}; policzono ją bez opłat miesięcznych.`,
      `The last hour of winter time falls on ${dottedDate(day)}; it is billed without monthly charges.`,
    ),
  sharedOut: (options: readonly string[]): Text =>
    text(
      `Energię z opcji ${options.join(', ')} rozdzielono na miesiące według zużycia.`,
      `The energy of the option ${options.join(', ')} is shared among the months by their use.`,
    ),
  yearlyUseRead: text('Zużycie roczne wzięto z danych z licznika.', 'The yearly use is taken from the meter data.'),
  allNetted: text(
    'Wszystkie opłaty od energii liczono po bilansowaniu godzinowym.',
    'Every charge on energy is taken after hourly netting.',
  ),
  variableNetted: text(
    'Zbilansowano tylko opłatę sieciową zmienną. W net-billingu bilansuje się każdą opłatę od energii: podaj prosument=wszystko.',
    'Only the variable network charge is netted. Under net-billing every charge on energy is: give prosument=wszystko.',
  ),
  fedIgnored: text(
    'Energii oddanej nie odliczono. Dla prosumenta w net-billingu podaj prosument=wszystko.',
    'Fed energy is not netted. For a prosumer under net-billing, give prosument=wszystko.',
  ),
  reactiveAbsent: text(
    'Dane nie zawierają energii biernej, więc jej nie policzono.',
    'The data has no reactive energy, so none is billed.',
  ),
  reactiveIgnored: text(
    'Energii biernej nie policzono. Jeśli umowa przewiduje jej rozliczanie, podaj bierna=tak.',
    'Reactive energy is not billed. If the contract bills it, give bierna=tak.',
  ),
  capacityHours: (hours: string): Text =>
    text(`Godziny opłaty mocowej: ${hours} w dni robocze.`, `Capacity hours: ${hours} on working days.`),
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
};

export const meterMessages = { ...faults, ...notes };
