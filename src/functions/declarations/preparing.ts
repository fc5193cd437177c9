import { type NetRate, tariffDifferences } from '../../engine/analysis/differences';
import { dottedDate } from '../../engine/basics/day';
import { checkTariff } from '../../engine/analysis/checks/check-tariff';
import { unitOfBasis } from '../../engine/tariff/units';
import { checkPeriod } from '../../engine/tariff/validity';
import { type Text, text } from '../../engine/basics/text';
import { bundledTariffs } from '../../tariffs/bundled';
import { type Declaration, declareTable } from '../declaration';
import { optional, required } from '../value-type';
import { date } from '../values/scalars';
import { tariff, tariffReading } from '../values/tariffs';
import { outsideValidityOption, tariffArgument } from './common';

export const FINDING_COLUMNS = ['poziom', 'kod', 'grupa', 'wiersz', 'opis', 'kolumna'];

const check = declareTable({
  name: 'SPRAWDZ',
  topic: 'preparing',
  help: text(
    'Sprawdza taryfę: strefy, jednostki, brakujące i pochodne stawki, daty, stawki krajowe',
    'Checks a tariff: zones, units, missing and derived rates, dates, national rates',
  ),
  arguments: { reading: required(tariffArgument.name, tariffReading, tariffArgument.help) },
  labels: {
    kod: null,
    wartosc: text('wartość', 'wartosc'),
    blad: text('Błąd', 'Error'),
    ostrzezenie: text('Ostrzeżenie', 'Warning'),
    info: text('Informacja', 'Information'),
  },
  example: { arguments: ['orlen-2016'], result: 'odstajaca' },
  run: ({ reading }) => [
    FINDING_COLUMNS,
    ...checkTariff(reading, bundledTariffs()).map((found) => [
      found.level,
      found.code,
      found.group,
      found.line,
      found.text,
      found.column,
    ]),
  ],
});

function rateNotes(side: string, rate: NetRate | undefined): Text[] {
  if (!rate) return [];
  if (rate.doubtful) return [text(`Stawka ${side} jest wątpliwa.`, `Rate ${side} is doubtful.`)];
  const [start, end] = [rate.days.from, rate.days.to].map((day) => (Number.isFinite(day) ? dottedDate(day) : ''));
  if (!start && !end) return [];
  return [
    text(
      `Stawka ${side} obowiązuje${start && ` od ${start}`}${end && ` do ${end}`}.`,
      `Rate ${side} applies${start && ` from ${start}`}${end && ` to ${end}`}.`,
    ),
  ];
}

function unitsOf(...rates: (NetRate | undefined)[]): string {
  const names = rates.flatMap((rate) => (rate ? unitOfBasis(rate.basis) : []));
  return [...new Set(names)].join(' → ');
}

const differences = declareTable({
  name: 'ROZNICE',
  topic: 'preparing',
  help: text(
    'Stawki netto dwóch taryf obok siebie, ze zmianą jako ułamkiem',
    'The net rates of two tariffs side by side, with the change as a share',
  ),
  arguments: {
    before: required(
      'taryfa_a',
      tariff,
      text(
        'Taryfa wyjściowa: identyfikator albo zakres z tabelą',
        'The tariff to start from: an id or a range with a table',
      ),
    ),
    after: required(
      'taryfa_b',
      tariff,
      text(
        'Taryfa porównywana: identyfikator albo zakres z tabelą',
        'The tariff to compare: an id or a range with a table',
      ),
    ),
  },
  options: {
    dayBefore: optional(
      'data_a',
      date,
      text(
        'Dzień stawek taryfy a; bez niego najnowsze z jej tabeli',
        'The day of the rates of tariff a; without it, the latest in its table',
      ),
    ),
    dayAfter: optional(
      'data_b',
      date,
      text(
        'Dzień stawek taryfy b; bez niego najnowsze z jej tabeli',
        'The day of the rates of tariff b; without it, the latest in its table',
      ),
    ),
    outsideValidity: outsideValidityOption,
  },
  labels: { kod: text('Opłata', 'Charge'), stawka_a: text('Stawka A', 'Rate A'), stawka_b: text('Stawka B', 'Rate B') },
  example: { arguments: ['sopla-2023', 'veolia-2023'], result: 12.49 },
  run({ before, after }, { dayBefore, dayAfter, outsideValidity }) {
    const sides = [
      { tariff: before, day: dayBefore },
      { tariff: after, day: dayAfter },
    ] as const;
    for (const { tariff: dated, day } of sides)
      if (day !== undefined) checkPeriod(dated, { from: day, to: day }, outsideValidity);
    return [
      ['grupa', 'kod', 'strefa', 'stawka_a', 'stawka_b', 'zmiana', 'jednostka', 'warunek', 'uwagi'],
      ...tariffDifferences(...sides).map((row) => [
        row.group,
        row.code,
        row.zone,
        row.before?.value,
        row.after?.value,
        row.change,
        unitsOf(row.before, row.after),
        row.conditions,
        [...rateNotes('A', row.before), ...rateNotes('B', row.after)],
      ]),
    ];
  },
});

export const preparingFunctions: readonly Declaration[] = [check, differences];
