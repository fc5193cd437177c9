import { englishFormula, respellNumber } from '../../src/playground/polish-input';

it.each([
  ['=F("a; b,c"; 1,5;;\'x;y\'!A1)', '=F("a; b,c", 1.5,,\'x;y\'!A1)'],
  ['=F(DATA(2023;7;1);{1,5\\2;3\\4};2)', '=F(DATE(2023,7,1),{1.5,2;3,4},2)'],
  ['=F("fazy=3; vat=5%",{1,2;3,4},1.5)', '=F("fazy=3; vat=5%",{1,2;3,4},1.5)'],
])('enters %s as %s', (typed, entered) => {
  expect(englishFormula(typed)).toBe(entered);
});

it.each([
  ['12.500', '12,5'],
  ['-1 234.5', '-1234,5'],
  ['2.5%', '2,5%'],
  ['1.07.2023', '1.07.2023'],
  ['5.1.2b', '5.1.2b'],
  ['12 MWh', '12 MWh'],
])('hands the grid %s as %s', (typed, respelled) => {
  expect(respellNumber(typed)).toBe(respelled);
});
