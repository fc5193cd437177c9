import { remembering } from '../../../src/engine/basics/remembered';

test('an answer is worked out once, even an undefined one, until the limit is passed', () => {
  const asked = [];
  const half = remembering((number) => (asked.push(number), number % 2 ? undefined : number / 2), 2);
  expect([1, 2, 1, 2, 4, 2].map((number) => half(number))).toEqual([undefined, 1, undefined, 1, 2, 1]);
  expect(asked).toEqual([1, 2, 4, 2]);
});
