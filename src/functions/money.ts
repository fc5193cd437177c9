import { type Day, isoDate } from '../engine/basics/day';
import { tariffAsOn } from '../engine/tariff/as-on';
import type { Tariff } from '../engine/tariff/model';
import type { Line, Statement } from '../engine/tariff/line';
import { isGross, netTotal, statedTotal, totalsOf } from '../engine/tariff/totals';
import { totalLabels, vatMessages } from '../engine/tariff/line-words';
import type { Decimal } from '../engine/basics/decimal';
import { checkScenario, scenarioKey, withIdleNote } from '../engine/tariff/scenario';
import { text } from '../engine/basics/text';
import { type Declaration, declareTable, type NoOptions, type Signature } from './declaration';
import type { Output } from './output';
import { family, type Fields, optional, type ValuesOf } from './value-type';
import { givenRate } from './values/given-rate';
import { choice, date, share } from './values/scalars';

export const scenarioOptions = {
  rates: family(
    'stawka',
    givenRate,
    scenarioKey,
    text(
      'stawka.KOD albo stawka.KOD.STREFA zastępuje stawkę: w zł/kWh, zł/kW/m-c lub zł/m-c',
      'stawka.CODE or stawka.CODE.ZONE replaces a rate: in zł/kWh, zł/kW/month or zł/month',
    ),
  ),
  changes: family(
    'zmiana',
    share({ min: -1, max: 5 }),
    scenarioKey,
    text(
      'Zmienia stawki sieciowe i abonament, np. zmiana=8%; zmiana.KOD tylko jeden składnik',
      'Scales the network rates and the subscription, as in zmiana=8%; zmiana.CODE one component only',
    ),
  ),
};

export const amountOption = optional(
  'kwota',
  choice(['netto', 'brutto']),
  text(
    'Kwota netto albo brutto; domyślnie tak, jak podaje taryfa',
    'The net or the gross amount; by default as the tariff states it',
  ),
);

export const vatOption = optional(
  'vat',
  { ...share(), zeroCounts: false },
  text('Stawka VAT, np. 23%', 'The VAT rate, such as 23%'),
);

export const asOnOption = optional(
  'stan_na',
  date,
  text(
    'Wszystkie stawki i zasady z tego dnia taryfy, dla dowolnego okresu',
    'Every rate and rule as on this day of the tariff, for any period',
  ),
);

const moneyOptions = {
  asOn: asOnOption,
  ...scenarioOptions,
  amount: amountOption,
  vat: vatOption,
  shape: optional(
    'wynik',
    choice(['kwota', 'tabela']),
    text(
      'tabela: pozycje z podstawą w taryfie zamiast sumy',
      'tabela: the lines with their clauses in place of the total',
    ),
  ),
};
export type MoneyOptions = ValuesOf<typeof moneyOptions>;

export interface MoneySpec<Arguments extends Fields, Options extends Fields> extends Signature<Arguments, Options> {
  /** Always the table, as RACHUNEK is. */
  readonly itemised?: boolean;
  /** Codes that a scenario may name beside the components and the codes of the lines. */
  readonly scenarioCodes?: readonly string[];
  run(values: ValuesOf<Arguments>, options: ValuesOf<Options> & MoneyOptions): Statement;
}

export const BILL_COLUMNS = [
  'kod',
  'pozycja',
  'strefa',
  'od',
  'do',
  'ilosc',
  'jednostka',
  'stawka',
  'kwota',
  'podstawa',
  'uwagi',
];

/** A function that gives the total of a statement, or its lines. It also takes the options that all such functions share. */
export function declareMoney<Arguments extends Fields, Options extends Fields = NoOptions>(
  spec: MoneySpec<Arguments, Options>,
): Declaration {
  const run = (values: ValuesOf<Arguments>, given: ValuesOf<Fields>): Output[][] => {
    // A calculation of one day needs no other date beside `stan_na`.
    const dated = given.asOn === undefined ? given : { day: given.asOn, ...given };
    const options = dated as ValuesOf<Options> & MoneyOptions;
    const statement = spec.run(valuesAsOn(values, options.asOn), options);
    if (options.rates || options.changes) {
      checkScenario(options, statement.tariff, [
        ...(spec.scenarioCodes ?? []),
        ...statement.lines.map(({ code }) => code),
      ]);
    }
    return spec.itemised || options.shape === 'tabela' ? billTable(statement, options) : [[total(statement, options)]];
  };
  const options: Fields = { ...spec.options, ...moneyOptions };
  return declareTable({ ...spec, options, run, labels: { kod: null } }, spec.itemised ? 'table' : 'money');
}

/** The arguments, with the one named `tariff` held as on the day. */
function valuesAsOn<Values extends { readonly tariff?: unknown }>(values: Values, day: Day | undefined): Values {
  return day === undefined || !values.tariff ? values : { ...values, tariff: tariffAsOn(values.tariff as Tariff, day) };
}

function total(statement: Statement, { amount, vat }: MoneyOptions): Decimal {
  if (amount === 'netto') return netTotal(statement);
  return amount === 'brutto' || (vat && isGross(statement)) ? totalsOf(statement, vat).gross : statedTotal(statement);
}

function billTable(statement: Statement, options: MoneyOptions): Output[][] {
  const { net, vat, gross, vatRate, vatClause, vatNotes } = totalsOf(statement, options.vat);
  const notes = [...withIdleNote(options, statement).notes];
  if (isGross(statement)) notes.push(vatMessages.grossLines);
  return [
    BILL_COLUMNS,
    ...statement.lines.map(lineCells),
    ['netto', totalLabels.net, '', '', '', '', '', '', net, '', notes],
    ['vat', totalLabels.vat, '', '', '', net, 'zł', vatRate, vat, vatClause, vatNotes],
    ['brutto', totalLabels.gross, '', '', '', '', '', '', gross, '', ''],
  ];
}

function lineCells(line: Line): Output[] {
  const [from, to] = [line.from, line.to].map((day) => (day === undefined ? '' : isoDate(day)));
  return [
    line.code,
    line.label,
    line.zone,
    from,
    to,
    line.quantity,
    line.unit,
    line.rate,
    line.amount,
    line.clause,
    line.notes,
  ];
}
