import { dayOf } from '../../../src/engine/basics/day';
import { findDeclaration } from '../../../src/functions/call';
import { bundledTariffs } from '../../../src/tariffs/bundled';
import { bundledChoice } from '../../../src/taskpane/choice/choice';
import { culpritOf, culpritsOf, inFormWords } from '../../../src/taskpane/forms/culprit';
import { inputsOf } from '../../../src/taskpane/forms/entries';
import { type Answers, questionsOf } from '../../../src/taskpane/forms/form';
import { amountOf, evaluate, rowsOf } from '../../../src/taskpane/forms/outcome';
import { billForm } from '../../../src/taskpane/screens/bill/bill-form';
import { sampleBill } from '../../../src/taskpane/screens/bill/sample';
import { choiceOf } from '../memory-workbook';

const TODAY = dayOf(2026, 6, 10);
const JULY = { od: '1.07.2023', do: '31.07.2023', energia: '12 000', moc: '60', energia_mocowa: '7000' };

const bill = (id: string, group: string, answers: Answers, added: string[] = []) =>
  billForm(choiceOf(id), group, { answers, added }, TODAY);
const keysOf = (form: ReturnType<typeof bill>) => questionsOf(form).map(({ key }) => key);
const netOf = (form: ReturnType<typeof bill>) => amountOf(rowsOf(evaluate(form, 'pl').value!), 'netto');

describe('the form of a bill', () => {
  it('bills what is typed', () => {
    expect(netOf(bill('sopla-2023', 'C21', JULY))).toBe(4761.72);
    expect(netOf(bill('sopla-2023', 'C21', { ...JULY, energia: '12 MWh' }))).toBe(4761.72);
  });

  it('asks for the capacity input that the power calls for', () => {
    const capacityKeys = (moc: string) =>
      keysOf(bill('pge-2026', 'C11', { moc })).filter((key) => /mocowa|roczne/.test(key));
    expect([capacityKeys(''), capacityKeys('16'), capacityKeys('17')]).toEqual([
      [],
      ['zuzycie_roczne'],
      ['energia_mocowa'],
    ]);
  });

  it('asks a household for its zones and phases, and not for a power', () => {
    const keys = keysOf(bill('pge-2026', 'G12', {}));
    expect(keys).toEqual(expect.arrayContaining(['energia.dzien', 'energia.noc', 'fazy', 'zuzycie_roczne']));
    expect(keys).not.toContain('moc');
  });

  it('does not pass an answer that is no longer on show', () => {
    expect(netOf(bill('sopla-2023', 'C21', { ...JULY, zmiana: '50' }))).toBe(4761.72);
  });

  it.each([['8'], ['8%'], ['8,0 %']])('reads %s in a per cent box as 8%%', (zmiana) => {
    expect(inputsOf(bill('sopla-2023', 'C21', { ...JULY, zmiana }, ['zmiana'])).at(-1)).toEqual([['zmiana', 0.08]]);
  });

  it('points at the zone that is still blank', () => {
    const form = bill('pge-2026', 'G12', { 'energia.dzien': '100', fazy: '1', zuzycie_roczne: '2000' });
    expect(culpritOf(form, evaluate(form, 'pl').error)).toMatchObject({
      question: { key: 'energia.noc' },
      blank: true,
    });
  });

  it('asks for all that an unknown year lacks at once, and then bills', () => {
    const answers = { ...JULY, od: '1.01.2027', do: '31.01.2027', poza_okresem: 'tak' };
    const form = bill('pge-2026', 'C21', answers, ['poza_okresem']);
    const keys = culpritsOf(form, evaluate(form, 'pl').error).map(({ question }) => question.key);
    expect(keys.length).toBeGreaterThan(1);
    const filled = {
      ...answers,
      ...Object.fromEntries(keys.map((key) => [key, key.startsWith('stawka') ? '0,01' : '4000'])),
    };
    expect(evaluate(bill('pge-2026', 'C21', filled, ['poza_okresem', ...keys]), 'pl').error).toBeUndefined();
  });

  it('words an error by the labels of the form', () => {
    const message = 'energia_mocowa jest większa niż energia; dodaj stawka.oze albo wsp_mocowy=1.';
    expect(inFormWords({ pl: message, en: '' }, bill('pge-2026', 'C21', JULY)).pl).toBe(
      '„Energia mocowa” jest większa niż energia; dodaj „Inna stawka: Opłata OZE” albo wsp_mocowy=1.',
    );
  });

  it.each([
    [{ do: '1.06.2023' }, /^„Do”: data 01.06.2023 /],
    [{ klaster_udzial: '50' }, /^[A-Z„].*„Energia z klastra”/],
  ])('gives the error of %j with no code and in one date format', (answers, wording) => {
    const form = bill('sopla-2023', 'C21', { ...JULY, ...answers }, ['klaster_udzial']);
    expect(inFormWords(evaluate(form, 'pl').error!.text, form).pl).toMatch(wording);
  });

  it('has a sample that bills in every group, but for the one whose rate is in doubt', () => {
    const failed = bundledTariffs().flatMap((tariff) =>
      [...tariff.groups.values()].flatMap(({ name }) => {
        const { error } = evaluate(sampleBill(bundledChoice(tariff), name, TODAY), 'pl');
        return error ? [`${tariff.id} ${name} ${error.needs}`] : [];
      }),
    );
    expect(failed).toEqual(['orlen-2016 B11 stawka.sieciowa_zmienna']);
  });
});

describe('the form of any function', () => {
  const inputs = (name: string, answers: Answers, options: string[] = []) =>
    inputsOf({ declaration: findDeclaration(name), choice: choiceOf('bze-2000'), answers, options });

  it('keeps codes as text and reads amounts as numbers', () => {
    expect(inputs('USLUGI', { kody: '5.10; 5.1;', ilosci: '; 2,5' }).slice(1, 3)).toEqual([
      [['5.10'], ['5.1']],
      [[''], [2.5]],
    ]);
  });

  it('takes several members of an option in one box', () => {
    expect(inputs('PRZYLACZENIE', { element: '9.1=2; 9.3 = 4,5' }, ['element']).at(-1)).toEqual([
      ['element.9.1', 2],
      ['element.9.3', 4.5],
    ]);
  });
});
