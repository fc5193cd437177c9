import fc from 'fast-check';
import { noise, profileOf } from '../support/profiles';
import { heading, MINIMAL_ROWS, tableOf } from '../support/tables';

/** The functions with nothing kept from any earlier call. */
function freshCall() {
  let call;
  jest.isolateModules(() => ({ call } = jest.requireActual('../../src/functions/call')));
  return ([name, ...inputs]) => JSON.stringify(call(name, inputs));
}

const AUTUMN = profileOf('2026-09-28', '2026-10-27', noise(1, 40));
const SHIFTED = profileOf('2026-09-29', '2026-10-28', noise(2, 40));
const rule = (kod, wartosc, days) => ({ rodzaj: 'regula', kod, wartosc, ...days });
/** Gross prices, with a VAT rate and a zone clock that both change in October. */
const CHANGING = tableOf(
  heading('ceny', 'brutto'),
  ...MINIMAL_ROWS.filter(({ kod }) => kod !== 'sieciowa_zmienna' && kod !== 'przejsciowa'),
  ...[
    ['dzien', '06:00-21:00', 0.3],
    ['noc', '21:00-06:00', 0.1],
  ].flatMap(([strefa, hours, rate]) => [
    { rodzaj: 'strefa', grupa: 'C21', strefa, wartosc: hours },
    { grupa: 'C21', kod: 'sieciowa_zmienna', strefa, wartosc: rate, jednostka: 'zł/kWh' },
  ]),
  rule('vat', 0.05, { do: '2026-09-30' }),
  rule('vat', 0.23, { od: '2026-10-01' }),
  rule('zegar', 'lokalny', { od: '2026-10-10' }),
);

const OPTIONS = ['do=2026-10-20', 'zegar=zimowy', '', 'zegar=lokalny', 'dni_wolne=nie', 'od=2026-10-05'];
const profileBills = [AUTUMN, SHIFTED, [AUTUMN[0], ...AUTUMN.slice(4)]].flatMap((profile) =>
  OPTIONS.flatMap((options) => [
    ['RACHUNEK_PROFIL', 'pge-2026', 'B23', profile, 50, options],
    ['RACHUNEK_PROFIL', 'pge-2026', 'B23', profile, 50, `godziny_mocowe=08:00-20:00; ${options}`],
    ['RACHUNEK_PROFIL', CHANGING, 'C21', profile, 50, options],
  ]),
);
const bills = [
  ['2026-01-20', '2026-02-10'],
  ['2026-03-15', '2026-04-14'],
  ['2026-09-01', '2026-10-31'],
  ['2026-11-01', '2026-11-30'],
].flatMap((period) => [
  ...['fazy=1', 'fazy=3; okres=6', 'fazy=3; zmiana=8%', 'fazy=1; stan_na=2026-02-01'].flatMap((options) =>
    [400, 3000].map((yearly) => ['RACHUNEK', 'pge-2026', 'G11', ...period, 300, null, null, yearly, options]),
  ),
  ...[16, 17].map((power) => ['RACHUNEK', 'pge-2026', 'C11', ...period, 900, power, 500, 3000]),
  ['RACHUNEK', 'energa-2026', 'B23', ...period, [[900, 500, 300]], 100, 500],
  ['RACHUNEK', CHANGING, 'C21', ...period, [[900, 500]], 100, 500],
]);

test('no result depends on the calls before it, though calendars, rates and layouts are kept between them', () => {
  const calls = [...profileBills, ...bills];
  const shuffled = fc.sample(fc.shuffledSubarray(calls, { minLength: calls.length }), { seed: 4, numRuns: 2 });
  const [expected, ...others] = [calls, calls.toReversed(), ...shuffled].map((order) => {
    const call = freshCall();
    const results = new Map(order.map((inputs) => [inputs, call(inputs)]));
    return calls.map((inputs) => results.get(inputs));
  });
  for (const results of others) expect(results).toEqual(expected);
});
