import { type Text, text } from '../../../engine/basics/text';

export const billWords = {
  title: text('Rachunek za dystrybucję', 'A distribution bill'),
  lead: text(
    'Przepisz dane z faktury, aby sprawdzić ją co do grosza.',
    'Copy the figures from an invoice to check it to the grosz.',
  ),
};

export const checkWords = {
  title: text('Porównanie z fakturą', 'Against the invoice'),
  prompt: text('Wpisz kwoty z faktury', 'Enter the invoiced amounts'),
  line: text('Pozycja', 'Line'),
  due: text('Należne', 'Due'),
  invoiced: text('Na fakturze', 'Invoiced'),
  amountOf: (label: Text): Text => text(`Na fakturze: ${label.pl}`, `Invoiced: ${label.en}`),
  another: text('Inna pozycja z faktury…', 'Another line of the invoice…'),
  right: text('Zgadza się', 'Right'),
  rightSoFar: text('Wpisane pozycje są zgodne', 'The lines entered are right'),
  fromLines: text('wynika z pozycji poniżej', 'it follows from the lines below'),
  notAnAmount: text('Wpisz kwotę, np. 1234,50', 'Enter an amount, such as 1234.50'),
  unchecked: (why: Text): Text => text(`Nie sprawdzono: ${why.pl}`, `Not checked: ${why.en}`),
  by: (verdict: Text, amount: Text): Text => text(`${verdict.pl} o ${amount.pl}`, `${verdict.en} by ${amount.en}`),
  toSheet: text('Przenieś do arkusza audytu', 'Put on an audit sheet'),
};
