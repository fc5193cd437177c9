import { Field, Select } from '@fluentui/react-components';
import { type ReactElement, useState } from 'react';
import { chargeName } from '../../../engine/analysis/rate-names';
import type { Language } from '../../../engine/basics/text';
import { usePane } from '../../context/pane-context';
import { FigureList } from '../../controls/figure-list';
import type { TableRow } from '../../forms/outcome';
import { figure } from '../../words/format';
import { compareWords as words } from './words';

export function signedPercent(share: number, language: Language): string {
  return `${['−', '', '+'][Math.sign(share) + 1]}${figure(Math.abs(share) * 100, 1, 1)[language]}%`;
}

/** The rows of ROZNICE, one group at a time. */
export function RateChanges({ rows }: { rows: readonly TableRow[] }): ReactElement {
  const { say, language, group: usual } = usePane();
  const [wanted, setWanted] = useState(usual.name);
  const groups = [...new Set(rows.map(({ grupa }) => String(grupa)))];
  const group = groups.includes(wanted) ? wanted : groups[0];
  const shown = (rate: unknown): string => say(typeof rate === 'number' ? figure(rate, 2, 5) : words.absent);
  const figures = rows
    .filter(({ grupa }) => grupa === group)
    .map((row) => ({
      label: say(chargeName(String(row.kod), String(row.strefa))),
      value: typeof row.zmiana === 'number' ? signedPercent(row.zmiana, language) : '',
      details: [
        `${shown(row.stawka_a)} → ${shown(row.stawka_b)} ${String(row.jednostka)}`,
        String(row.warunek),
        String(row.uwagi),
      ],
    }));
  return (
    <>
      <Field label={say(words.group)}>
        <Select value={group} onChange={(_, { value }) => setWanted(value)}>
          {groups.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </Select>
      </Field>
      <FigureList label={say(words.rates)} figures={figures} />
    </>
  );
}
