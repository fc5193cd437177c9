import { type Day, isoDate } from '../basics/day';
import { excerpt, shorten, type Text, text } from '../basics/text';
import type { Group } from '../tariff/model';
import { zoneCodes } from '../tariff/zone-words';

export const sellerMessages = {
  noTariffPrice: (id: string, group: string): Text =>
    text(
      `Taryfa ${id} nie podaje ceny energii dla grupy ${group}. Cenę sprzedawcy w zł/kWh podaj w opcji cena_energii (doliczy akcyzę) albo stawka.energia (bez akcyzy).`,
      `The tariff ${id} does not price energy for the group ${group}. Give the seller's price in zł/kWh in the option cena_energii (which adds excise) or stawka.energia (which does not).`,
    ),
  noPrice: (group: Group, options: readonly string[]): Text => {
    const list = shorten(options.join(', '), 160);
    return text(
      `Brakuje ceny sprzedawcy dla grupy ${group.name}. Podaj: ${list}.`,
      `The seller's price for the group ${group.name} is missing. Give: ${list}.`,
    );
  },
  unknownPriceKey: (key: string, group: Group): Text =>
    text(
      `cena_energii: „${excerpt(key)}” nie jest strefą ani grupą. Strefy grupy ${group.name}: ${zoneCodes(group)}.`,
      `cena_energii: "${excerpt(key)}" is neither a zone nor a group. The zones of ${group.name}: ${zoneCodes(group)}.`,
    ),
  notAPrice: (name: string, typed: unknown, unit: string): Text =>
    text(
      `${name}: „${excerpt(typed)}” nie wygląda na cenę w ${unit}. Sprawdź wartość i dopisz jej jednostkę.`,
      `${name}: "${excerpt(typed)}" does not look like a price in ${unit}. Check it and add its unit.`,
    ),
  unknownExcise: (day: Day): Text =>
    text(
      `Stawka akcyzy na dzień ${isoDate(day)} nie jest znana. Podaj opcję stawka.akcyza z jednostką, akcyza=w_cenie albo akcyza=nie.`,
      `The excise rate on ${isoDate(day)} is not known. Give the option stawka.akcyza with its unit, akcyza=w_cenie or akcyza=nie.`,
    ),
  unusedPrices: (options: readonly string[]): Text =>
    text(
      `Nie ma tu takiej grupy ani strefy, więc pominięto: ${options.join(', ')}.`,
      `There is no such group or zone here, so these are ignored: ${options.join(', ')}.`,
    ),
  sellersPrice: text('Cena sprzedawcy.', "The seller's price."),
  exciseLeftOut: text(
    'Kwota za energię nie obejmuje akcyzy; dolicza ją opcja akcyza=tak.',
    'The amount for energy leaves out excise; the option akcyza=tak adds it.',
  ),
  exciseInPrice: text('Akcyza jest wliczona w cenę energii.', 'Excise is within the price of energy.'),
};
