// The entry of functions.js: every declaration, registered with Excel.
import { invalid, TaryfaError, type ErrorCode } from '../engine/basics/errors';
import { text, type Language } from '../engine/basics/text';
import { declarations } from './catalogue';
import type { Declaration } from './declaration';
import { displayLanguage } from './display-language';
import { messageOf } from './output';
import { recordError, recordSuccess } from './raised-errors';
import type { Input } from './value-type';

/** Takes one value for each parameter, and then Excel's invocation. */
export type Handler = (...given: unknown[]) => unknown;

const EXCEL_CODES: Readonly<Record<ErrorCode, 'invalidValue' | 'notAvailable' | 'divisionByZero'>> = {
  '#VALUE!': 'invalidValue',
  '#N/A': 'notAvailable',
  '#DIV/0!': 'divisionByZero',
};

function excelError(error: TaryfaError, language: Language): CustomFunctions.Error {
  const code = CustomFunctions.ErrorCode[EXCEL_CODES[error.code]];
  // Only #VALUE! and #N/A may carry a message.
  return new CustomFunctions.Error(code, error.code === '#DIV/0!' ? undefined : messageOf(error, language));
}

function unexpected(fault: unknown): TaryfaError {
  return invalid(
    text(
      `Błąd w dodatku Taryfa, nie w Twoich danych. Zgłoś go razem z formułą. ${String(fault)}`,
      `A fault in the Taryfa add-in, not in your data. Report it with the formula. ${String(fault)}`,
    ),
  );
}

function handlerOf({ name, evaluate }: Declaration): Handler {
  return (...given) => {
    const language = displayLanguage();
    // Excel may hold an older functions.json, with fewer parameters than the function has now.
    const address = (given.at(-1) as CustomFunctions.Invocation | undefined)?.address;
    try {
      const result = evaluate(given.slice(0, -1) as Input[], language);
      if (address) recordSuccess(address, name);
      if (!Array.isArray(result)) return result;
      return result.map((row) => row.map((cell) => (cell instanceof TaryfaError ? excelError(cell, language) : cell)));
    } catch (thrown) {
      const error = thrown instanceof TaryfaError ? thrown : unexpected(thrown);
      if (address) recordError(address, { functionId: name, code: error.code, message: error.text[language] });
      throw excelError(error, language);
    }
  };
}

// Without Office.js the pane's page still loads this file, and then says what is missing.
if (typeof CustomFunctions !== 'undefined') {
  for (const declaration of declarations) CustomFunctions.associate(declaration.name, handlerOf(declaration));
}
