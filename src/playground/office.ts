// Loaded before functions.js: the little of Office that the functions need, so that the playground runs the file unchanged.
import type { Language } from '../engine/text';
import type { Handler } from '../functions/excel';

export interface PlaygroundOffice {
  readonly handlers: Record<string, Handler>;
  readonly language: Language;
}

class CellError extends Error {
  constructor(
    readonly code: string,
    message?: string,
  ) {
    super(message);
  }
}

const language = new URLSearchParams(location.search).get('lang') === 'en' ? 'en' : 'pl';
const playgroundOffice: PlaygroundOffice = { handlers: {}, language };

Object.assign(globalThis, {
  playgroundOffice,
  Office: { context: { displayLanguage: language } },
  CustomFunctions: {
    associate: (id: string, handler: Handler) => void (playgroundOffice.handlers[id] = handler),
    Error: CellError,
    ErrorCode: { invalidValue: '#VALUE!', notAvailable: '#N/A', divisionByZero: '#DIV/0!' },
  },
});
