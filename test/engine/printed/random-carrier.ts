import { ABOVE, LEFT } from './random-layout';

const isMerged = (cell) => cell === LEFT || cell === ABOVE;
const FIGURE = /^\d[\d \u00a0]*,\d+$/;

/** Merged cells with their text in every cell that they cover. */
function repeated(rows) {
  const filled = [];
  for (const row of rows) {
    const cells = [];
    for (const [column, cell] of row.entries())
      cells.push(cell === LEFT ? cells[column - 1] : cell === ABOVE ? filled.at(-1)[column] : cell);
    filled.push(cells);
  }
  return filled;
}

const firstOnly = (rows) => rows.map((row) => row.map((cell) => (isMerged(cell) ? '' : cell)));

function padded(rows, blank) {
  const width = Math.max(...rows.map(({ length }) => length));
  return rows.map((row) => Array.from({ length: width }, (_, column) => row[column] || blank));
}

/** Each table's cells centred in columns of characters, as `pdftotext -layout` gives them. */
function aligned(rows) {
  const tables = [[]];
  for (const row of rows) {
    if (row.length > 1 || row[0]?.endsWith?.(':')) tables.at(-1).push(row);
    else tables.push([row], []);
  }
  return tables.flatMap((table) => {
    const width = (column) =>
      Math.max(8, ...table.map((row) => (isMerged(row[column]) ? 0 : (row[column]?.length ?? 0)))) + 3;
    return table.map((row) => {
      const line = row.map((cell, column) => {
        if (cell === LEFT) return '';
        let room = width(column);
        for (let next = column + 1; row[next] === LEFT; next++) room += width(next);
        const words = cell === ABOVE ? '' : cell;
        return (column === 0 || /^– .|:$/.test(words) ? words : ' '.repeat((room - words.length) / 2) + words).padEnd(
          room,
        );
      });
      return [line.join('').trimEnd()];
    });
  });
}

/** The ways in which the same pages reach WCZYTAJ. */
export const CARRIERS = {
  'cells from a PDF': (rows) => padded([['strona 7'], ...repeated(rows)], ''),
  'cells pasted into Excel': (rows, random) =>
    padded(firstOnly(rows), random.one('', null, 0)).map((row) =>
      row.map((cell) => (FIGURE.test(cell) ? Number(cell.replace(/\s/g, '').replace(',', '.')) : cell)),
    ),
  'text with tabs': (rows) => firstOnly(rows).map((row) => [row.join('\t')]),
  'aligned text': aligned,
  'plain text': (rows) => firstOnly(rows).map((row) => [row.filter(Boolean).join(' ')]),
};

const LOOKALIKES = {
  ł: 'tl1',
  ś: 's$',
  ż: 'zi',
  ą: 'aq',
  ę: 'eg',
  c: 'ce',
  o: 'o0',
  i: 'il',
  n: 'nm',
  y: 'yv',
  z: 'z2',
};

/** What OCR does to labels and figures. It changes no digit unmarked: nothing could tell that from the truth. */
export function roughened(rows, random, keepsZeros) {
  const word = (words) =>
    words.replace(/[łśżąęcoinyz]/g, (letter) =>
      random.chance('łśżąę'.includes(letter) ? 0.6 : 0.015) ? random.one(...LOOKALIKES[letter]) : letter,
    );
  const figure = (printed) =>
    random.one(
      printed.replace(',', ''),
      printed + random.one(1, 2),
      // From a spreadsheet, this would only have lost a trailing zero.
      keepsZeros ? printed.slice(0, -1) : printed,
      printed.replace(/\d$/, (digit) => (Number(digit) + 3) % 10) + ' (?)',
      printed.replace(/0/, 'O').replace(/1/, 'l'),
      printed.replace(',', '.'),
      '',
    );
  return rows.map((row) =>
    row.map((cell) => {
      if (isMerged(cell)) return cell;
      if (FIGURE.test(cell)) return random.chance(0.06) ? figure(cell) : cell;
      if (/^[ABCG]\d\d\w*$/.test(cell))
        return random.chance(0.06) ? random.one(cell.replace('1', 'l'), 'Ct', '') : cell;
      if (row.length > 1 && random.chance(0.02)) return random.one('', '?571?\\2!1}');
      return word(cell.replace(/([¹²])⁾/g, (mark, digit) => (random.chance(0.5) ? mark : digit.normalize('NFKC'))));
    }),
  );
}
