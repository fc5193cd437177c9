import { checkTariff } from '../engine/analysis/checks/check-tariff';
import { tariffDifferences } from '../engine/analysis/differences';
import { chargeName } from '../engine/analysis/rate-names';
import type { Language, Text } from '../engine/basics/text';
import type { PrintedReading } from '../engine/printed/read-printed';
import type { Tariff } from '../engine/tariff/model';
import { readTable } from '../engine/tariff/table/table-reader';
import type { TariffDocument } from '../files/document/read-document';
import { listOfPages } from '../files/document/words';
import { formatNumber } from '../files/write-csv';
import { bundledLaw, bundledTariffs } from '../tariffs/bundled';
import { importWords as words } from './import-words';
import { printable } from './terminal';

/** In percent. Rates seldom move more in a year, and a misread first digit does. */
const LARGE_CHANGE = 25;

export function section(title: string, lines: readonly string[]): string {
  return [title, ...lines.map((line) => `  ${printable(line)}`), ''].join('\n');
}

export function readingReport(
  document: TariffDocument,
  { rates, findings }: PrintedReading,
  notes: readonly Text[],
  language: Language,
): string {
  const doubtful = rates.filter((rate) => rate.doubts.length > 0).length;
  const found = findings.map(({ text, row }) => {
    const page = document.places[row ?? -1]?.find(Boolean)?.page;
    return page ? `${text[language]} ${words.onPage(page)[language]}` : text[language];
  });
  const opening = [words.summary(rates.length, doubtful, listOfPages(document.pages)), ...document.notes, ...notes];
  const lines = [
    ...opening.map((note) => note[language]),
    ...found,
    ...(doubtful > 0 ? [words.confirming[language]] : []),
  ];
  return section(`${words.reading[language]}:`, lines);
}

/** What SPRAWDZ finds. It repeats a finding for each group of a row. */
export function checksReport({ table }: PrintedReading, language: Language): string {
  const groupsByFinding = new Map<string, string[]>();
  for (const { level, text, group } of checkTariff(readTable(table, bundledLaw()), bundledTariffs())) {
    const line = `${words.levels[level][language]}: ${text[language]}`;
    groupsByFinding.set(line, [
      ...(groupsByFinding.get(line) ?? []),
      ...(group && !line.includes(group) ? [group] : []),
    ]);
  }
  const lines = [...groupsByFinding].map(([line, groups]) =>
    groups.length > 0 ? `${line} (${groups.join(', ')})` : line,
  );
  return section(`${words.checks[language]}:`, lines);
}

/** The largest changes that ROZNICE shows. */
export function differencesReport(
  pattern: Tariff,
  name: string,
  { tariff }: PrintedReading,
  language: Language,
): string {
  const compared = tariffDifferences({ tariff: pattern }, { tariff }).filter(({ change }) => change);
  const large = compared.filter(({ change }) => change!.abs().times(100).gt(LARGE_CHANGE));
  const lines = large.map(({ group, code, zone, conditions, before, after, change }) => {
    const [old, fresh] = [before!, after!].map(({ value }) =>
      formatNumber(value.toDecimalPlaces(5).toNumber(), language),
    );
    const percent = `${change!.gt(0) ? '+' : ''}${change!.times(100).toFixed(0)}%`;
    return `${[group, chargeName(code, zone)[language], conditions].filter(Boolean).join(', ')}: ${old} → ${fresh} (${percent})`;
  });
  return section(words.differences(printable(name), compared.length, large.length, LARGE_CHANGE)[language], lines);
}
