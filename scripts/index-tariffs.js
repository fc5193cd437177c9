// Reads the CSV files of src/tariffs into one module, so that bundling a tariff is adding its file.
const { readdirSync, readFileSync, writeFileSync } = require('node:fs');
const { basename, join } = require('node:path');
const Papa = require('papaparse');

const FOLDER = join(__dirname, '../src/tariffs');

/** Formulas may pick a row of LISTA by its place, so later tariffs follow these. */
const RELEASED_ORDER =
  'bze-2000 orlen-2016 wagon-2022 sopla-2023 veolia-2023 pge-2026 energa-2026 tauron-2026 enea-2026 stoen-2026'.split(
    ' ',
  );

/** What Polish Excel saves in place of a clause such as 2.1.1 or 9.1. */
const MANGLED = /^\d\d\.(\d\d\.\d{4}|[a-zź]{3})$/;

function decoded(bytes) {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1250').decode(bytes);
  }
}

/** Lines of cells between tabs, without remarks, so that a row has the number that it has in TABELA. */
function tableOf(path) {
  const { data, errors } = Papa.parse(decoded(readFileSync(path)), {
    delimitersToGuess: [';', ','],
    skipEmptyLines: 'greedy',
  });
  if (errors.length > 0) throw new Error(`${path}, row ${(errors[0].row ?? 0) + 1}: ${errors[0].message}`);
  const clauses = ['kod', 'podstawa'].map((name) => data[0].indexOf(name));
  const mangled = data.findIndex((row) => clauses.some((column) => MANGLED.test(row[column] ?? '')));
  if (mangled >= 0)
    throw new Error(`${path}, row ${mangled + 1}: a clause has become a date. Open its column as text.`);
  const plain = (cell) => cell.replace(/^'(?=[=+\-@])/, '').replace(/[\t\r\n]+/g, ' ');
  return data
    .filter(([first]) => !first.startsWith('#'))
    .map((row) => row.map(plain).join('\t').trimEnd())
    .join('\n');
}

/** A tariff's id is its file's name, whatever the table says, so that an imported table is bundled as it is. */
function withId(table, id) {
  const [header, ...rows] = table.split('\n').map((line) => line.split('\t'));
  const stated = { rodzaj: 'taryfa', kod: 'id', wartosc: id };
  const idRow = header.map((name) => stated[name] ?? '');
  const place = rows.findIndex((row) => ['rodzaj', 'kod'].every((name) => row[header.indexOf(name)] === stated[name]));
  rows.splice(Math.max(place, 0), place < 0 ? 0 : 1, idRow);
  return [header, ...rows].map((row) => row.join('\t').trimEnd()).join('\n');
}

function placeOf(id) {
  const released = RELEASED_ORDER.indexOf(id);
  return released >= 0 ? released : Number(id.split('-').at(-1));
}

function indexTariffs() {
  const ids = readdirSync(join(FOLDER, 'operators'))
    .filter((name) => name.endsWith('.csv'))
    .map((name) => basename(name, '.csv'))
    .sort((first, second) => placeOf(first) - placeOf(second) || first.localeCompare(second));
  const tables = {
    national: tableOf(join(FOLDER, 'national.csv')),
    regulation: tableOf(join(FOLDER, 'regulation.csv')),
    operators: Object.fromEntries(ids.map((id) => [id, withId(tableOf(join(FOLDER, 'operators', `${id}.csv`)), id)])),
  };
  const lines = Object.entries(tables).map(([name, table]) => `exports.${name} = ${JSON.stringify(table)};\n`);
  writeFileSync(join(FOLDER, 'tables.generated.js'), lines.join(''));
}

module.exports = indexTariffs;
Object.assign(module.exports, { tableOf, withId });
if (require.main === module) indexTariffs();
