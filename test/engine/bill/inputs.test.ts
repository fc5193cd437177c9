import { billInputs } from '../../../src/engine/bill/inputs';
import { Decimal } from '../../../src/engine/basics/decimal';
import { findGroup } from '../../../src/engine/tariff/groups';
import { findBundled } from '../../../src/tariffs/bundled';

test.each([
  ['sopla-2023', 'C21em', 60, ['energia_mocowa', 'limit_pozostaly', 'moc', 'sm']],
  ['pge-2026', 'C11', 16, ['moc', 'okres', 'zuzycie_roczne']],
  ['pge-2026', 'C11', 17, ['energia_mocowa', 'moc', 'okres', 'wsp_mocowy']],
  ['energa-2026', 'G12as', undefined, ['fazy', 'odczyt', 'okres', 'zuzycie_bazowe', 'zuzycie_roczne']],
  ['orlen-2016', 'R', 2, ['godziny', 'moc', 'napiecie']],
  ['bze-2000', 'G11', undefined, ['fazy', 'pomiar']],
])('%s %s at %p kW asks for %p', (id, name, power, expected) => {
  const tariff = findBundled(id);
  const period = { from: tariff.validity.from + 40, to: tariff.validity.from + 70 };
  expect(billInputs(tariff, findGroup(tariff, name), period, power && new Decimal(power)).sort()).toEqual(expected);
});
