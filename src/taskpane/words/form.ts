import { text } from '../../engine/basics/text';

export { formWords } from '../forms/words/form';

export const billWords = {
  title: text('Rachunek za dystrybucję', 'A distribution bill'),
  lead: text(
    'Przepisz dane z faktury, a policzę ją co do grosza.',
    'Copy the figures from an invoice to have it worked out to the grosz.',
  ),
};
