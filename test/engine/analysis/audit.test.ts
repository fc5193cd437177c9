import { formula, records } from '../../support/formula';

const C21 = {
  taryfa: 'pge-2026',
  grupa: 'C21',
  od: '2026-11-01',
  do: '2026-11-30',
  energia: 12000,
  moc: 60,
  energia_mocowa: 7200,
};
const HOME = {
  taryfa: 'pge-2026',
  grupa: 'G12',
  od: '2026-03-01',
  do: '2026-03-31',
  'energia.dzien': 205.4,
  'energia.noc': 315.4,
  zuzycie_roczne: 2000,
  fazy: 1,
};
const DUE = 6260.28;

const audit = (row, options?) => records('PORTFEL', [Object.keys(row), Object.values(row)], options)[0];
const billed = (row) => audit(row).netto;

test.each([
  ['a charge that has ended', C21, { faktura: DUE + 9.5 }, 'Opłata zniesiona od 01.10.2026 (Opłata abonamentowa).'],
  [
    'one with no known rate',
    C21,
    { 'faktura.przejsciowa': 4.8 },
    'Opłata zniesiona od 01.01.2026 (Opłata przejściowa).',
  ],
  ["last year's rate in a line", C21, { 'faktura.oze': 42 }, 'Stawka z 2025 r. (Opłata OZE).'],
  ["last year's rate in the total", C21, { faktura: DUE - 563.04 }, 'Stawka z 2025 r. (Opłata mocowa).'],
  ['a coefficient', C21, { 'faktura.mocowa': 789.84 }, 'Współczynnik opłaty mocowej 0,5 (Opłata mocowa).'],
  [
    'capacity on all energy',
    C21,
    { 'faktura.mocowa': 2632.8 },
    'Naliczenie opłaty mocowej od całego zużycia (Opłata mocowa).',
  ],
  ['another group', C21, { faktura: billed({ ...C21, grupa: 'C11' }) }, 'Stawki grupy C11.'],
  ['a line twice', C21, { faktura: DUE + 87.6 }, 'Pozycja „Opłata OZE” naliczona dwa razy.'],
  ['a gross amount', C21, { faktura: 7700.14 }, 'To kwota brutto.'],
  ['another quantity', C21, { 'faktura.sieciowa_stala': 1822.1 }, expect.stringContaining('ilość 70 zamiast 60')],
  [
    'the wrong band',
    HOME,
    { 'faktura.mocowa': 24.05 },
    'Stawka dla zużycia rocznego powyżej 2800 kWh (Opłata mocowa).',
  ],
  ['the wrong phases', HOME, { faktura: billed({ ...HOME, fazy: 3 }) }, expect.stringContaining('3-fazowego')],
  [
    'swapped zones',
    HOME,
    { faktura: billed({ ...HOME, 'energia.dzien': 315.4, 'energia.noc': 205.4 }) },
    expect.stringContaining('Zamienione strefy'),
  ],
])('the cause is found: %s', (_, readings, invoice, cause) =>
  expect(audit({ ...readings, ...invoice }).przyczyna).toEqual(cause),
);

test.each([
  [{ pelne_kwh: 'tak' }, 'do pełnych kWh'],
  [{ zaokraglenie: 'strefy' }, 'w każdej strefie'],
])('rounding by %j is called that, and is no overcharge', (way, cause) => {
  const row = { ...HOME, faktura: billed({ ...HOME, ...way }) };
  expect(audit(row)).toMatchObject({ ocena: 'zaokraglenie', przyczyna: expect.stringContaining(cause) });
  expect(audit(row).roznica).not.toBe(0);
  expect(audit(row, 'wynik=ocena')).toMatchObject({ nadplata: 0, okres: '03.2026' });
});

test.each([
  ['the whole invoice', { faktura: DUE + 7404 + 10 }, 10],
  ['the distribution alone', { faktura: DUE + 10 }, 10],
  ['each side', { faktura: DUE + 10, sprzedaz: 7404 + 5 }, 15],
  ['the whole and one side', { 'Kwota netto': DUE + 7404 + 15, 'Dystrybucja netto': DUE + 10 }, 15],
  ['the whole and the other', { 'Kwota netto': DUE + 7404 + 15, 'Sprzedaż netto': 7404 + 5 }, 15],
])('like is held against like: %s', (_, invoice, gap) =>
  expect(audit({ ...C21, cena_energii: 0.612, ...invoice }).roznica).toBe(gap),
);

test('a line whose quantity is not given is named, and is no overcharge', () => {
  const row = { ...C21, faktura: DUE + 1490.05, 'faktura.bierna_indukcyjna': 1490.05 };
  expect(audit(row)).toMatchObject({ roznica: 0, przyczyna: 'Nie sprawdzono: Energia bierna indukcyjna.' });
  expect(audit({ ...row, indukcyjna: 7200, crk: 500 })).toMatchObject({ roznica: 0, przyczyna: '' });
  expect(audit({ ...row, indukcyjna: 100, crk: 500 })).toMatchObject({ roznica: 1490.05, ocena: 'zawyzona' });
});

test.each([
  [{ 'Kwota netto': DUE + 100, inne: 100 }, 'Inne pozycje'],
  [{ 'Kwota netto': DUE, 'Inne opłaty [zł]': 100 }, 'Inne pozycje'],
  [{ 'Kwota netto': DUE + 500, 'Opłata za energię bierną [zł]': 500 }, 'Energia bierna'],
])('%j is no overcharge', (invoice, label) =>
  expect(audit({ ...C21, ...invoice })).toMatchObject({ roznica: 0, przyczyna: `Nie sprawdzono: ${label}.` }),
);

test('reactive energy beyond the contract is the excess, and an unread column withholds the verdict', () => {
  const charge = formula('OPLATA_BIERNA', 'pge-2026', 'C21', 12000, 2000, 0, 'crk=500; nadwyzka=tak') as number;
  const row = { ...C21, crk: 500, faktura: DUE + charge, 'Opłata za energię bierną': charge };
  expect(audit({ ...row, 'Ponadumowna energia bierna indukcyjna [kvarh]': 2000 })).toMatchObject({
    ocena: 'zgodna',
    przyczyna: '',
  });
  expect(audit({ ...C21, faktura: DUE + 260.3, 'Ponadumowny pobór mocy [kW]': 10 })).toMatchObject({
    ocena: '',
    przyczyna: expect.stringContaining('niejednoznaczny'),
  });
});

test('lines that cancel out are not called right, and a gross amount alone gives a net overcharge', () => {
  expect(audit({ ...C21, 'faktura.oze': 97.6, 'faktura.kogeneracyjna': 26 })).toMatchObject({
    roznica: 0,
    ocena: 'niezgodna',
  });
  expect(audit({ ...C21, 'faktura.brutto': 7711.83 }, 'wynik=ocena')).toMatchObject({
    nadplata: 9.5,
    przyczyna: expect.stringContaining('zniesiona'),
  });
});

test('a period across a change of rate may be shared otherwise than by days', () => {
  const row = { ...C21, taryfa: 'energa-2026', od: '2026-01-01', do: '2026-02-28' };
  const due = formula('OPLATA_DYSTR', ...Object.values(row), null, 'skladniki=jakosciowa') as number;
  expect(audit({ ...row, 'faktura.jakosciowa': due + 0.2 }).przyczyna).toContain('podział zużycia');
});
