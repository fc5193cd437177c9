import type { Decimal } from '../basics/decimal';
import { type Text, text, withComma } from '../basics/text';

/** Each completes "The tariff does not define…". */
export const theftTopics = {
  theft: text('opłat za nielegalny pobór', 'charges for illegal consumption'),
  theftCap: text('ryczałtu energii dla takiego poboru', 'a cap on the energy drawn in this way'),
  repeatedTheft: text('podwyżki za ponowny nielegalny pobór', 'a higher charge for repeated illegal consumption'),
};

export const theftMessages = {
  oneZoneGroup: (clause: string): Text =>
    text(
      `grupa: pobór bez umowy rozlicza się w grupie jednostrefowej (${clause}).`,
      `grupa: consumption without a contract is charged in a one-zone group (${clause}).`,
    ),
  raisedToMinimum: (least: Decimal, clause: string): Text =>
    text(`Co najmniej ${withComma(least)} kWh (${clause}).`, `At least ${least.toFixed()} kWh (${clause}).`),
};

/** Each completes "Give…". */
export const theftInputs = {
  current: text('prąd znamionowy w A w opcji prad', 'the rated current in A in the option prad'),
  fuse: text('prąd zabezpieczenia w A albo bez_zabezpieczen=tak', "the fuse's rating in A, or bez_zabezpieczen=tak"),
  phases: text('liczbę faz w opcji fazy', 'the number of phases in the option fazy'),
  kilovolts: text('górne napięcie przekładnika w kV', "the voltage transformer's upper voltage in kV"),
};
