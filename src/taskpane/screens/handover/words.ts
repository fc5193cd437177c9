import { type Text, text } from '../../../engine/basics/text';
import { counted } from '../../words/format';

const formulas = (count: number): Text => counted(count, ['formułę', 'formuły', 'formuł'], ['formula', 'formulas']);

export const handoverWords = {
  copyTitle: text('Kopia dla osób bez dodatku', 'A copy for people without the add-in'),
  copyLead: text(
    'Bez dodatku formuły TARYFA się nie przeliczą. Kopia ma te same liczby i wygląd, ale bez formuł. Oryginał zostaje bez zmian.',
    'Without the add-in, TARYFA formulas cannot recalculate. A copy has the same figures and look, but no formulas. The original stays as it is.',
  ),
  copySheet: text('Skopiuj otwarty arkusz', 'Copy the open sheet'),
  copyAll: text('Skopiuj wszystkie z formułami TARYFA', 'Copy all with TARYFA formulas'),
  suffix: text(' (wartości)', ' (values)'),
  copied: (sheets: readonly string[]): Text =>
    text(`Gotowe: „${sheets.join('”, „')}”.`, `Done: "${sheets.join('", "')}".`),
  nextStep: text(
    'Potem w Excelu kliknij kartę kopii prawym przyciskiem, wybierz „Przenieś lub kopiuj” i „(nowy skoroszyt)”.',
    'Then, in Excel, right-click the tab of the copy and choose "Move or Copy" and "(new book)".',
  ),
  emptySheet: text('Ten arkusz jest pusty.', 'This sheet is empty.'),
  noFormulas: text('W tym skoroszycie nie ma formuł TARYFA.', 'This workbook has no TARYFA formulas.'),
  errorsTitle: text('Niektóre formuły pokazują błąd', 'Some formulas show an error'),
  errors: (cells: string): Text =>
    text(`Błąd trafi też do kopii. Sprawdź: ${cells}.`, `The copy will show it too. Look at: ${cells}.`),
  copyAnyway: text('Kopiuj mimo to', 'Copy anyway'),
  repairTitle: text('Naprawa błędu #NAZWA?', 'A repair for #NAME?'),
  repairLead: text(
    'Gdy skoroszyt otwarto bez dodatku, formuły TARYFA mogą zostać z błędem #NAZWA?. Naprawa wprowadza je ponownie we wszystkich arkuszach.',
    'When a workbook was opened without the add-in, TARYFA formulas may be left as #NAME?. The repair enters them again on every sheet.',
  ),
  repair: text('Napraw formuły', 'Repair formulas'),
  nothingBroken: text('Żadna formuła TARYFA nie pokazuje błędu #NAZWA?.', 'No TARYFA formula shows #NAME?.'),
  repaired: (count: number): Text => text(`Naprawiono ${formulas(count).pl}.`, `${formulas(count).en} repaired.`),
  addedTariffCell: (id: string): Text =>
    text(
      `Brakowało komórki taryfy, więc jest teraz na nowym arkuszu, z taryfą ${id}. Sprawdź, czy to ta właściwa.`,
      `The tariff cell was missing, so it is now on a new sheet, holding ${id}. Check that this is the right one.`,
    ),
  stillBroken: (count: number): Text =>
    text(
      `Formuły nadal z błędem: ${count}. Kliknij którąś, by poznać przyczynę.`,
      `Formulas still in error: ${count}. Click one to see the cause.`,
    ),
};

export const selfCheckWords = {
  lead: text(
    'Test trwa około minuty. Dodaje dwa własne arkusze, które potem możesz usunąć, i nie zmienia Twoich danych.',
    'The check takes about a minute. It adds two sheets of its own, which you may delete afterwards, and leaves your data alone.',
  ),
  run: text('Uruchom test', 'Run the check'),
  results: text('Wyniki testu', 'Results'),
  passed: text('✓ działa', '✓ works'),
  skipped: text('tylko w Excelu', 'Excel only'),
  failed: text('✗ nie działa', '✗ fails'),
  allPassed: text('Wszystko działa.', 'Everything works.'),
  someFailed: (failed: number, all: number): Text =>
    text(`Nieudane próby: ${failed} z ${all}.`, `${failed} of ${all} checks failed.`),
};
