import { excerptOf } from '../../../src/files/document/excerpt';
import { blocksOf } from '../../../src/files/document/layout/blocks';
import type { Box, Word } from '../../../src/files/document/layout/page';

/** A page drawn in letters of 5 by 12 points: `|` and `=` are rules, `^` raises what follows, and `~` marks doubt. */
function pageOf(drawing: string, number: number, scanned: boolean) {
  const [words, rules]: [Word[], Box[]] = [[], []];
  drawing.split('\n').forEach((line, row) => {
    const top = 100 + 12 * row;
    for (const { 0: sign, index } of line.matchAll(/[|=+]/g)) {
      const [x, y] = [5 * index + 2.5, top + 5];
      if (sign !== '=') rules.push({ left: x, right: x, top: y - 6, bottom: y + 6 });
      if (sign !== '|') rules.push({ left: x - 2.5, right: x + 2.5, top: y, bottom: y });
    }
    for (const { 0: text, index } of line.matchAll(/\^?[^\s|=+^]+/g)) {
      const word = {
        text: text.replace(/[~^]/, ''),
        left: 5 * index,
        right: 5 * (index + text.length),
        unsure: text.includes('~'),
      };
      words.push(
        text[0] === '^'
          ? { ...word, top: top - 1, bottom: top + 6, size: 7 }
          : { ...word, top, bottom: top + 10, size: 10 },
      );
    }
  });
  return { number, height: 842, blocks: blocksOf({ number, height: 842, words, rules, scanned }) };
}

function rowsOf(pages: string[], scanned = false) {
  const { grid } = excerptOf(pages.map((page, index) => pageOf(page, index + 1, scanned)));
  return grid.map((row) => row.join('|').replace(/\|+$/, ''));
}

const RULED = `
+======================+========+==========+==========+
| Stawka               | Jedn.  | C11      | C12a     |
+======================+========+==========+==========+
| Składnik zmienny:    |        |          |          |
| – całodobowy         |        | 0,2568^1)|          |
| – szczytowy          | zł/kWh |          | 0,3173   |
| – pozaszczytowy      |        |          | 0,1855   |
+======================+========+==========+==========+
| Stawka jakościowa    | zł/kWh |       0,0332        |
+======================+========+=====================+
^1) z zastrzeżeniem punktu 3`;

test('a ruled list becomes rows, and a merged cell is repeated', () => {
  expect(rowsOf([RULED])).toEqual([
    'strona 1',
    'Stawka|Jedn.|C11|C12a',
    'Składnik zmienny:|zł/kWh',
    '– całodobowy|zł/kWh|0,2568¹⁾',
    '– szczytowy|zł/kWh||0,3173',
    '– pozaszczytowy|zł/kWh||0,1855',
    'Stawka jakościowa|zł/kWh|0,0332|0,0332',
    '¹⁾ z zastrzeżeniem punktu 3',
  ]);
});

test('in a scan, a figure off the centre of its cell is certain only where it stands', () => {
  const faded = RULED.replace('|       0,0332        |', '| 0,0332              |');
  expect(rowsOf([faded], true)).toContain('Stawka jakościowa|zł/kWh|0,0332|0,0332 (?)');
});

test.each(['C12a~', 'Ciza '])('the hard-to-read group %s casts doubt on its column', (name) => {
  const rows = rowsOf([RULED.replace('C12a ', name)], true);
  expect(rows).toContain('– szczytowy|zł/kWh||0,3173 (?)');
  expect(rows).toContain('– całodobowy|zł/kWh|0,2568¹⁾');
});

test('a lone figure in a tall cell belongs to the item beside it', () => {
  const page = `
+======================+========+==========+
| Stawka [zł/m-c]      | C11    | C21      |
+======================+========+==========+
| Opłata abonamentowa: |        |          |
+======================+        |          |
| – jednomiesięczna    | 4,50   | 9,50     |
| – dwumiesięczna      | 2,25   |          |
+======================+========+==========+`;
  expect(rowsOf([page]).slice(-2)).toEqual(['– jednomiesięczna|4,50|9,50', '– dwumiesięczna|2,25']);
});

const UNRULED = `
Stawka                         B11         B21         B22
Składnik stały [zł/MW/m-c]  10 120,00   18 430,00   19 410,00
Opłata abonamentowa [zł/m-c]              15,00`;

test('without rules, columns come from alignment, and a guess at a merged cell is marked', () => {
  expect(rowsOf([UNRULED]).slice(2)).toEqual([
    'Składnik stały [zł/MW/m-c]|10 120,00|18 430,00|19 410,00',
    'Opłata abonamentowa [zł/m-c]|15,00 (?)|15,00|15,00 (?)',
  ]);
});

test('a table runs on over a page break, under its own columns', () => {
  const rest = '\nSkładnik zmienny [zł/MWh]                 64,46       85,12';
  expect(rowsOf([UNRULED, rest]).at(-1)).toBe('Składnik zmienny [zł/MWh]||64,46|85,12');
});

test('a sentence on a national rate is one cell, and other prose is left out', () => {
  const page = `
9.2. Odbiorca płaci w terminie podanym na fakturze.

9.3. We wszystkich grupach stosuje się stawkę opłaty OZE w wysokości
7,30 zł/MWh.`;
  expect(rowsOf([page])).toEqual([
    'strona 1',
    '9.3. We wszystkich grupach stosuje się stawkę opłaty OZE w wysokości 7,30 zł/MWh.',
  ]);
});
