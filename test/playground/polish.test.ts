import fc from 'fast-check';
import { englishFormula, polishFormula, withEnglishSeparators } from '../../src/playground/polish/formula';
import { respellNumber } from '../../src/playground/polish/numbers';
import { formulas } from './formulas';

it.each([
  ['=F("a; b,c";1,5;;\'x;y 1,5\'!A1)', '=F("a; b,c",1.5,,\'x;y 1,5\'!A1)'],
  ['=F(DATA(2023;7;1);{1,5\\2;3\\4};2)', '=F(DATE(2023,7,1),{1.5,2;3,4},2)'],
  ['=TARYFA.OPLATA_DYSTR(B4;B5)*1,08', '=TARYFA.OPLATA_DYSTR(B4,B5)*1.08'],
  ['=JEŻELI(A1="01.03.2026";">1,5";TARYFA.TGFI("1,5";2))', '=IF(A1="01.03.2026",">1,5",TARYFA.TGFI("1,5",2))'],
  ['=MAX(A1*0,05)', '=MAX(A1*0.05)'],
  ['=JEŻELI($A$1<>"";PRAWDA;-1,5E-3%)', '=IF($A$1<>"",TRUE,-1.5E-3%)'],
  ['=SUMA.JEŻELI(Suma!A:A;">1,5";Prawda!1:3)+Rok', '=SUMIF(Suma!A:A,">1.5",Prawda!1:3)+Rok'],
  ['=WYSZUKAJ.PIONOWO(1;T[[a],[b]];2;FAŁSZ)', '=VLOOKUP(1,T[[a],[b]],2,FALSE)'],
])('keeps %s as %s, and shows it again', (polish, english) => {
  expect(englishFormula(polish)).toBe(english);
  expect(polishFormula(english)).toBe(polish);
});

it.each([
  ['= jezeli( a1 > ,5 ; #N/D! ; taryfa.tgfi(1; 2', '=IF(A1>0.5,#N/A,TARYFA.TGFI(1,2))'],
  ['=ROUND(A1*1,08;2)', '=ROUND(A1*1.08,2)'],
  ['=SUM(A1:A2)', '=SUM(A1:A2)'],
])('enters %s as %s', (typed, entered) => {
  expect(englishFormula(typed)).toBe(entered);
});

it.each([
  ['=SUMA(A1,B1)', 'semicolon'],
  ['=ZAOKR(A1,2)', 'semicolon'],
  ['=ZAOKR(A1*1,08,2)', 'semicolon'],
  ['=MAX(1, 5)', 'semicolon'],
  ['=SUM(1,5)', 'English name SUM'],
  ['=A1*1.080', 'has a point'],
  ['=1.200,50', 'comma'],
  ['=12 000*2', 'between "12" and "000"'],
  ['="1,080"*2', 'misread'],
  ['=WARTOŚĆ("1,080")', 'misread'],
  ['=LICZ.JEŻELI(A:A;">=01.03.2026")', 'misread'],
  ['=TEKST(A1;"0,00")', 'Polish formats'],
  ['=2(3)', 'between'],
  ['=(1;2)', 'sign ;'],
  ['=SUMA(1))', 'sign )'],
  ['=TARYFA.CENNIK(„pge-2026”)', 'sign „'],
  ['=DŁ("abc)', 'sign "'],
])('refuses %s', (typed, cause) => {
  expect(() => englishFormula(typed)).toThrow(cause);
});

it('translates any formula both ways', () => {
  fc.assert(
    fc.property(formulas, ({ polish, english }) => {
      expect([englishFormula(polish), polishFormula(english)]).toEqual([english, polish]);
      expect(withEnglishSeparators(polish)).toHaveLength(polish.length);
    }),
    { seed: 10, numRuns: 500 },
  );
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
