import { NAMESPACE } from '../../functions/site';

export interface Call {
  /** In capitals, with its namespace. */
  readonly name: string;
  /** The source text of each argument; a skipped one is empty. */
  readonly given: readonly string[];
}

/** Text in quotes, a quoted sheet name, a word with the bracket that follows it, or any one character. */
const TOKEN = /"(?:[^"]|"")*"|'(?:[^']|'')*'|[\p{L}_][\p{L}\d_.]*\(?|[^]/gu;

/** Excel saves `TARYFA.X` as `_xldudf_TARYFA_X`, and shows that where the add-in is missing. */
const SAVED_PREFIX = new RegExp(`^_xldudf_${NAMESPACE}_`, 'i');

const tokensOf = (formula: string): string[] => formula.match(TOKEN) ?? [];

export function withPlainNames(formula: string): string {
  return tokensOf(formula)
    .map((token) => token.replace(SAVED_PREFIX, `${NAMESPACE}.`))
    .join('');
}

/** Every function call of a formula in English syntax, the inner ones first. */
export function callsIn(formula: string): Call[] {
  const calls: Call[] = [];
  const open: { name: string; given: string[]; from: number }[] = [];
  const source = withPlainNames(formula);
  let position = 0;
  for (const token of tokensOf(source)) {
    const [start, inside] = [position, open.at(-1)];
    position += token.length;
    if (token.endsWith('(') || token === '{' || token === '[') {
      open.push({ name: token.slice(0, -1).toUpperCase(), given: [], from: position });
    } else if (inside && [',', ')', '}', ']'].includes(token)) {
      const given = source.slice(inside.from, start).trim();
      if (given !== '' || token === ',' || inside.given.length > 0) inside.given.push(given);
      inside.from = position;
      if (token !== ',' && open.pop()?.name) calls.push({ name: inside.name, given: inside.given });
    }
  }
  return calls;
}

export function taryfaCalls(formula: string): Call[] {
  return callsIn(formula).filter(({ name }) => name.startsWith(`${NAMESPACE}.`));
}
