import { Button, Field, Input, Select } from '@fluentui/react-components';
import { type ReactElement, useState } from 'react';
import { isEmpty, type Grid } from '../../../engine/basics/cell';
import { dayOf } from '../../../engine/basics/day';
import { orError, TaryfaError } from '../../../engine/basics/errors';
import type { Language, Text } from '../../../engine/basics/text';
import { parseNumber } from '../../../engine/basics/typed-number';
import { billInputs } from '../../../engine/bill/inputs';
import { columnTitle } from '../../../functions/portfolio/titles';
import { groupOrDefault } from '../../choice/defaults';
import { usePane } from '../../context/pane-context';
import { FigureList } from '../../controls/figure-list';
import { Note } from '../../controls/layout';
import { Message } from '../../controls/message';
import { TaskButton } from '../../controls/task-button';
import type { Work } from '../../controls/use-task';
import { nameLabel } from '../../forms/labels';
import { survey, withDates } from './site-table';
import { type Setting, termsOf } from './source';
import { startWords as words } from './words';

/** What is typed, by the name of its column. */
type Site = Readonly<Record<string, string>>;

/** The others have defaults, and can be added on the sheet as columns. */
const ASKED = ['moc', 'energia_mocowa', 'fazy', 'zuzycie_bazowe', 'napiecie'];
const WORDS = ['punkt', 'taryfa', 'grupa'];

function titleOf(name: string): Text {
  return columnTitle(name).pl === name ? nameLabel(name) : columnTitle(name);
}

function tableOf(sites: readonly Site[], language: Language): Grid {
  const names = [...new Set(sites.flatMap((site) => Object.keys(site)))];
  const cell = (name: string, typed = ''): string | number =>
    WORDS.includes(name) ? typed : (parseNumber(typed)?.toNumber() ?? typed);
  return [
    names.map((name) => columnTitle(name)[language]),
    ...sites.map((site) => names.map((name) => cell(name, site[name]))),
  ];
}

export function TypedSites({ setting, create }: { setting: Setting; create(table: Grid): Work }): ReactElement {
  const { say, language, group: usualGroup } = usePane();
  const [sites, setSites] = useState<readonly Site[]>([]);
  const [typed, setTyped] = useState<Site>({ grupa: usualGroup.name });
  const [problem, setProblem] = useState<Text>();
  const { usual, year } = setting;
  const group = groupOrDefault(usual.tariff, typed.grupa ?? '');
  const energy = group.zones.length > 1 ? group.zones.map(({ code }) => `energia.${code}`) : ['energia'];
  const period = { from: dayOf(year - 1, 1, 1), to: dayOf(year - 1, 12, 31) };
  const inputs = billInputs(usual.tariff, group, period, parseNumber(typed.moc));
  const asked = [...energy, ...ASKED.filter((name) => inputs.includes(name))];

  function add(): void {
    const site = {
      punkt: isEmpty(typed.punkt) ? say(words.site(sites.length + 1)) : (typed.punkt ?? ''),
      taryfa: usual.tariff.id,
      grupa: group.name,
      ...Object.fromEntries(asked.map((name) => [name, typed[name] ?? ''])),
    };
    const terms = termsOf(setting);
    const found = orError(() => survey(withDates(tableOf([site], language), terms), terms));
    const lacking = found instanceof TaryfaError ? [] : [...found.gaps.keys()].map((name) => say(titleOf(name)));
    const fault = found instanceof TaryfaError ? found : found.fault;
    const trouble = lacking.length > 0 ? words.lacking(lacking.join(', ')) : fault?.text;
    setProblem(trouble);
    if (trouble) return;
    setSites([...sites, site]);
    setTyped({ grupa: group.name });
  }

  const field = (name: string): ReactElement => (
    <Field key={name} label={say(titleOf(name))}>
      <Input value={typed[name] ?? ''} onChange={(_, { value }) => setTyped({ ...typed, [name]: value })} />
    </Field>
  );
  return (
    <>
      <Note>{say(words.typeHint)}</Note>
      {field('punkt')}
      <Field label={say(columnTitle('grupa'))}>
        <Select value={group.name} onChange={(_, { value }) => setTyped({ ...typed, grupa: value })}>
          {[...usual.tariff.groups.values()].map(({ name }) => (
            <option key={name}>{name}</option>
          ))}
        </Select>
      </Field>
      {asked.map(field)}
      {problem && <Message intent="error">{say(problem)}</Message>}
      <Button onClick={add}>{say(words.add)}</Button>
      {sites.length > 0 && (
        <>
          <FigureList
            label={say(words.sites)}
            figures={sites.map(({ punkt = '', grupa = '' }) => ({ label: punkt, value: grupa }))}
          />
          <Button onClick={() => setSites(sites.slice(0, -1))}>{say(words.remove)}</Button>
          <TaskButton primary label={words.fromTyped(sites.length)} work={create(tableOf(sites, language))} />
        </>
      )}
    </>
  );
}
