import { dayOf, isoDate } from '../../../src/engine/basics/day';
import { parseDate } from '../../../src/engine/basics/typed-date';
import { findDeclaration } from '../../../src/functions/call';
import { declarations } from '../../../src/functions/catalogue';
import { functionsMatching, inputsMatching } from '../../../src/taskpane/forms/find';
import { choiceLabel, FIELD_GROUPS } from '../../../src/taskpane/forms/labels';
import { followingEnd, typedDay } from '../../../src/taskpane/forms/period';
import { spareOptions } from '../../../src/taskpane/forms/spare-options';
import { choiceOf } from '../memory-workbook';

const fields = declarations.flatMap(({ parameters, options }) => [...parameters, ...options]);

describe('every declared argument and option', () => {
  it('has a label in exactly one group', () => {
    const names = [...new Set(fields.map(({ name }) => name))].filter((name) => name !== 'opcje');
    expect(names.filter((name) => FIELD_GROUPS.filter(({ labels }) => labels.has(name)).length !== 1)).toEqual([]);
  });

  it('has words for each of its choices', () => {
    const bare = fields.flatMap(({ name, type }) =>
      (type.choices ?? []).filter(
        (code) => /^[a-z_]+$/.test(code) && choiceLabel(name, code).en === code.replaceAll('_', ' '),
      ),
    );
    // `wynik` of a money function is never offered.
    expect([...new Set(bare)].filter((code) => !['kwota', 'tabela'].includes(code))).toEqual([]);
  });
});

describe('the options on offer', () => {
  const offered = (id: string, grupa: string) =>
    spareOptions({
      declaration: findDeclaration('RACHUNEK'),
      choice: choiceOf(id),
      answers: { grupa },
      options: [],
    }).map(({ key }) => key);

  it.each([
    [
      'pge-2026',
      'C21',
      'indukcyjna moc_maks cena_energii akcyza stan_na',
      'syrena godziny fazy sm zuzycie_bazowe etykiety',
    ],
    ['pge-2026', 'G12', 'fazy cena_energii.noc zaokraglenie', 'indukcyjna moc_maks intensywnosc limit_pozostaly'],
    ['pge-2026', 'R', 'syrena godziny', 'liczniki indukcyjna'],
    ['pge-2026', 'G12as', 'zuzycie_bazowe', 'sm'],
    ['sopla-2023', 'C21em', 'sm', 'syrena'],
  ])('suit %s %s', (id, group, wanted, unwanted) => {
    const keys = offered(id, group);
    expect(wanted.split(' ').filter((key) => !keys.includes(key))).toEqual([]);
    expect(unwanted.split(' ').filter((key) => keys.includes(key))).toEqual([]);
  });
});

describe('the search', () => {
  it('finds options and functions in any grammatical case', () => {
    expect(inputsMatching('akcyzy')).toContainEqual(expect.objectContaining({ key: 'akcyza', owner: 'RACHUNEK' }));
    expect(functionsMatching('przychód').map(({ name }) => name)).toContain('PRZYCHOD');
    expect(functionsMatching('budżet').map(({ name }) => name)).toContain('BUDZET');
  });
});

describe('the end of a period', () => {
  it.each([
    ['2026-11-01', '2026-02-01', '2026-11-30', '2026-02-28'],
    ['2026-01-01', '2026-11-01', '2026-02-28', '2026-12-31'],
    ['2026-11-15', '2026-12-15', '2026-12-14', '2027-01-14'],
    ['2026-03-01', '2026-03-05', '2026-04-30', '2026-04-30'],
    ['2026-03-01', '2026-03-20', '2026-03-10', '2026-03-31'],
    ['2026-11-01', '2026-03-01', '2026-04-30', '2026-04-30'],
  ])('follows its start from %s to %s', (oldStart, start, end, moved) => {
    expect(isoDate(followingEnd(parseDate(oldStart), parseDate(start)!, parseDate(end)!))).toBe(moved);
  });

  it('waits for a whole date', () => {
    expect(['1.03.20', '1.03.202', '46000', '1.03.2026'].map(typedDay)).toEqual([
      undefined,
      undefined,
      undefined,
      dayOf(2026, 3, 1),
    ]);
  });
});
