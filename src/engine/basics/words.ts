import { excerpt, type Text, text } from './text';

export const valueMessages = {
  notWhole: (name: string, typed: unknown): Text =>
    text(`${name}: ${excerpt(typed)} nie jest liczbą całkowitą.`, `${name}: ${excerpt(typed)} is not a whole number.`),
};
