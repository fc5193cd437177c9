import type { Decimal } from '../basics/decimal';
import { type Text, text, zlotys } from '../basics/text';
import { kilowatts } from '../profile/words';

/** What comparing groups and choosing a power say. */
export const decisionMessages = {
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
  forAllGroups: text('Dotyczy wszystkich grup:', 'For all groups:'),
  includesExcess: (amount: Decimal): Text =>
    text(`W tym przekroczenia mocy: ${zlotys(amount)}.`, `Exceeded power accounts for ${amount.toFixed(2)} zł of it.`),
  distributionAlone: text(
    'Porównano samą dystrybucję. Ceny sprzedawcy (opcja cena_energii) mogą zmienić kolejność.',
    "Distribution alone is ranked. The seller's prices (the option cena_energii) may change the order.",
  ),
};
