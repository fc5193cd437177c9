import { isoDate } from '../../engine/basics/day';
import { findGroup } from '../../engine/tariff/groups';
import { writeTable } from '../../engine/tariff/table/table-writer';
import { text } from '../../engine/basics/text';
import { bundledTariffs } from '../../tariffs/bundled';
import { type Declaration, declareTable } from '../declaration';
import { optional } from '../value-type';
import { groupName } from '../values/tariffs';
import { tariffArgument } from './common';

const list = declareTable({
  name: 'LISTA',
  topic: 'bills',
  help: text(
    'Wbudowane taryfy: operator, decyzja, okres i grupy',
    'The bundled tariffs: operator, decision, period and groups',
  ),
  arguments: {},
  example: { arguments: [], result: 'pge-2026' },
  run: () => [
    ['taryfa', 'operator', 'decyzja', 'od', 'do', 'ceny', 'grupy'],
    ...bundledTariffs().map(({ id, operator, decision, validity, gross, groups }) => [
      id,
      operator,
      decision,
      isoDate(validity.from),
      isoDate(validity.to),
      gross ? 'brutto' : 'netto',
      [...groups.values()].map(({ name }) => name).join(', '),
    ]),
  ],
});

const table = declareTable({
  name: 'TABELA',
  topic: 'bills',
  help: text(
    'Tabela taryfy: stawki, strefy i reguły; po skopiowaniu i zmianach działa jako własna taryfa',
    'The tariff table: rates, zones and rules; copied and edited, it serves as your own tariff',
  ),
  arguments: {
    tariff: tariffArgument,
    group: optional(
      'grupa',
      groupName,
      text('Tylko wiersze potrzebne tej grupie', 'Only the rows that this group needs'),
    ),
  },
  labels: false,
  example: { arguments: ['sopla-2023', 'C21'], result: 0.2194 },
  run: ({ tariff, group }) => writeTable(tariff, group === undefined ? undefined : findGroup(tariff, group)),
});

export const tariffFunctions: readonly Declaration[] = [list, table];
