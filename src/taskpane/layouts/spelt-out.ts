import { fold } from '../../engine/basics/spelling';

/**
 * A code as Polish words, which the functions read as the code: `zuzycie_roczne` is "zużycie roczne".
 * Each word takes its diacritics from the same word in `wording`.
 */
export function speltOut(code: string, wording: string): string {
  const known = new Map((wording.toLowerCase().match(/\p{L}+/gu) ?? []).map((word) => [fold(word), word]));
  return code.replace(/[a-z]+/g, (word) => known.get(word) ?? word).replaceAll('_', ' ');
}

export function capitalised(words: string): string {
  return words.charAt(0).toUpperCase() + words.slice(1);
}
