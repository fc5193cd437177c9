import fc from 'fast-check';

/** One formula in both syntaxes, with the value that it must have while C1 holds 10. */
export interface Sample {
  polish: string;
  english: string;
  value: number;
}

const digits = (most: number) => fc.stringMatching(new RegExp(`^[0-9]{1,${most}}$`));

// Zeros after the comma are what the grid used to drop.
const number = fc
  .tuple(fc.nat(20_000), fc.constantFrom('', '0', '00'), digits(3), fc.boolean())
  .map(([whole, zeros, rest, isSmall]): Sample => {
    const english = `${isSmall ? whole % 2 : whole}.${zeros}${rest}`;
    return { polish: english.replace('.', ','), english, value: Number(english) };
  });

const CALLS = [
  ['SUMA', 'SUM', (a: number, b: number) => a + b],
  ['MAX', 'MAX', Math.max],
  ['ŚREDNIA', 'AVERAGE', (a: number, b: number) => (a + b) / 2],
  ['JEŻELI.BŁĄD', 'IFERROR', (a: number) => a],
] as const;

function expression(depth: number): fc.Arbitrary<Sample> {
  const cell = fc.constant({ polish: 'C1', english: 'C1', value: 10 });
  if (depth === 0) return fc.oneof({ arbitrary: number, weight: 4 }, { arbitrary: cell, weight: 1 });
  const inner = expression(depth - 1);
  return fc.oneof(
    fc.tuple(inner, number).map(([a, b]) => ({
      polish: `${a.polish}*${b.polish}`,
      english: `${a.english}*${b.english}`,
      value: a.value * b.value,
    })),
    fc.tuple(fc.constantFrom(...CALLS), inner, expression(0)).map(([[polish, english, apply], a, b]) => ({
      polish: `${polish}(${a.polish};${b.polish})`,
      english: `${english}(${a.english},${b.english})`,
      value: apply(a.value, b.value),
    })),
  );
}

export const formulas = fc
  .oneof(expression(1), expression(2))
  .map(({ polish, english, value }) => ({ polish: `=${polish}`, english: `=${english}`, value }));
