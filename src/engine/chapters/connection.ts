import type { Day } from '../basics/day';
import { type Decimal, ONE } from '../basics/decimal';
import { invalid } from '../basics/errors';
import { Ratio } from '../basics/ratio';
import type { Text } from '../basics/text';
import { assumedDefault } from '../tariff/assumed-words';
import type { ConnectedObject, ConnectionGroup, ServiceLine } from '../tariff/chapter-vocabulary';
import { withFacts } from '../tariff/customer';
import type { Line, Statement } from '../tariff/line';
import {
  type Figure,
  findFigure,
  findRule,
  listRows,
  requireFigure,
  requireRule,
  ruleHolds,
  ruleRows,
  type Subject,
} from '../tariff/lookup';
import type { Tariff } from '../tariff/model';
import type { Voltage } from '../tariff/vocabulary';
import { itemLine, named, needed, yesOrNo } from './chapter-rules';
import { documentationLines, elementLines, type ElementOptions, extraLength } from './connection-extras';
import { connectionInputs, connectionMessages, connectionTopics } from './connection-words';
import { chapterMessages } from './words';

export interface ConnectionOptions extends ElementOptions {
  readonly line?: ServiceLine;
  /** Actual outlay, zł. */
  readonly outlay?: Decimal;
  /** When rebuilding for more power: the outlay on the increase, leaving `outlay` for the former power. */
  readonly increaseOutlay?: Decimal;
  readonly voltage?: Voltage;
  readonly formerPower?: Decimal;
  /** Of a source, where it differs from the connection power. */
  readonly installedPower?: Decimal;
  readonly rebuilt?: boolean;
  readonly metered?: boolean;
  readonly object?: ConnectedObject;
  readonly outsidePlan?: boolean;
  readonly ownDocuments?: boolean;
}

interface Connection {
  readonly subject: Subject;
  readonly power: Decimal;
  readonly options: ConnectionOptions;
  readonly notes: Text[];
}

const VOLTAGE_OF: Partial<Record<ConnectionGroup, Voltage>> = { I: 'WN', II: 'WN', III: 'SN', IV: 'nN', V: 'nN' };

export function connectionFee(
  tariff: Tariff,
  group: ConnectionGroup,
  power: Decimal,
  options: ConnectionOptions,
): Statement {
  const notes: Text[] = [];
  const subject = applicant(tariff, group, power, options, notes);
  if (options.formerPower?.gt(power) && !options.rebuilt) {
    throw invalid(chapterMessages.above('moc_dotychczasowa', 'moc'), 'moc_dotychczasowa');
  }
  const lines = feeLines({ subject, power, options, notes });
  if (options.ownDocuments) lines.push(...documentationLines(subject, lines, options));
  const prices = findRule(subject, 'przylaczenie_ceny', options.day)?.word;
  return { tariff, lines, notes, gross: prices === undefined ? undefined : prices === 'brutto' };
}

/** bze-2000 table 4. */
export function standardPower(tariff: Tariff, fuse: Decimal, phases: number, day?: Day): Decimal {
  const subject = { tariff, facts: { zabezpieczenie: fuse.toNumber(), fazy: phases } };
  return requireFigure(subject, 'moc_standardowa', connectionTopics.standardPower, day).number;
}

function applicant(
  tariff: Tariff,
  group: ConnectionGroup,
  power: Decimal,
  options: ConnectionOptions,
  notes: Text[],
): Subject {
  const sized = (kilowatts: number): Subject => ({ tariff, facts: { grupa_przylaczeniowa: group, moc: kilowatts } });
  requireRule(sized(0), 'grupa_przylaczeniowa', connectionTopics.connection, options.day);
  if (!ruleHolds(sized(power.toNumber()), 'grupa_przylaczeniowa', options.day)) {
    throw invalid(connectionMessages.powerOutsideGroup(group), 'moc');
  }
  const assume = <Value extends string>(value: Value | undefined, note: Text): Value | undefined => {
    if (value) notes.push(note);
    return value;
  };
  // More power on a line that exists is priced by that line's kind; only group VI has a rate for `istniejace`.
  const line = options.line === 'istniejace' && options.formerPower && group !== 'VI' ? undefined : options.line;
  const kinds = pricedLines(tariff);
  const onlyLine = kinds.length === 1 ? kinds[0] : undefined;
  const lowVoltage = options.line && !options.outlay ? 'nN' : undefined;
  return withFacts(sized((options.installedPower ?? power).toNumber()), {
    napiecie: VOLTAGE_OF[group] ?? options.voltage ?? assume(lowVoltage, assumedDefault('napiecie')),
    obiekt: options.object ?? assume('odbiorca', assumedDefault('obiekt')),
    przylacze:
      line ?? (VOLTAGE_OF[group] === 'nN' ? assume(onlyLine, connectionMessages.onlyLine(onlyLine)) : undefined),
    z_pomiarem: yesOrNo(options.metered),
    poza_planem: yesOrNo(options.outsidePlan),
    zwiekszenie: yesOrNo(options.formerPower !== undefined),
  });
}

/** The kinds of new line that have a rate of their own. */
function pricedLines(tariff: Tariff): string[] {
  const conditions = ruleRows({ tariff, facts: {} }, 'przylaczenie_stawka').flatMap((row) => row.conditions);
  const kinds = new Set(conditions.flatMap(({ fact, values }) => (fact === 'przylacze' ? values : [])));
  kinds.delete('istniejace');
  return [...kinds].map(String);
}

function feeLines(connection: Connection): Line[] {
  const { subject, power, options } = connection;
  if (options.elements || options.extensions) {
    const elements = elementLines(subject.tariff, options);
    const share = findFigure(subject, 'przylaczenie_udzial', options.day);
    // Elements price an outlay, and some groups pay flat rates instead (bze-2000 II.3, II.6).
    if (!share) throw invalid(connectionMessages.flatRated, 'poza_planem');
    return options.outlay ? [...elements, outlayLine(connection, share)] : elements;
  }
  const rebuilding = options.rebuilt
    ? requireRule(subject, 'przebudowa', connectionTopics.rebuilding, options.day)
    : undefined;
  if (rebuilding?.word === 'naklady') return rebuildingLines(connection, rebuilding.clause);
  if (!rebuilding && options.formerPower) return [increaseLine(connection, power.minus(options.formerPower))];
  const share = findFigure(subject, 'przylaczenie_udzial', options.day);
  return share ? [outlayLine(connection, share)] : [powerLine(connection, power), ...serviceLineLines(connection)];
}

function outlayOf({ subject, options }: Connection): Decimal {
  const byElements = listRows(subject.tariff, 'element').length > 0;
  return needed(options.outlay, 'naklady', byElements ? connectionInputs.outlayOrElements : connectionInputs.outlay);
}

function outlayLine(connection: Connection, { number, clause }: Figure, outlay?: Ratio): Line {
  const quantity = outlay ?? (number.isZero() ? (connection.options.outlay ?? 0) : outlayOf(connection));
  return itemLine(connection.options, { ...named('przylaczenie_udzial'), quantity, unit: 'zł', clause, rate: number });
}

function powerLine({ subject, options }: Connection, quantity: Decimal): Line {
  if (options.line && !subject.facts.przylacze && pricedLines(subject.tariff).length > 1) {
    throw invalid(connectionMessages.kindOfLine, 'przylacze');
  }
  const { number, clause } = requireFigure(
    subject,
    'przylaczenie_stawka',
    connectionTopics.connectionRate,
    options.day,
  );
  return itemLine(options, { ...named('przylaczenie_stawka'), quantity, unit: 'kW', clause, rate: number });
}

function serviceLineLines({ subject, options, notes }: Connection): Line[] {
  const lines: Line[] = [];
  if (ruleRows(subject, 'przylaczenie_ryczalt').length > 0) {
    const { number, clause } = requireFigure(
      subject,
      'przylaczenie_ryczalt',
      connectionTopics.connectionRate,
      options.day,
    );
    if (options.metered === undefined) notes.push(assumedDefault('z_pomiarem'));
    lines.push(
      itemLine(options, { ...named('przylaczenie_ryczalt'), quantity: 1, unit: 'szt.', clause, rate: number }),
    );
  }
  const included = options.line === 'istniejace' ? undefined : findFigure(subject, 'przylaczenie_dlugosc', options.day);
  if (included && !options.length) notes.push(connectionMessages.shortLine(included.number));
  const quantity = extraLength(subject, options);
  if (!included || quantity.isZero()) return lines;
  const { number, clause } = requireFigure(subject, 'przylaczenie_metr', connectionTopics.connectionRate, options.day);
  return [...lines, itemLine(options, { ...named('przylaczenie_metr'), quantity, unit: 'm', clause, rate: number })];
}

/** More power: the usual share of what it costs, or the rate on the added kW (veolia-2023 4.4, 4.7). */
function increaseLine(connection: Connection, added: Decimal, outlay?: Ratio): Line {
  const { subject, options } = connection;
  const { clause } = requireRule(subject, 'przylaczenie_zwiekszenie', connectionTopics.morePower, options.day);
  const share = findFigure(subject, 'przylaczenie_udzial', options.day);
  const line = share ? outlayLine(connection, share, outlay) : powerLine(connection, added);
  return line.clause === clause ? line : { ...line, clause: `${clause}, ${line.clause}` };
}

/** O_p = N_rz × P_d / P_p, plus the fee for the added power (veolia-2023 4.8-4.10). */
function rebuildingLines(connection: Connection, clause: string): Line[] {
  const { subject, power, options, notes } = connection;
  const { formerPower = power, increaseOutlay } = options;
  if (!options.formerPower) notes.push(assumedDefault('moc_dotychczasowa'));
  const outlay = Ratio.of(outlayOf(connection));
  const lineOf = (quantity: Ratio): Line =>
    itemLine(options, { ...named('przebudowa'), quantity, unit: 'zł', clause, rate: ONE });
  if (formerPower.gte(power)) return [lineOf(outlay)];
  const byShare = findFigure(subject, 'przylaczenie_udzial', options.day) !== undefined;
  const stated = byShare && increaseOutlay ? Ratio.of(increaseOutlay) : undefined;
  if (byShare && !stated) notes.push(connectionMessages.splitByPower);
  const former = stated ? outlay : outlay.times(formerPower).over(power);
  return [lineOf(former), increaseLine(connection, power.minus(formerPower), stated ?? outlay.minus(former))];
}
