import { componentLabels } from '../../../engine/tariff/line-words';
import { overlap } from '../../../engine/basics/day';
import { judge } from '../../../engine/tariff/conditions';
import { type Customer, customerOf } from '../../../engine/tariff/customer';
import { ruleRows } from '../../../engine/tariff/lookup';
import type { Group, Row, Tariff } from '../../../engine/tariff/model';
import { isDoubtful } from '../../../engine/tariff/rate-source';
import { RATE_UNITS } from '../../../engine/tariff/units';
import { NONE, RATE_CODES, type RateCode, STATUTORY_CODES } from '../../../engine/tariff/vocabulary';
import type { Language } from '../../../engine/basics/text';
import type { Figure } from '../../controls/figure-list';
import { codeLabel } from '../../forms/labels';
import { describeConditions } from '../../forms/describe';
import { formWords } from '../../forms/words/form';
import { dottedPeriod, figure } from '../../words/format';
import { rateWords } from './words';

/** Households pay the capacity charge by the month, and customers above 1 kV by the kWh. */
function suitsCapacityRow({ purpose, voltage = 'nN' }: Group, { price }: Row): boolean {
  return price?.basis === 'kWh' ? purpose !== 'dom' : voltage === 'nN';
}

/** The group's own rows, and the national ones that fill in for them or overrule them while the tariff lasts. */
function rowsFor({ tariff, group }: Customer, code: RateCode): Row[] {
  const applies = (row: Row): boolean =>
    overlap(row, tariff.validity) !== undefined &&
    judge(row.conditions, { cel: group.purpose, napiecie: group.voltage }) !== false &&
    (code !== 'mocowa' || suitsCapacityRow(group, row));
  const own = (group.sheet.rates.get(code) ?? []).filter(applies);
  if (own.length > 0 && own.every(({ word }) => word === NONE)) return [];
  const isPrinted = (law: Row): boolean => STATUTORY_CODES.includes(code) && own.some((row) => overlap(row, law));
  const national = (tariff.law.national.rates.get(code) ?? []).filter(
    (row) => row.price && applies(row) && !isPrinted(row),
  );
  // A tariff without dates would bring in every year that is known.
  const latest = Math.max(...national.map(({ to }) => to));
  return [...own, ...national.filter((row) => Number.isFinite(tariff.validity.from) || row.to === latest)];
}

function valueOf({ number, word, unit }: Row, language: Language): string {
  if (!number) return (word === NONE ? rateWords.none : rateWords.unknown)[language];
  const places = RATE_UNITS.find(({ name }) => name === unit)?.places;
  return `${figure(number.toNumber(), places)[language]}\u00a0${unit}`;
}

function figureOf(row: Row, code: RateCode, { validity }: Tariff, language: Language): Figure {
  const partial = row.from > validity.from || row.to < validity.to;
  const basis = [
    row.zone && codeLabel(row.zone)[language],
    describeConditions(row.conditions, language),
    partial && dottedPeriod(overlap(row, validity) ?? row),
    row.clause && formWords.clause(row.clause)[language],
  ];
  return {
    label: componentLabels[code][language],
    value: valueOf(row, language),
    details: [basis.filter(Boolean).join(' · '), isDoubtful(row) ? rateWords.doubtful[language] : ''],
  };
}

function borrowings(customer: Customer, language: Language): Figure[] {
  const share = ruleRows(customer, 'udzial_zmiennej')[0]?.number?.times(100).toNumber();
  return ruleRows(customer, 'grupa_bazowa').map(({ word, conditions }) => ({
    label: rateWords.borrowed(word)[language],
    value: share === undefined ? '' : rateWords.share(figure(share))[language],
    details: [describeConditions(conditions, language)],
  }));
}

/** A group's rates as printed, each with what it depends on and its clause. */
export function rateFigures(tariff: Tariff, group: Group, language: Language): Figure[] {
  const customer = customerOf(tariff, group, {});
  const rates = RATE_CODES.flatMap((code) =>
    rowsFor(customer, code).map((row) => figureOf(row, code, tariff, language)),
  );
  return [...borrowings(customer, language), ...rates];
}
