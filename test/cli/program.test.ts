import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { run } from '../../src/cli/program';
import { ORDINARY, readings } from '../engine/meter/exports';

const folder = mkdtempSync(join(tmpdir(), 'taryfa-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name: string, content: string) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

async function taryfa(...words: string[]) {
  const written = { out: '', error: '' };
  const terminal = {
    out: (content: string) => void (written.out += content),
    error: (content: string) => void (written.error += content),
    interactive: true,
    csvPrefix: '',
  };
  return { code: await run(words, terminal, '1.2.3'), ...written };
}

const lines = readings(ORDINARY, 2).map((r) => `${r.end};1,5;0,25`);
const meter = file('meter.csv', ['Data;Pobór;Oddanie', ...lines].join('\n'));
const holed = file('holed.csv', ['Data;Pobór;Oddanie', ...lines.filter((_, row) => row !== 5)].join('\n'));
const BILL = ['sopla-2023', 'C21', '2023-07-01', '31.07.2023', '12000', '60', '7000'];

describe('profile', () => {
  test('--json gives the summary', async () => {
    expect(JSON.parse((await taryfa('profile', meter, '--json')).out)).toEqual({
      intervals: 48,
      minutes: 60,
      firstDay: '2026-01-30',
      lastDay: '2026-01-31',
      drawnKWh: 72,
      fedKWh: 12,
      nettedDrawnKWh: 60,
      inductiveKvarh: null,
      capacitiveKvarh: null,
    });
  });

  test('says what it understood, in Polish unless asked', async () => {
    expect((await taryfa('profile', meter)).out).toMatch(/Pobór +72 kWh[^]*Znaczniki czasu to koniec okresu/);
    expect((await taryfa('profile', meter, '--lang', 'en')).out).toMatch(/Drawn +72 kWh[^]*Stamps mark the end/);
  });

  test('--csv gives the cleaned profile', async () => {
    const { out } = await taryfa('profile', meter, '--csv', '--jednostka', 'wh');
    expect(out).toMatch(/^Początek;Pobór \[kWh\];Oddanie \[kWh\]\n2026-01-30 00:00;0,0015;0,00025\n/);
  });

  test('a fault names the flag that mends it', async () => {
    expect(await taryfa('profile', holed, '--json')).toEqual({
      code: 1,
      out: '',
      error: expect.stringMatching(/^Wiersz 7: luka.* --luki=zero/),
    });
    const mended = await taryfa('profile', holed, '--json', '--luki=zero');
    expect([JSON.parse(mended.out).drawnKWh, mended.error]).toEqual([
      70.5,
      expect.stringMatching(/^Uwaga: Pobór: brakujące/),
    ]);
  });

  test('shows progress on a long read and clears it', async () => {
    const long = file('long.csv', lines.map((line) => `${line.replace(/;0,25/, '')};${'x'.repeat(50_000)}`).join('\n'));
    const { code, error } = await taryfa('profile', long);
    expect([code, error.includes('Odczyt pliku: 70%'), error.endsWith('\r\x1b[K')]).toEqual([0, true, true]);
  });
});

describe('call', () => {
  test('bills a month', async () => {
    expect(await taryfa('call', 'OPLATA_DYSTR', ...BILL)).toEqual({ code: 0, out: '4761,72\n', error: '' });
    expect((await taryfa('call', '--json', 'taryfa.oplata_dystr', ...BILL)).out).toBe('4761.72\n');
  });

  test('prints a table, CSV or JSON', async () => {
    expect((await taryfa('call', 'RACHUNEK', ...BILL)).out).toMatch(/^kod +pozycja[^]*\nnetto .* 4761,72/);
    expect((await taryfa('call', 'RACHUNEK', ...BILL, '--csv')).out).toMatch(/^kod;pozycja;[^]*;4761,72;/);
    expect(JSON.parse((await taryfa('call', 'RACHUNEK', ...BILL, '--json')).out).flat()).toContain(4761.72);
  });

  test('an empty argument is skipped', async () => {
    expect((await taryfa('call', 'OPLATA_DYSTR', ...BILL, '', 'kwota=brutto')).out).toBe('5856,92\n');
  });

  test.each(['10;30', '{10;30}', '[10,30]', '[[10,30]]', `@${file('values#1.csv', '10,5\n29,5')}`])(
    '%s is a range',
    async (range) => {
      expect((await taryfa('call', 'TGFI', range, '100')).out).toBe('0,4\n');
    },
  );

  test('zones may be named', async () => {
    const bill = (energy: string) =>
      taryfa('call', 'OPLATA_DYSTR', 'orlen-2016', 'C22a', '2016-10-01', '2016-10-31', energy, '50');
    const inOrder = await bill('100;900');
    expect(inOrder.code).toBe(0);
    expect(await bill('pozaszczyt=900; szczyt=100')).toEqual(inOrder);
  });

  test('a negative number is an argument, not a flag', async () => {
    expect(await taryfa('call', 'TGFI', '-1,5', '100')).toMatchObject({
      code: 1,
      error: expect.stringMatching(/^#VALUE! .*bierna/i),
    });
  });

  test('without a function it lists them', async () => {
    expect((await taryfa('call')).out).toMatch(/^TGFI bierna czynna$/m);
  });
});

test.each([
  [['profile', join(folder, 'none.csv')], 1, /^Nie ma pliku/],
  [['profile', folder], 1, /^Nie można odczytać/],
  [['profile', meter, '--znacznik', 'srodek'], 1, /poczatek ani koniec/],
  [['call', 'TGFI', '[1,', '1', '--lang=en'], 1, /^#VALUE! bierna: a range in JSON/],
  [['call', 'TGFI', '1', '0'], 1, /^#DIV\/0! /],
  [['--lang', 'de', 'call'], 1, /pl ani en/],
  [['profile'], 2, /^Brakuje argumentu/],
  [['profil'], 2, /^Nieznane polecenie[^]*Czy chodzi o profile/],
  [['profile', meter, '--json', '--csv'], 2, /wyklucza/],
])('%j fails with %d', async (words, code, message) => {
  expect(await taryfa(...words)).toEqual({ code, out: '', error: expect.stringMatching(message) });
});
