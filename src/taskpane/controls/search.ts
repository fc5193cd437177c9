import { fold } from '../../engine/basics/spelling';

/** Polish words change their endings, so a long one is looked for without its last two letters. */
function stem(word: string): string {
  return /^[a-z]{6,}$/.test(word) ? word.slice(0, -2) : word;
}

/** Whether every word of the query is somewhere in the texts, whatever the case and the diacritics. */
export function matches(query: string, texts: readonly string[]): boolean {
  const searched = fold(texts.join(' '));
  return fold(query)
    .split(' ')
    .every((word) => searched.includes(stem(word)));
}
