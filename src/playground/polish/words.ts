import { excerpt, type Text, text } from '../../engine/basics/text';

export const refusals = {
  comma: text(
    'Argumenty oddziela średnik, a przecinek stoi tylko w liczbach: =ZAOKR(A1*1,08; 2).',
    'A semicolon separates arguments, and a comma is for decimals only: =ZAOKR(A1*1,08; 2).',
  ),
  point: (number: string): Text =>
    text(
      `W liczbie ${excerpt(number)} jest kropka. Ułamki pisz z przecinkiem, a tysiące bez kropek i odstępów.`,
      `The number ${excerpt(number)} has a point. Write decimals with a comma, and thousands with no mark.`,
    ),
  english: (english: string, polish: string): Text =>
    text(
      `Przy angielskiej nazwie ${english} nie wiadomo, co znaczy przecinek. Wpisz ${polish} i oddziel argumenty średnikami.`,
      `With the English name ${english} a comma could mean two things. Type ${polish}, with semicolons between arguments.`,
    ),
  noOperator: (before: string, after: string): Text =>
    text(
      `Między „${excerpt(before)}” a „${excerpt(after)}” brakuje działania lub średnika. Liczby pisz bez odstępów.`,
      `An operator or a semicolon is missing between "${excerpt(before)}" and "${excerpt(after)}". Write numbers without spaces.`,
    ),
  quotedValue: (quoted: string): Text =>
    text(
      `Tekst ${excerpt(quoted)} zostałby tu źle odczytany. Liczbę wpisz bez cudzysłowu, a datę jako DATA(2026;3;1); w warunku: ">="&DATA(2026;3;1).`,
      `The text ${excerpt(quoted)} would be misread here. Write a number without quotes, and a date as DATA(2026;3;1); in a criterion: ">="&DATA(2026;3;1).`,
    ),
  format: (quoted: string): Text =>
    text(
      `Funkcja TEKST nie zna tu polskich formatów, takich jak ${excerpt(quoted)}. Użyj formatu komórki albo funkcji ZAOKR.`,
      `TEKST does not know Polish formats here, such as ${excerpt(quoted)}. Use the cell's format, or ZAOKR.`,
    ),
  stray: (sign: string): Text =>
    text(
      `Znak ${sign} nie może stać w tym miejscu albo nie ma pary. Tekst ujmij w proste cudzysłowy: "C21".`,
      `The sign ${sign} cannot stand there, or has no pair. Put text in straight quotes: "C21".`,
    ),
};

export const notEntered = (cause: Text): Text =>
  text(`Formuła nie została przyjęta. ${cause.pl}`, `The formula was not entered. ${cause.en}`);

export const notPasted = (formula: string, cause: Text): Text =>
  text(
    `Nic nie wklejono z powodu formuły ${excerpt(formula)}. ${cause.pl}`,
    `Nothing was pasted, because of the formula ${excerpt(formula)}. ${cause.en}`,
  );
