import type { Handler } from '../../src/functions/excel';
import { raisedAt } from '../../src/functions/raised-errors';
import { customFunctions } from '../../src/playground/office';

const handlers: Record<string, Handler> = {};

beforeAll(async () => {
  Object.assign(globalThis, { CustomFunctions: customFunctions(handlers) });
  await import('../../src/functions/excel');
});

function thrownBy(...given: unknown[]) {
  try {
    return handlers.TGFI!(...given);
  } catch (error) {
    return error;
  }
}

describe('a function in Excel', () => {
  it('turns a fault of its own into #VALUE! with a message', () => {
    const unreadable = {
      get code() {
        throw new Error('x'.repeat(400));
      },
    };
    expect(thrownBy([[1]], [[unreadable]], {})).toMatchObject({
      code: '#VALUE!',
      message: expect.stringMatching(/^Błąd w dodatku.{0,236}$/),
    });
  });

  it('answers a call made by an older functions.json, with fewer parameters', () => {
    const bill = ['sopla-2023', 'C21', '2023-07-01', '2023-07-31', [[12000]], 60, [[7000]]];
    expect(handlers.OPLATA_DYSTR!(...bill, { address: 'A!A1' })).toEqual([[4761.72]]);
  });

  it("remembers a cell's error until its function succeeds there", () => {
    thrownBy([[1]], [[0]], { address: '[Zeszyt1]Mój arkusz!B2' });
    expect(raisedAt("'Mój arkusz'!$B$2")).toMatchObject({ functionId: 'TGFI', code: '#DIV/0!' });
    handlers.LISTA!({ address: "'Mój arkusz'!B2" });
    expect(raisedAt("'Mój arkusz'!B2")).toBeDefined();
    handlers.TGFI!([[1]], [[2]], { address: "'Mój arkusz'!B2" });
    expect(raisedAt("'Mój arkusz'!B2")).toBeUndefined();
  });
});
