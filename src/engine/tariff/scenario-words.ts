import type { Decimal } from '../basics/decimal';
import { excerpt, type Text, text, withComma } from '../basics/text';
import { percent } from './rate-words';
import { type Basis, unitOfBasis } from './units';

export const scenarioMessages = {
  unknownScenarioCode: (option: string, key: string, meant: string | undefined): Text =>
    text(
      `opcje: nieznany kod w ${option}.${excerpt(key)}. ${meant ? `Czy chodzi o ${option}.${meant}?` : 'Kody pozycji pokazuje opcja wynik=tabela.'}`,
      `opcje: unknown code in ${option}.${excerpt(key)}. ${meant ? `Did you mean ${option}.${meant}?` : 'The option wynik=tabela shows the codes of the lines.'}`,
    ),
  wrongBasis: (code: string, basis: Basis | undefined): Text =>
    text(
      `opcje: stawka.${code} ma tu niewłaściwą jednostkę. Podaj ją ${basis ? `w ${unitOfBasis(basis)}` : 'jako samą liczbę, w zł za jednostkę pozycji'}.`,
      `opcje: stawka.${code} has the wrong unit here. Give it ${basis ? `in ${unitOfBasis(basis)}` : 'as a bare number, in zł for a unit of the line'}.`,
    ),
  unbelievable: (code: string, value: Decimal, basis: Basis): Text =>
    text(
      `opcje: stawka.${code} bez jednostki oznacza tu ${withComma(value)} ${unitOfBasis(basis)}, co jest nieprawdopodobne. Dopisz jednostkę: zł/kWh, zł/MWh, zł/kW/m-c, zł/MW/m-c albo zł/m-c.`,
      `opcje: without a unit, stawka.${code} here means ${value.toFixed()} ${unitOfBasis(basis)}, which is implausible. Add the unit: zł/kWh, zł/MWh, zł/kW/m-c, zł/MW/m-c or zł/m-c.`,
    ),
  replaced: text('Scenariusz: stawka podana przez użytkownika.', 'Scenario: the rate is given by the user.'),
  scaled: (change: Decimal): Text =>
    text(`Scenariusz: zmiana stawki o ${percent(change)}.`, `Scenario: the rate is changed by ${percent(change)}.`),
  idleScenario: (entries: readonly string[]): Text =>
    text(
      `Scenariusz bez wpływu na ten wynik: ${entries.join(', ')}.`,
      `The scenario has no effect on this result: ${entries.join(', ')}.`,
    ),
};
