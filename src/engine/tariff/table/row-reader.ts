import { type Cell, isBlank, isEmpty, tidy } from '../../basics/cell';
import { type Day, isoDate } from '../../basics/day';
import { invalid, orError, TaryfaError } from '../../basics/errors';
import { closest, findByKey, keyOf, parseFlag } from '../../basics/spelling';
import { parseDate } from '../../basics/typed-date';
import { parseNumber, unitFactors } from '../../basics/typed-number';
import { RULE_UNITS } from '../chapter-vocabulary';
import { type Condition, parseConditions, testsFact } from '../conditions';
import { parseHours } from '../hours';
import type { Row } from '../model';
import { tableMessages } from '../table-words';
import { type Basis, findUnit, parseRateUnit, RATE_UNITS } from '../units';
import { type ValueSpec, YES_NO } from '../value-spec';
import {
  type Column,
  HEADING_CODES,
  NONE,
  QUALITY,
  RATE_BASES,
  RATE_CODES,
  type RateCode,
  ROW_KINDS,
  RULE_CODES,
  UNKNOWN,
  USER_ZONES,
  ZONED_CODES,
} from '../vocabulary';
import { zoneCodeOf } from '../zone-names';
import { hoursBehind } from './dated-hours';

type CellAt = (column: Column) => Cell;
type Value = Pick<Row, 'number' | 'word'>;

const ALL_DAY = /^(caladob[ae]|calodobow[aeoy]|calydzien|wszystkiegodziny|24h)$/;
const PERCENT = unitFactors({ '%': 0.01 });
const LARGEST_FIGURE = 1e9;

/** Throws a TaryfaError for a row that cannot be read. Its `needs` is the column at fault, unless that is `wartosc`. */
export function readRow(cellAt: CellAt, line: number): Row {
  const words = (column: Column): string => (isBlank(cellAt(column)) ? '' : tidy(cellAt(column)));
  const kind = words('rodzaj') === '' ? 'stawka' : oneOf(ROW_KINDS, 'rodzaj', words('rodzaj'));
  const row: Row = {
    line,
    kind,
    groups: groupNames(words('grupa')),
    code: words('kod'),
    zone: zoneCodeOf(words('strefa')),
    conditions: conditionsIn(words('warunek')),
    number: undefined,
    word: '',
    unit: words('jednostka'),
    price: undefined,
    from: dateIn('od', cellAt('od')) ?? -Infinity,
    to: dateIn('do', cellAt('do')) ?? Infinity,
    clause: words('podstawa'),
    label: words('opis'),
    evidence: words('dowod'),
  };
  if (row.from > row.to) throw invalid(tableMessages.reversedDates, 'od');
  if (kind !== 'strefa' && testsFact(row, 'dzien')) throw invalid(tableMessages.dayOnRate, 'warunek');
  return { ...row, ...particulars(row, cellAt('wartosc')) };
}

function particulars(row: Row, value: Cell): Partial<Row> {
  switch (row.kind) {
    case 'taryfa':
      return isBlank(value)
        ? { code: oneOf(Object.keys(HEADING_CODES), 'kod', row.code) }
        : coded(HEADING_CODES, row, value);
    case 'regula':
      return coded(RULE_CODES, row, value);
    case 'stawka':
      return rate(row, value);
    case 'grupa':
      filled('grupa', row.groups[0]);
      return {};
    case 'strefa':
      return zone(row, value);
    default:
      filled('kod', row.code);
      return figure(value, 'number');
  }
}

function coded(specs: Readonly<Record<string, ValueSpec>>, row: Row, cell: Cell): Partial<Row> {
  const code = oneOf(Object.keys(specs), 'kod', row.code);
  const spec = specs[code] ?? 'text';
  const unit = RULE_UNITS[code];
  if (unit && row.unit !== '' && !findUnit([unit], row.unit)) {
    throw invalid(tableMessages.notOneOf('jednostka', row.unit, [unit]), 'jednostka');
  }
  if (spec === 'number' || spec === 'share') return { code, ...figure(cell, spec) };
  filled('wartosc', isBlank(cell) ? '' : tidy(cell));
  if (spec === 'text') return { code, word: tidy(cell) };
  if (spec === 'date') return { code, word: isoDate(dateIn('wartosc', cell) ?? 0) };
  const flag = spec === YES_NO ? parseFlag(cell) : undefined;
  const word = flag === undefined ? findByKey(spec, cell) : YES_NO[flag ? 0 : 1];
  if (!word) throw invalid(tableMessages.notOneOf(code, cell, spec));
  return { code, word };
}

/** The zones of the quality rate are the same for the whole country, so their rows need name no group. */
function zone(row: Row, cell: Cell): Partial<Row> {
  const quality = rateCodeOf(row.code) === QUALITY;
  if (!quality) filled('grupa', row.groups[0]);
  filled('strefa', row.zone);
  return { code: quality ? QUALITY : row.code, word: hours(cell) };
}

function rate(row: Row, cell: Cell): Partial<Row> {
  const code = rateCodeOf(row.code) ?? (oneOf(RATE_CODES, 'kod', row.code) as RateCode);
  if (row.zone !== '' && code !== QUALITY && !ZONED_CODES.includes(code))
    throw invalid(tableMessages.zoneOnRate(code), 'strefa');
  const { number, word } = figure(cell, 'number');
  if (!number) return { code, word };
  const bases: readonly Basis[] = RATE_BASES[code];
  const unit = parseRateUnit(row.unit);
  if (!unit || !bases.includes(unit.basis)) {
    const allowed = RATE_UNITS.filter(({ basis }) => bases.includes(basis)).map(({ name }) => name);
    throw invalid(tableMessages.notOneOf('jednostka', row.unit, allowed), 'jednostka');
  }
  return { code, number, unit: unit.name, price: { value: number.times(unit.factor), basis: unit.basis } };
}

/** Also takes the wording of invoices: `Opłata jakościowa`, `Składnik stały stawki sieciowej`. */
export function rateCodeOf(typed: Cell): RateCode | undefined {
  const key = keyOf(typed)
    .replace(/^skladnik(stal|zmienn)ystawkisieciowej$/, 'sieciowa$1a')
    .replace(/^(stawka)?(oplat[ay])?/, '')
    .replace(/ej$/, 'a');
  return findByKey(RATE_CODES, key);
}

function figure(cell: Cell, spec: 'number' | 'share'): Value {
  if (isEmpty(cell)) throw invalid(tableMessages.emptyCell('wartosc'));
  const word = findByKey([NONE, UNKNOWN], cell);
  if (word) return { number: undefined, word };
  const number = parseNumber(cell, PERCENT);
  if (!number || number.lt(0) || number.gt(LARGEST_FIGURE)) throw invalid(tableMessages.notAFigure(cell));
  if (spec === 'share' && number.gt(1)) throw invalid(tableMessages.notAShare(cell));
  return { number, word: '' };
}

/** Empty for a date that can stand for two ranges: the table's other rows must settle it. */
function hours(cell: Cell): string {
  const key = keyOf(cell);
  if (key === keyOf(USER_ZONES)) return USER_ZONES;
  if (ALL_DAY.test(key)) return '00:00-24:00';
  if (parseHours(tidy(cell))) return tidy(cell);
  const [first, second] = hoursBehind(cell);
  if (first === undefined) throw invalid(tableMessages.badHours(cell));
  return second === undefined ? first : '';
}

/** `C21, C22a`, also without the commas or with a space inside a name. */
function groupNames(typed: string): string[] {
  return typed
    .split(/[,;/]| (?=[A-Z] ?\d|R\b)/)
    .map((name) => name.replace(/ /g, ''))
    .filter((name) => name !== '' && name !== '*');
}

function dateIn(column: Column, cell: Cell): Day | undefined {
  if (isBlank(cell)) return undefined;
  const day = parseDate(cell);
  if (day === undefined) throw invalid(tableMessages.notADate(column, cell), column);
  return day;
}

function oneOf(codes: readonly string[], column: Column, typed: string): string {
  filled(column, typed);
  const code = findByKey(codes, typed);
  if (!code) throw invalid(tableMessages.unknownWord(column, typed, closest(typed, codes)), column);
  return code;
}

function filled(column: Column, typed: string | undefined): void {
  if (!typed) throw invalid(tableMessages.emptyCell(column), column);
}

function conditionsIn(typed: string): Condition[] {
  const conditions = orError(() => parseConditions(typed));
  if (conditions instanceof TaryfaError) throw invalid(conditions.text, 'warunek');
  return conditions;
}
