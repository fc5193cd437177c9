import { chapterFunctions } from '../../src/functions/declarations/chapters';
import { bundledTariffs } from '../../src/tariffs/bundled';
import { failure, formula, records } from '../support/formula';

test.each(chapterFunctions.filter(({ returns }) => returns === 'money').map((money) => [money.name, money] as const))(
  '%s is the sum of its lines, each with a clause',
  (name, { example, parameters }) => {
    const inputs = parameters.map((_, index) => example.arguments[index] ?? null);
    inputs.push(`${inputs.pop() ?? ''}; wynik=tabela`);
    const table = records(name, ...inputs);
    const lines = table.slice(0, -3);
    expect(lines.reduce((sum, { kwota }) => sum + kwota, 0)).toBeCloseTo(Number(example.result), 6);
    expect(lines.filter(({ podstawa }) => podstawa === '')).toEqual([]);
    expect(table.at(-3)?.kwota).toBe(example.result);
  },
);

function callsOn(tariff) {
  const group = tariff.groups.has('c21') ? 'C21' : 'G11';
  const { from } = tariff.validity;
  const shown = 'wynik=tabela';
  const codes = tariff.rows.filter(({ kind }) => kind === 'usluga' || kind === 'oplata').map(({ code }) => code);
  return [
    ['OPLATA_BIERNA', group, 1000, 900, 10, `crk=500; ${shown}`],
    ['PRZEKROCZENIE', group, 50, [[51, 58]], shown],
    ['PRZEKROCZENIE_MAKS', group, 50, 58, shown],
    ['OPLATA_MAGAZYN', group, from, from + 30, 50, 1000, 800, shown],
    ['OPLATA_SOLIDARNOSCIOWA', group, from, from + 40, 1000, shown],
    ['BONIFIKATA_NAPIECIE', 0.2, 100, 2, `cena=500; prog=10%; ${shown}`],
    ['BONIFIKATA_PRZERWA', 'SN', 100, `cena=500; ${shown}`],
    ['BONIFIKATA_OBSLUGA', 11, 2, shown],
    ['BONIFIKATA_OBSLUGA', 'g4', 2, shown],
    ['PRZYLACZENIE', 'V', 10, `obiekt=stacja_ladowania; przylacze=kablowe; dlugosc=230; ${shown}`],
    ['PRZYLACZENIE', 'V', 10, `obiekt=mikroinstalacja; ${shown}`],
    ['PRZYLACZENIE', 'III', 90, `element.10.1=2; rozbudowa.22=1; ${shown}`],
    ['MOC_STANDARDOWA', 25, 3],
    ['CENNIK'],
    ...codes.map((code) => ['USLUGI', code, 2, `koszt=100; grupa=C21; moc=50; ${shown}`]),
    ['ENERGIA_RYCZALT', 'ingerencja', 'prad=25; fazy=3'],
    ['NIELEGALNY_POBOR', group, 'bez_umowy', 500, 50, `cena=500; ${shown}`],
    ['GRUPY', 'nN', 50],
  ];
}

test.each(bundledTariffs().map((tariff) => [tariff.id, tariff] as const))(
  'the table of %s answers as its id does, also with blanks as 0',
  (id, tariff) => {
    const table = formula('TABELA', id).map((row) => row.map((cell) => (cell === '' ? 0 : cell)));
    const outcomes = (source) => callsOn(tariff).map(([name, ...inputs]) => failure(name, source, ...inputs));
    expect(outcomes(table)).toEqual(outcomes(id));
  },
);
