import { explainCell } from '../../../src/taskpane/formulas/explain';
import { callsIn, withPlainNames } from '../../../src/taskpane/formulas/parse';
import { repairFormulas } from '../../../src/taskpane/formulas/repair';
import { choiceOf, memoryWorkbook } from '../memory-workbook';

describe('reading a formula', () => {
  it('splits arguments past text, sheet names, arrays and brackets', () => {
    expect(callsIn(`=1+taryfa.x("a,""b)",'Q (1), ''x'!A1:B2,,{1,2;3,4},(1+2)*3,T[[a],[b]],DATE(1,2,3))`)).toEqual([
      { name: 'DATE', given: ['1', '2', '3'] },
      {
        name: 'TARYFA.X',
        given: ['"a,""b)"', `'Q (1), ''x'!A1:B2`, '', '{1,2;3,4}', '(1+2)*3', 'T[[a],[b]]', 'DATE(1,2,3)'],
      },
    ]);
  });

  it('restores the names that Excel saves, except in text', () => {
    expect(withPlainNames('=_xldudf_TARYFA_WSP_K(1,2)&"_xldudf_TARYFA_X("')).toBe(
      '=TARYFA.WSP_K(1,2)&"_xldudf_TARYFA_X("',
    );
  });
});

describe('explaining an error', () => {
  async function explained(formula: string, error = '#VALUE!') {
    const { workbook } = memoryWorkbook();
    const at = { sheet: 'Arkusz1', row: 0, column: 0 };
    await workbook.write({ at, cells: [[{ value: 'sopla-2023' }, { value: 'dużo' }, { value: '#REF!' }]] });
    await workbook.setName('Moja', at);
    return explainCell(workbook, { ...at, row: 5, value: error, error, formula });
  }

  it.each([
    ['=TARYFA.OPLATA_DYSTR(Moja,"C21",DATE(2023,7,1),"31.07.2023",$B$1,60)', '#VALUE!', /^energia.*dużo/],
    ['=2*TARYFA.STAWKA(A1,"X9","oze")', '#N/A', /X9/],
    ['=TARYFA.WSP_K(C1,1)', '#REF!', /C1 sam jest błędem/],
    ['=TARYFA.WSP_K(A1&"x",1)', '#VALUE!', /ponownie/],
    ['=TARYFA.RACHUNKE(1)', '#NAME?', /RACHUNEK/],
    ['=TARYFA.OPŁATA_DYSTR(1)', '#NAME?', /Wpisz TARYFA.OPLATA_DYSTR/],
    ['=2*SUM(opłata_dystr(1))', '#NAME?', /Wpisz TARYFA.OPLATA_DYSTR/],
    ['=TARYFA.PORTFEL(A:Z)', '#CALC!', /całych kolumn/],
    ['=TARYFA.LISTA()', '#SPILL!', /Opróżnij/],
  ])('%s', async (formula, error, message) => {
    expect(await explained(formula, error)).toMatchObject({
      cell: 'A6',
      message: { pl: expect.stringMatching(message) },
      repairable: false,
    });
  });

  it('offers the repair for a function that exists', async () => {
    expect((await explained('=_xldudf_TARYFA_LISTA()', '#NAME?'))?.repairable).toBe(true);
  });

  it('offers the repair for a deleted tariff cell, which the repair then adds', async () => {
    const formula = '=TARYFA.CENNIK(Taryfa_Wybrana)';
    expect(await explained(formula, '#REF!')).toMatchObject({
      message: { en: expect.stringMatching(/tariff cell/) },
      repairable: true,
    });
    const { workbook } = memoryWorkbook();
    await workbook.write({ at: { sheet: 'Arkusz1', row: 0, column: 0 }, cells: [[{ formula }]] });
    await repairFormulas({ workbook, choice: choiceOf('sopla-2023'), language: 'pl' });
    expect(await workbook.read((await workbook.namedArea('Taryfa_Wybrana'))!)).toEqual([['sopla-2023']]);
  });

  it('leaves other formulas alone', async () => {
    expect(await explained('=SUM(A1)/0&"TARYFA.LISTA()"', '#DIV/0!')).toBeUndefined();
  });
});
